import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { type BuilderReference, parameterText } from '@builder-macro/core/reference/index'
import { marked } from 'marked'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { docsCommand } from '../src/docs/command.ts'

const root = join(import.meta.dirname, '../../..')
const EVERY_OPTION = join(import.meta.dirname, 'fixtures/every-option.ts')
const IMPORT = "import { builder, defineBuilder } from 'builder.macro'\n"
const REQUIRE = "const { builder } = require('builder.macro')\n"

/** In the checkout, so that imports resolve. */
function folderWith(files: Record<string, string>): string {
  mkdirSync(join(root, '.scratch'), { recursive: true })
  const folder = mkdtempSync(join(root, '.scratch/reference-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text.replaceAll('BUILDER', 'builder(({ a }) => a)'))
  }
  return folder
}

function docs(path: string, options: { json?: boolean; checker?: 'always' } = {}) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  const error = vi.spyOn(console, 'error').mockReturnValue()
  try {
    const status = docsCommand([path], { json: false, ...options })
    return { status, stdout: write.mock.calls.join(''), stderr: error.mock.calls.join('') }
  } finally {
    vi.restoreAllMocks()
  }
}

function buildersAt(path: string): BuilderReference[] {
  const { stdout, stderr } = docs(path, { json: true })
  return JSON.parse(stdout || stderr).builders
}

const exportedNames = (path: string) => buildersAt(path).map(({ exports }) => exports.map(({ name }) => name).join(' '))

test('the page for every option', async () => {
  const { status, stdout } = docs(EVERY_OPTION)
  expect(status).toBe(0)
  await expect(stdout).toMatchFileSnapshot('fixtures/every-option.md')
  expect(docs(EVERY_OPTION, { checker: 'always' }).stdout).toBe(stdout)
})

test('tsc offers exactly the listed methods, and they take the listed parameters', () => {
  const claims = buildersAt(EVERY_OPTION).flatMap(({ name, start, methods, alternatives }) => {
    const started = `${name}(${start.parameters.map(() => 'null as never')})`
    const steps = methods.filter(({ kind }) => kind !== 'finisher' && kind !== 'getter')
    const ends = methods.filter((method) => !steps.includes(method))
    const namesOf = (some: typeof methods) => some.map((method) => JSON.stringify(method.name)).join(' | ')
    // One argument of a union's setter must fit one alternative.
    const calls = (alternatives.length > 0 ? [] : steps).map(({ name: method, parameters }) => {
      const args = parameters.map((parameter) => (parameter.rest ? '...' : '') + parameter.name)
      return `void ((${parameters.map(parameterText)}) => ${started}[${JSON.stringify(method)}](${args}))`
    })
    const offered = `Exclude<keyof typeof started & string, ${namesOf(ends)} | 'then'>`
    return [`{ const started = ${started}; same<${offered}, ${namesOf(steps)}>([]) }`, ...calls]
  })
  const folder = folderWith({
    'tsconfig.json': JSON.stringify({ extends: '../../test/samples/tsconfig.json', include: ['*.ts'] }),
    'claims.ts': `${readFileSync(EVERY_OPTION, 'utf8')}
      import type { BuilderOf, Complete } from 'builder.macro'
      type Given<T> = T
      type ItemOf<T> = T extends Iterable<infer Item> ? Item : never
      declare function same<A, B>(odd: [Exclude<A, B> | Exclude<B, A>] extends [never] ? [] : Exclude<A, B> | Exclude<B, A>): void;
      ${claims.join(';\n')}`,
  })
  const tsc = join(root, 'node_modules/typescript-7/bin/tsc')
  const { stdout, status } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})

