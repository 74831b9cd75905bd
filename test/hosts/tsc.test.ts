import { describe, expect, test } from 'vitest'
import { breakType, REPORT, reportIn } from './support/app.ts'
import { createProject } from './support/project.ts'
import { createTscApp, expectAsTsc, filesIn, GLOBALS, IMPORT, RUN, tsconfig, useTypeScript } from './support/tsc.ts'
import { addMistake } from './support/warnings.ts'

const TYPE_ERROR = { 'src/wrong.ts': 'export const wrong: string = 1\n' }

describe('differs from tsc only in the JavaScript of files that use the macro', () => {
  test.each(['5.6', '6'] as const)('under TypeScript %s, and stack lines are the source’s', async (version) => {
    const app = createTscApp({ declarationMap: true })
    useTypeScript(app, version)
    expect(await app.run('npx builder-macro tsc --version')).toContain(`Version ${version}.`)
    expect((await expectAsTsc(app, '--listEmittedFiles')).status).toBe(0)
    expect(reportIn(await app.run(RUN))).toEqual(REPORT)
  })

  test.each([
    ['--pretty', 2],
    ['--noEmitOnError -p .', 1],
    ['--showConfig', 0],
    ['--nonsense', 1],
  ])('with a type error and %s', async (args, status) => {
    expect((await expectAsTsc(createTscApp({}, TYPE_ERROR), args)).status).toBe(status)
  })

  test('with a syntax error in a file that uses the macro, which is not written', async () => {
    const app = createTscApp({}, { 'src/broken.ts': `${IMPORT}const = ` })
    expect((await expectAsTsc(app, '--noEmit')).output).toContain('TS1134')
    expect((await app.attempt('npx builder-macro tsc')).status).not.toBe(0)
    expect(filesIn(app)).not.toHaveProperty(['broken.js'])
  })

  test('for a list of files, with inline maps and sources, a byte-order mark and CRLF', async () => {
    const app = createTscApp()
    const flags = '--inlineSourceMap --inlineSources --emitBOM --newLine crlf --skipLibCheck --lib es2022'
    const target = '--strict --target es2022 --module commonjs --outDir dist --typeRoots none'
    await expectAsTsc(app, `src/main.ts src/globals.d.ts ${target} ${flags}`)
    expect(reportIn(await app.run(RUN))).toEqual(REPORT)
    const code = app.read('dist/orders.js')
    expect(code).toMatch(/^\uFEFF"use strict";\r\n/)
    const map = JSON.parse(Buffer.from(code.split('base64,')[1], 'base64').toString())
    expect(map).toMatchObject({ sources: ['../src/orders.ts'], sourcesContent: [app.read('src/orders.ts')] })
  })

  test('with outFile', async () => {
    const loader = `const modules = { exports: undefined }
      globalThis.define = (name, needs, factory) =>
        factory(...needs.map((need) => (need === 'exports' ? (modules[name] = {}) : modules[need] ?? modules[need + '/index'])))`
    const options = { module: 'amd', moduleResolution: 'node10', outFile: 'dist/main.js', outDir: undefined }
    const app = createTscApp(options, { 'amd.cjs': loader })
    expect((await expectAsTsc(app, '', /main\.js/)).status).toBe(0)
    expect(reportIn(await app.run(RUN, { NODE_OPTIONS: '-r ./amd.cjs' }))).toEqual(REPORT)
  })

  test('for ES modules, JavaScript, JSX, const enums and imports of types', async () => {
    const project = createProject({
      'package.json': '{ "type": "module" }',
      'tsconfig.json': tsconfig({ allowJs: true, jsx: 'react', jsxFactory: 'h', noImplicitAny: false }),
      'src/globals.d.ts': `${GLOBALS}declare const enum Ambient { Seven = 7 }`,
      'src/types.ts':
        "console.log('types ran')\nexport interface Box { size: number }\nexport const enum Size { Big = 9 }",
      'src/h.ts': 'export const h = (tag: string, props: object) => ({ tag, ...props })',
      'src/used.js': `${IMPORT}export const twice = builder(({ n }) => 2 * n)`,
      'src/used-too.cts': `${IMPORT}export const pair = defineBuilder<{ left: number }>()`,
      'src/main.tsx': `${IMPORT}import { Box, Size } from './types.js'
        import { h } from './h.js'
        import { twice } from './used.js'
        import { pair } from './used-too.cjs'
        const box = defineBuilder<Box>().with({ defaults: { size: Size.Big } })
        console.log(JSON.stringify([<b {...box().build()} />, twice().n(Ambient.Seven).call(), pair().left(1).build()]))`,
    })
    expect((await expectAsTsc(project, '', /(main|used|used-too)\.c?js/)).output).toBe('')
    expect(await project.run(RUN)).toBe('[{"tag":"b","size":9},14,{"left":1}]\n')
  })

  test('for the config that -p names, and a type that needs the checker', async () => {
    const project = createProject({
      'tsconfig.json': tsconfig({ paths: { model: ['./src/draft.ts'] } }),
      'tsconfig.build.json': tsconfig({ paths: { model: ['./src/final.ts'] } }),
      'src/globals.d.ts': GLOBALS,
      'src/draft.ts': "export const sizes = (big: boolean) => (big ? 'L' : 'S')\nexport type Model = { draft: 1 }",
      // Whichever checker meets 'S' before 'L' writes the union above in that order.
      'src/final.ts': "export type Model = 1 extends number ? { small: 'S'; large?: 'L' } : never",
      'src/main.ts': `${IMPORT}import type { Model } from 'model'
        console.log(defineBuilder<Model>()().small('S').build())`,
    })
    expect((await expectAsTsc(project, '-p tsconfig.build.json', /main\.js/)).output).toBe('')
    expect(await project.run(RUN)).toBe("{ small: 'S' }\n")
  })
})

