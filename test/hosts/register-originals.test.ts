// The Node hook against the compilers that it calls, and beside the hooks that it hands files to.
import { symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { expectPlaywrightWorks } from './support/playwright.ts'
import { createProject, node22Directory } from './support/project.ts'

const OURS = '--import builder.macro/register'
const NODE_22 = `PATH="${node22Directory}:$PATH"; `
const COMPILERS = [['@swc/core'], ['esbuild'], ['typescript'], ['@babel/core', '@babel/preset-typescript']]
const tsconfig = (compilerOptions: object) => ({ 'tsconfig.json': JSON.stringify({ compilerOptions }) })
const MODULE = { 'package.json': '{ "type": "module" }' }

const DEFINITION = `import { defineBuilder } from 'builder.macro'
export const user = defineBuilder<{ name: string; level?: number }>().with({ defaults: { level: 1 } })
`

test.each(COMPILERS)('with only %s, imports and stacks are as tsconfig means them', async (...only) => {
  const project = createProject(
    {
      ...MODULE,
      ...tsconfig({ verbatimModuleSyntax: true, sourceRoot: '/' }),
      'effect.ts': "export type T = 1\nconsole.log('ran')",
      'index.ts': 'export const up: number = 1',
      'deep/index.ts': 'export const here: number = 2',
      'deep/main.ts': `import { type T } from '../effect'
        import { up } from '..'
        import { here } from '.'
        import { here as again } from './'
        console.log(up, here, again, /[^\\s(][^(]*main.ts:\\d+/.exec(new Error().stack!.split(' at ')[1])?.[0])`,
    },
    { only },
  )
  expect(await project.run(`node ${OURS} deep/main.ts`)).toBe(`ran\n1 2 2 ${project.path('deep/main.ts')}:5\n`)
})

describe('decorators', () => {
  const files = {
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': JSON.stringify({
      compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
      include: ['src'],
    }),
    'src/main.ts': `import 'reflect-metadata'
      const show = (target: object, key: string) => console.log(Reflect.getMetadata('design:type', target, key))
      class User { @show name!: string }`,
    'src/plain.ts': "console.log('@' as string)",
  }

  test.each([
    ['', ['@swc/core']],
    ['', ['esbuild', 'typescript']],
    [NODE_22, ['@swc/core']],
  ])('follow the referenced tsconfig, metadata too: %s %s', async (prelude, compilers) => {
    const project = createProject(files, { only: ['reflect-metadata', ...compilers] })
    expect(await project.run(`${prelude}node ${OURS} src/main.ts`)).toBe('[Function: String]\n')
  })

  test('with only esbuild, a file that needs metadata says what to install', async () => {
    const project = createProject(files, { only: ['reflect-metadata', 'esbuild'] })
    expect((await project.attempt(`node ${OURS} src/main.ts`)).output).toMatch(/emitDecoratorMetadata.*@swc\/core/)
    expect(await project.run(`node ${OURS} src/plain.ts`)).toBe('@\n')
  })
})

test('a .swcrc without a target does not mean ES5', async () => {
  const project = createProject({
    '.swcrc': '{ "jsc": { "parser": { "syntax": "typescript" } } }',
    'main.ts': 'console.log(String(class A {}).slice(0, 5))',
  })
  expect(await project.run(`node ${OURS} main.ts`)).toBe('class\n')
})

describe('a tsconfig that extends a package which is not installed', () => {
  const library = (folder: string) => ({
    [`${folder}/package.json`]: '{ "name": "library", "type": "module", "main": "index.ts" }',
    [`${folder}/tsconfig.json`]: '{ "extends": "@absent/tsconfig" }',
    [`${folder}/index.ts`]: DEFINITION,
  })
  const main = { 'main.mts': "import { user } from 'library'\nconsole.log(user().name('Ada').build().level)" }

  test.each(['', NODE_22])('does not matter in a dependency %s', async (prelude) => {
    const project = createProject({ ...library('node_modules/library'), ...main })
    expect(await project.run(`${prelude}node --no-warnings ${OURS} main.mts`)).toBe('1\n')
  })

  test('is a warning in a linked one, and an error in the project’s own', async () => {
    const project = createProject({ ...library('library'), ...main, 'node_modules/.keep': '' })
    symlinkSync(project.path('library'), project.path('node_modules/library'))
    expect(await project.run(`node ${OURS} main.mts`)).toMatch(/@absent\/tsconfig.*own options.*\n1\n$/)
    const { status, output } = await project.attempt(`cd library; node ${OURS} index.ts`)
    expect([status, /tsconfig\.json cannot be read/.test(output)]).toEqual([1, true])
  })
})

describe('beside ts-node', () => {
  const files = {
    ...tsconfig({ strict: true, target: 'es2022', module: 'nodenext', types: [], skipLibCheck: true }),
    'ambient.d.ts': 'declare const enum Level { High = 7 }',
    'user.ts': `/// <reference path="./ambient.d.ts" />
${DEFINITION}
export const high = () => user().name('Ada').level(Level.High).build().level
export function fail() {
  throw new Error()
}
`,
    'main.ts': `import { fail, high } from './user.js'
try { fail() } catch (error) { console.log(high(), /user.ts:\\d+:\\d+/.exec((error as Error).stack!)?.[0]) }`,
  }

  test.each([
    ['', 'node -r builder.macro/register -r ts-node/register'],
    ['', `node ${OURS} -r ts-node/register`],
    ['', `NODE_OPTIONS="${OURS}" npx ts-node`],
    ['', `${NODE_22}npx ts-node -r builder.macro/register`],
    ['module', `node --no-warnings --loader ts-node/esm ${OURS}`],
    ['module', `${NODE_22}node --no-warnings --loader ts-node/esm -r builder.macro/register`],
  ])('lines and const enums are right: %s %s', async (type, command) => {
    const project = createProject({ ...files, ...(type && MODULE) })
    expect(await project.run(`${command} main.ts`)).toBe('7 user.ts:7:9\n')
  })

  test('types are checked as they are written', async () => {
    const project = createProject({
      ...files,
      'main.ts': "import './user.js'\nimport './wrong.js'",
      'wrong.ts': "import { user } from './user.js'\nuser().name(1).build()",
    })
    const { output } = await project.attempt('npx ts-node -r builder.macro/register main.ts')
    expect(output).toContain('wrong.ts(2,13): error TS2345')
  })
})

test.each(['module', 'commonjs'])('tsx compiles a file with the macro as it does one without: %s', async (type) => {
  const rest = `import { readFileSync } from 'node:fs'
    export class Shown { static field = (a?: number) => a ?? 1 }
    console.log(String(Shown), /main.ts:\\d+:\\d+/.exec(new Error().stack!)?.[0])
    console.log(readFileSync(process.argv[1], 'utf8').length)`
  const project = createProject({ 'package.json': JSON.stringify({ type }) })
  project.write({ 'main.ts': DEFINITION.replace(/./g, ' ') + rest })
  const expected = await project.run('node --import tsx main.ts')
  project.write({ 'main.ts': DEFINITION + rest })
  for (const command of [
    `node ${OURS} --import tsx`,
    `node --import tsx ${OURS}`,
    `${NODE_22}node ${OURS} --import tsx`,
  ]) {
    expect(await project.run(`${command} main.ts`), command).toBe(expected)
  }
})

test.each([
  ['module', ''],
  ['commonjs', ''],
  ['module', NODE_22],
  ['commonjs', NODE_22],
])('Playwright’s runner reports the lines as written, and sees a changed type: %s %s', (type, prelude) =>
  expectPlaywrightWorks(type, 'hosts', prelude),
)