describe('finds a builder that is exported', () => {
  test.each([
    ['export const a = BUILDER, b = BUILDER; const hidden = BUILDER', ['a', 'b']],
    ['export let a = BUILDER as unknown', ['a']],
    ['export default BUILDER', ['default']],
    ['const a = BUILDER; export { a as b, a as default, a as "c d" }', ['b c d default']],
    ['const a = BUILDER; export type { a }; export { type a as b }', []],
    ['const a = BUILDER; export const b = a, all = Object.freeze({ a, "x-y": { a } })', ['b all.a all["x-y"].a']],
    ['const all = { a: BUILDER, b: BUILDER }; export const { a: c } = all, rest = { ...all, a: 1 }', ['c', 'rest.b']],
    ['export class A { static s = BUILDER; i = BUILDER; accessor j = BUILDER }', ['A.s', 'A#i', 'A#j']],
    ['export class A { private a = BUILDER; protected static b = BUILDER; #c = BUILDER }', []],
    ['export class A { private a; b; constructor() { this.a = BUILDER; this.b = BUILDER } }', ['A#b']],
    ['const a = BUILDER; export class A { static get a() { return a } static { this.b = BUILDER } }', ['A.a', 'A.b']],
    ['class P { a = BUILDER; b = BUILDER }; export class C extends P { b = 1 }', ['C#a']],
    ['class A { a = BUILDER }; export const one = new A()', ['one.a']],
    ['export default class { static a = BUILDER }', ['default.a']],
    ['export function A() {}; A.a = BUILDER; function later() { A.b = BUILDER }', ['A.a']],
    ['export class A {}; A.prototype.a = BUILDER', ['A#a']],
    ['export namespace N.M { export const a = BUILDER; const b = BUILDER }', ['N.M.a']],
    ['export class A {}; export namespace A { export const a = BUILDER }', ['A.a']],
    ['export class A { static self = A; static a = BUILDER; static b = A.a; next = new A() }', ['A.a A.b']],
    ['export const a = b, b = a; export function f() { return BUILDER }', []],
    ['export = BUILDER', ['module.exports']],
  ])('as in %s', (code, names) => {
    expect(
      exportedNames(folderWith({ 'a.ts': IMPORT + code.replaceAll('BUILDER', 'defineBuilder<{ a: 1 }>()') })),
    ).toEqual(names)
  })

  test.each([
    ['exports.a = BUILDER; module.exports.b = BUILDER', ['a', 'b']],
    ['const a = BUILDER; module.exports = { a, b: BUILDER }; module.exports.c = BUILDER', ['a', 'b', 'c']],
    ['exports.a = BUILDER; module.exports = BUILDER; exports.b = BUILDER', ['module.exports']],
    ['exports = module.exports = {}; exports.a = BUILDER', ['a']],
    ['Object.assign(module.exports, { a: BUILDER })', ['a']],
    ['module.exports = class A { static a = BUILDER }', ['module.exports.a']],
    ['const exports = {}; exports.a = BUILDER', []],
  ])('as in %s', (code, names) => {
    expect(exportedNames(folderWith({ 'a.cjs': REQUIRE + code }))).toEqual(names)
  })

  test('through other files, once, under the names of the files that were asked for', () => {
    const folder = folderWith({
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
      'index.ts': `export * from './lib/all.js'; export { default as second } from '@/b'
        export * as group from './lib/c.cjs'; export * from 'zod'; export * from './missing'
        import { Base } from './lib/a'; export class Child extends Base {}`,
      'lib/all.ts': "export { a as first } from './a'; export * from './b'; export * from '../index'",
      'lib/a.js': `${IMPORT}export const a = BUILDER, unlisted = BUILDER; export class Base { send = BUILDER }`,
      'lib/b.js': `${IMPORT}const b = BUILDER; export default b`,
      'lib/c.cjs': `${REQUIRE}module.exports = { c: BUILDER }`,
    })
    expect(exportedNames(join(folder, 'index.ts'))).toEqual(['second', 'group.c', 'Child#send', 'first'])
    expect(buildersAt(folder).map(({ name }) => name)).toEqual(['b', 'c', 'Base#send', 'a', 'unlisted'])
  })

  test('by a component', () => {
    const folder = folderWith({ 'A.svelte': `<script module>${IMPORT}export const a = BUILDER</script><p>Hi</p>` })
    expect(buildersAt(folder)[0]?.exports).toEqual([{ file: relative('', join(folder, 'A.svelte')), name: 'a' }])
  })
})