test('generated code is lowered to the target, with the private names that it uses', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig({ target: 'es2015' }),
    'src/globals.d.ts': GLOBALS,
    'src/main.ts': `${IMPORT}export const bag = defineBuilder<{ sizes: Record<string, number> }>().with({ each: { sizes: 'size' } })
      export class Greeter {
        greet = builder(this.#greet)
        #greet({ name }: { name: string }) { return 'Hi ' + name }
      }
      console.log(new Greeter().greet().name('Ada').call(), bag().size('a', 1).build())`,
  })
  expect(await project.run(`npx builder-macro --no-inline tsc && ${RUN}`)).toBe('Hi Ada { sizes: { a: 1 } }\n')
  expect(await project.run('npx acorn --ecma2015 --silent dist/main.js')).toBe('')
})

test('a Nest application gets the metadata that tsc gives, for types that come from builders too', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true, incremental: true }),
    'src/globals.d.ts': GLOBALS,
    'src/prices.ts': `${IMPORT}import { Injectable } from '@nestjs/common'
      export const total = builder(({ cents }: { cents: number }) => cents * 2)
      export const totalOf = (cents: number) => total().cents(cents).call()
      export type Total = ReturnType<typeof totalOf>
      @Injectable() export class Prices { of(cents: number) { return totalOf(cents) } }`,
    'src/main.ts': `${IMPORT}import { Injectable, Module, SetMetadata } from '@nestjs/common'
      import { NestFactory } from '@nestjs/core'
      import { Prices } from './prices'
      import type * as prices from './prices'
      const order = defineBuilder<{ item: string; cents: number; tags?: string[] }>()
      const tea = order().item('tea').cents(2).build()
      type Item = typeof tea.item
      type Tags = NonNullable<typeof tea.tags>

      @Injectable() class Orders {
        constructor(readonly prices: Prices) {}
        @SetMetadata('a', 1) place(item: Item, total: prices.Total, tags?: Tags) {
          return order().item(item).cents(this.prices.of(total)).maybeTags(tags).build()
        }
      }
      @Module({ providers: [Orders, Prices] }) class App {}

      NestFactory.createApplicationContext(App, { logger: false }).then((app) => {
        const types: Function[] = Reflect.getMetadata('design:paramtypes', Orders.prototype, 'place')
        console.log(JSON.stringify(app.get(Orders).place('tea', 2)), ...types.map(({ name }) => name))
      })`,
  })
  expect((await expectAsTsc(project, '', /\.js/)).output).toBe('')
  expect(await project.run(RUN)).toBe('{"item":"tea","cents":4} String Number Array\n')
})

