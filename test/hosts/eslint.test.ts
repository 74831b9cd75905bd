import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, type Files, hostModules, type Project } from './support/project.ts'
import { IMPORT, tsconfig } from './support/tsc.ts'

const config = (hasTypes: boolean) => `
  import parser from '@typescript-eslint/parser'
  import builders from 'builder.macro/eslint'
  import vueParser from 'vue-eslint-parser'
  export default [
    { files: ['**/*.ts'], languageOptions: { parser, parserOptions: { projectService: ${hasTypes} } } },
    { files: ['**/*.vue'], languageOptions: { parser: vueParser, parserOptions: { parser } } },
    builders.configs.recommended,
    { files: ['src/valid-off.ts'], rules: { 'builder-macro/valid': 'off' } },
  ]`

const OWN_MISTAKE = `${IMPORT}const own = defineBuilder<{ a: number }>()\nown().a(1)\n`

/** Each line that ends in `// !` drops a builder. */
const IMPORTER = `import type { BuilderOf } from 'builder.macro'
import { later, Point, shape, started, user } from './user'
declare const maybe: BuilderOf<typeof user> | undefined
declare const yes: boolean
const ada = user().name('Ada')
user().name('Ada') // !
ada.tag('a') // !
ada['level'](1) // !
maybe?.name('Bo') // !
yes && ada.level(1) // !
yes ? ada.level(1) : 0 // !
;[1].forEach((n) => ada.level(n)) // !
export function generic<B extends BuilderOf<typeof user>>(b: B) {
  b.level(1) // !
}
export async function run() {
  await ada.level(1) // !
  await later().n(1)
}
ada.senior() // !
user().from(ada.build()) // !
shape().r(1) // !
Point.builder().x(1) // !
user().home((home) => {
  home.x(1) // !
  return home.x(2)
}).name('Ada').build()
started().name('Ada').call()
ada.build()
void ada.level(1)
user()
export const kept = ada.level(1)
const helper = { finish: (b: typeof ada) => b }
helper.finish(ada)
class List extends Array { static register() { return List } }
List.register()
// builder-macro-ignore unused-builder
ada
  .level(1)
// builder-macro-ignore unset-field
ada.level(1) // !
// @ts-expect-error Not a number.
ada.level('1')
`
const DROPPED = IMPORTER.split('\n').flatMap((line, index) => (line.endsWith('// !') ? [index + 1] : []))

const FILES = {
  'tsconfig.json': tsconfig(),
  'src/user.ts': `${IMPORT}export class Point { static builder = builder(Point); constructor(readonly at: { x: number }) {} }
    interface User { name: string; level?: number; tags?: string[]; home?: { x: number } }
    const home = defineBuilder<{ x: number }>()
    export const user = defineBuilder<User>().with(
      { each: { tags: 'tag' }, from: true, nested: { home } },
      { senior: (b) => b.level(9) },
    )
    export const shape = defineBuilder<{ r: number } | { w: number }>()
    export const started = builder(({ name }: { name: string }) => user().name(name))
    export const later = builder(async ({ n }: { n: number }) => n, { awaitable: true })`,
  'src/importer.ts': IMPORTER,
  'src/own.ts': OWN_MISTAKE,
  'src/valid-off.ts': OWN_MISTAKE,
  'src/errors.ts': `\uFEFF${IMPORT}const a = defineBuilder<{ a: 1 }>(); a().build()\ndefineBuilder<string>()\n`,
  'src/elsewhere.ts': `${IMPORT}import type { Broken } from './broken'\nexport const b = defineBuilder<Broken>()\n`,
  'src/broken.ts': "import type { Base } from './missing'\nexport interface Broken extends Base {}\n",
  'src/params.ts': `\uFEFF${IMPORT}export const add = builder((a: number, b: number) => a + b)\n`,
  'src/page.vue': `<template><p>é</p></template>\n<script setup lang="ts">\n${OWN_MISTAKE}</script>\n`,
  'src/plain.mjs': `${IMPORT}builder(({ a }) => a, { defaults: { b: 1 } })\n`,
}

interface Message {
  ruleId: string
  message: string
  line: number
}

describe.each([
  ['9', 'eslint-9'],
  ['10', 'eslint'],
])('ESLint %s', (version, folder) => {
  const eslint = `node "${join(hostModules, folder, 'bin/eslint.js')}"`
  const create = (hasTypes: boolean, files: Files = FILES) =>
    createProject({ ...files, 'eslint.config.mjs': config(hasTypes) })

  async function lint(project: Project, args = 'src'): Promise<Record<string, Message[]>> {
    const { stdout, output } = await project.attempt(`${eslint} --format json ${args}`)
    expect(stdout, output).toMatch(/^\[/)
    const results: { filePath: string; messages: Message[] }[] = JSON.parse(stdout)
    return Object.fromEntries(results.map(({ filePath, messages }) => [filePath.replace(/.*\//, ''), messages]))
  }

  const valid = (message: RegExp, place: object) =>
    expect.objectContaining({ ruleId: 'builder-macro/valid', message: expect.stringMatching(message), ...place })
  const unused = (line: number) => expect.objectContaining({ ruleId: 'builder-macro/no-unused-builder', line })

  test.each([true, false])('with type information: %s', async (hasTypes) => {
    expect(await lint(create(hasTypes))).toEqual({
      'user.ts': [],
      'broken.ts': [],
      'importer.ts': hasTypes ? DROPPED.map(unused) : [],
      'own.ts': [valid(/^\[unused-builder\] The result of "a".* Fix: /, { line: 3, column: 7, endColumn: 8 })],
      'valid-off.ts': hasTypes ? [unused(3)] : [],
      'errors.ts': [
        valid(/^\[missing-member\] .* Fix: /, { line: 2 }),
        valid(/^\[unsupported-type\] /, { line: 3, column: 15, endColumn: 21 }),
      ],
      'elsewhere.ts': [valid(/^\[unresolved-type\] src\/broken\.ts:\d:\d+: /, { line: 3, column: 32 })],
      'params.ts': [valid(/params: \['a', 'b'\]/, { line: 2, column: 20 })],
      'page.vue': [valid(/^\[unused-builder\] /, { line: 5, column: 7 })],
      'plain.mjs': [valid(/^\[unknown-member\] /, { line: 2 })],
    })
  })

  test('--fix adds params, and text from standard input is checked', async () => {
    const project = create(false, { 'src/params.ts': FILES['src/params.ts'], 'in.txt': FILES['src/plain.mjs'] })
    expect(await project.run(`${eslint} --version; ${eslint} --fix src`)).toMatch(new RegExp(`^v${version}\\.\\S+\\n$`))
    expect(project.read('src/params.ts')).toBe(FILES['src/params.ts'].replace('a + b', "a + b, { params: ['a', 'b'] }"))
    expect(await lint(project, '--stdin < in.txt')).toEqual({ '<text>': [valid(/unknown-member/, { line: 2 })] })
  })
})