test('defaults are as written, in whichever file', () => {
  const folder = folderWith({
    'other.ts': `export const house = { defaults: { size: 2 } } as const
      export const loose: { x?: number } = {}
      export function f({ size, wait = 60 * 1_000 }: { size: number; wait?: number }) {}`,
    'a.ts': `${IMPORT}import { f, house, loose } from './other'
      export const a = builder(f, { ...house }), b = defineBuilder<{ x: number }>().with({ defaults: loose })`,
  })
  const members = buildersAt(folder).flatMap((builder) => builder.members)
  expect(members.map(({ presence, defaults }) => [presence, ...defaults])).toEqual([
    ['optional', { kind: 'value', text: '2' }],
    ['optional', { kind: 'value', text: '60 * 1_000' }],
    ['unless shared', { kind: 'shared', text: 'loose' }],
  ])
})

test('signatures are those that a caller sees', () => {
  const source = `${IMPORT}function parse(text: string): number
    function parse(text: unknown): unknown { return text }
    class Box<T> { constructor(o: { 'the-value': T; size: number }) {} }
    export const parsed = builder(parse, { params: ['text'] })
    export const box = builder(Box, { start: ['the-value'], convert: { size: parse } })`
  const { stdout } = docs(folderWith({ 'a.ts': source }))
  for (const line of ['.call(): number', 'box<T>(theValue: T)', '.size(text: string)', '.build(): Box<T>']) {
    expect(stdout).toContain(line)
  }
})

describe('a user’s text stays text', () => {
  const TEXTS = [
    '# Title',
    '<script>alert(1)</script> <!-- x',
    '[a](javascript:b) ![c](d) [e]: f',
    '**a** _b_ snake_case ~~c~~ &amp; \\',
    '> a | b',
    '- a',
    '1. a',
    '---',
    'a ` b',
  ]
  const textOf = (html: string) =>
    html.replace(/&(\w+|#39);/g, (_, name) => ({ lt: '<', gt: '>', amp: '&', quot: '"' })[name as string] ?? "'")

  test.each([...TEXTS, '```\n## a', 'a\n===\n\n    b', '`` ` ``\u001b[2J'])('%j', (text) => {
    const pageFor = (each: string) => {
      const literal = JSON.stringify(each)
      const source = `${IMPORT}/** ${each} */\nexport const a = defineBuilder<{ ${literal}: ${literal} | 'other' }>()
        .with({ defaults: { ${literal}: ${literal} }, variants: true, prefix: 'set' })`
      return docs(folderWith({ 'a.ts': source })).stdout
    }
    const page = pageFor(text)
    const html = marked.parse(page) as string
    const structureOf = (rendered: string) => rendered.match(/<(?!\/|p>|pre>|code[ >])[^>]*>/g)
    expect(structureOf(html)).toEqual(structureOf(marked.parse(pageFor('plain')) as string))
    expect(page).not.toContain('\u001b')
    if (TEXTS.includes(text)) expect(textOf(html)).toContain(`<p>${text}</p>`)
    if (TEXTS.includes(text)) expect(textOf(html)).toContain(`<h4><code>${text}</code></h4>`)
  })
})

test('build errors are all reported, and no reference is printed', () => {
  const broken = `${IMPORT}export const a = defineBuilder<string>()\n`
  const { status, stdout, stderr } = docs(
    folderWith({ 'a.ts': broken, 'B.vue': `<script lang="ts">\n${broken}</script>`, 'c.ts': 'not ( code' }),
  )
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
  expect(stderr.match(/\w+\.\w+:\d+:\d+: builder\.macro \[.*?\]/g)).toEqual([
    'B.vue:3:32: builder.macro [unsupported-type]',
    'a.ts:2:32: builder.macro [unsupported-type]',
  ])
})

test('it says so if nothing is exported', () => {
  const { status, stdout, stderr } = docs(folderWith({ 'a.ts': 'export const a = 1' }), { json: true })
  expect({ status, json: JSON.parse(stdout) }).toEqual({ status: 0, json: { builders: [] } })
  expect(stderr).toContain('No builder is exported')
})