describe('the macro’s findings', () => {
  const NOT_STATIC = `${IMPORT}const rename = Math.random() ? {} : {}\nexport const a = defineBuilder<{ a: 1 }>().with({ rename })\n`

  test('an error reads like tsc’s, and its file gets no JavaScript', async () => {
    const app = createTscApp({}, { 'src/a.ts': NOT_STATIC })
    const { status, stdout } = await app.attempt('npx builder-macro tsc --listEmittedFiles')
    expect(status).toBe(1)
    expect(stdout).toMatch(/^src\/a\.ts\(\d,\d+\): error TS0: builder\.macro \[not-static\] .*\n(.*\n)? {2}Fix: /)
    expect(stdout).not.toContain('dist/a.js')
    expect(Object.keys(filesIn(app)).filter((name) => name.startsWith('a.'))).toEqual(['a.d.ts'])
    expect(filesIn(app)).toHaveProperty(['orders.js'])
  })

  test('an error stops noEmitOnError, and is in the summary of --pretty', async () => {
    const app = createTscApp({ noEmitOnError: true }, { 'src/a.ts': NOT_STATIC })
    const { status, output } = await app.attempt('npx builder-macro tsc --pretty')
    expect(status).toBe(1)
    expect(output).toMatch(/^src\/a\.ts:\d:\d+ - error TS0: .*~+.*Found 1 error in src\/a\.ts:\d/s)
    expect(filesIn(app)).toEqual({})
  })

  test.each(['--noEmit', '--noCheck'])('an error is shown under %s, where tsc emits or checks less', async (args) => {
    const app = createTscApp()
    breakType(app)
    const { status, output } = await app.attempt(`npx builder-macro tsc ${args}`)
    expect(status).not.toBe(0)
    expect(output.match(/orders\.ts\(4,\d+\): error TS0: .*unknown-member/g)).toHaveLength(1)
  })

  test('a warning leaves the status at 0, and --no-inline is heeded', async () => {
    const app = createTscApp({ noEmitOnError: true })
    addMistake(app)
    const output = await app.run('npx builder-macro --no-inline tsc')
    expect(output).toMatch(
      /^src\/orders\.ts\(24,9\): warning TS0: builder\.macro \[unused-builder\] .*\n {2}Fix: .*\n$/,
    )
    expect(reportIn(await app.run(RUN))).toEqual({ ...REPORT, inlined: false })
  })
})

describe('a TypeScript that cannot be used', () => {
  const manifest = (version: string) => ({ 'node_modules/typescript/package.json': JSON.stringify({ version }) })

  test.each([
    ['none', {}, 'TypeScript is not installed'],
    ['5.4', manifest('5.4.5'), 'TypeScript 5.6 or later, and this is 5.4.5'],
    ['7 alone', manifest('7.1.2'), 'npm install --save-dev @typescript/typescript6'],
  ])('%s is refused with the fix', async (_, files, fix) => {
    const project = createProject(files, { only: [] })
    const { status, output } = await project.attempt('node node_modules/builder.macro/dist/cli.mjs tsc')
    expect(status).toBe(2)
    expect(output).toContain(fix)
  })

  test('beside TypeScript 7, the 6 that the fix installs builds the project', async () => {
    const files = { 'tsconfig.json': tsconfig(), 'src/globals.d.ts': GLOBALS }
    const app = createProject(files, { from: 'test/hosts/fixtures/app', beside: 'typescript-7' })
    expect(await app.run('node -p \'require("typescript/package.json").version\'')).toMatch(/^7\./)
    expect(reportIn(await app.run(`npx builder-macro tsc && ${RUN}`))).toEqual(REPORT)
  })
})
