// What happens to the file around a definition.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import babel from '@babel/core'
import plugin from '@builder-macro/babel/plugin'
import { expand } from '@builder-macro/core'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { buildSync, transformSync } from 'esbuild'
import { rollup } from 'rollup'
import { describe, expect, onTestFinished, test } from 'vitest'
import { evaluate, frontEnds, IMPORT, macroPlugin, run, swc, virtualFile, withBabel } from './support/front-ends.ts'

const USER = 'const user = defineBuilder<{ name: string; level?: number }>()\n'
const expanded = (source: string, inline = true) => expand(source, { filename: virtualFile(), inline })?.code ?? ''

describe.each(frontEnds)('$name', (frontEnd) => {
  const compile = (source: string, name?: string) => frontEnd.compile(source, virtualFile(name)).code

  test('keeps a shebang and directives first', () => {
    const code = compile(
      `#!/usr/bin/env node\n'use client'\n${IMPORT}${USER}export default user().name(String(1)).build()`,
    )
    const { interpreter, directives } = babel.parseSync(code, { configFile: false })?.program ?? {}
    expect(interpreter?.value).toBe('/usr/bin/env node')
    expect(directives?.map(({ value }) => value.value).sort()).toEqual(['use client', 'use strict'])
  })

  test('keeps a JSX pragma in force', () => {
    const source = `/** @jsx h */\n${IMPORT}const h = (tag: string) => tag\nconst box = defineBuilder<{ child: unknown }>().with({ defaults: { child: <b /> } })\nexport default box().build()`
    expect(run(frontEnd, source, { name: 'virtual.tsx' }).default).toEqual({ child: 'b' })
  })

  test('keeps each comment once', () => {
    const code = compile(`// one\n${IMPORT}/* two */ const t = defineBuilder<{ a?: number; b?: 1 }>().with({
      // three
      defaults: { a: /* four */ Number(/* five */ 1) /* six */ },
    })
    export const made = t() // seven
      .b(1)
      .build() // eight`)
    for (const word of ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight']) {
      expect(code.match(new RegExp(`/[/*] ${word}\\b`, 'g')), word).toHaveLength(1)
    }
  })

  describe.each([true, false])('with inline %s', (inline) => {
    const source = `${IMPORT}const fail = (): never => {
        throw new Error('helper')
      }
      const run = builder(({ n = 0 }: { n?: number; m?: number }) => {
        throw new Error('own ' + n)
      }, {
        defaults: {
          m: fail(),
        },
      })
      export const inFunction = () => run().m(1)
        .call()
      export const inDefault = () => run()
        .call()`

    test.each([
      ['inFunction', [6, 13]],
      ['inDefault', [3, 9, 15]],
    ])('maps a throw %s back to its lines', (name, expected) => {
      const filename = virtualFile('mapped.js')
      const { code, map } = frontEnd.compile(source, virtualFile(), { inline })
      const stack = (() => {
        try {
          return evaluate(code, filename)[name]()
        } catch (error) {
          return (error as Error).stack
        }
      })()
      const traced = new TraceMap(map)
      const lines = [...stack.matchAll(/mapped\.js:(\d+):(\d+)/g)].map(
        ([, line, column]) => originalPositionFor(traced, { line: Number(line), column: Number(column) - 1 }).line,
      )
      expect([...lines.slice(0, expected.length - 1), lines.at(-1)]).toEqual(expected)
    })
  })

  test('reads decorators, accessors, angle-bracket casts and import attributes', () => {
    const source = `${IMPORT}
      import type { Named } from '../samples/imported/shop.ts' with { 'resolution-mode': 'import' }
      const keep = (value: any) => value
      @keep
      class Decorated {
        @keep accessor size = <number>1
      }
      const [decorated, named] = [builder(Decorated), <any>defineBuilder<Named>()]
      export default [decorated().size(2).build().size, named().name('a').build()]`
    expect(run(frontEnd, source).default).toEqual([2, { name: 'a' }])
  })

  test('reads a BOM and CRLF', () => {
    const source = `\uFEFF${IMPORT}const face = '😀'\n${USER}export default user().name(face).build()`.replaceAll(
      '\n',
      '\r\n',
    )
    expect(run(frontEnd, source, { name: 'with spaces.ts' }).default).toEqual({ name: '😀' })
  })

  test('takes two imports, type imports among them, and a require among other declarators', () => {
    const source = `import type { Complete } from 'builder.macro'
      import { defineBuilder, type BuilderOf, BuilderError } from 'builder.macro'
      const one = 1, { builder } = require('builder.macro'), two = 2
      ${USER}const start: BuilderOf<typeof user> = user()
      export default builder(({ n }: { n: number }) => [start.name('a').build(), n, two])().n(one).call()`
    expect(run(frontEnd, source).default).toEqual([{ name: 'a' }, 1, 2])
  })

  test('takes a builder of 2,000 members', () => {
    const names = Array.from({ length: 2000 }, (_, index) => `m${index}`)
    const { wide } = run(
      frontEnd,
      `${IMPORT}export const wide = defineBuilder<{ ${names.map((name, index) => `${name}${index % 2 ? '?' : ''}: number`)} }>()`,
    )
    const set = (list: string[]) => list.reduce((builder, name) => builder[name](1), wide())
    expect(Object.keys(set(names.toReversed()).build())).toEqual(names)
    expect(() => set([...names.filter((name) => name !== 'm1086'), 'm31']).build()).toThrow(
      /: "m31" is set twice; "m1086" is missing$/,
    )
  })
})

describe('Babel', () => {
  const TWO = `${IMPORT}const pair = defineBuilder<{ a?: number; b?: number }>().with({ defaultsFrom: { b: ({ a }) => a } })
    export const make = (n: number) => pair().a((n + 1) as number).build()`

  test.each([
    ['plugin', plugin],
    ['macro', macroPlugin()],
  ])('the %s works beside coverage, which counts only what the user wrote', (_name, ours) => {
    const { code } = withBabel(TWO, virtualFile(), [ours, ['istanbul', { coverageVariable: 'covered', exclude: [] }]])
    const context = createContext({ exports: {} })
    runInContext(`${code}\nexports.make(1)`, context)
    const { f, s, b } = context.covered[virtualFile()]
    expect([Object.values(f), Object.values(b)]).toEqual([[1, 1], []])
    expect(Object.values(s)).not.toContain(0)
  })

  test('the macro works after coverage has rewritten the file', () => {
    const { code } = withBabel(TWO, virtualFile(), [
      ['istanbul', { coverageVariable: 'covered', exclude: [] }],
      macroPlugin(),
    ])
    expect(runInContext(`${code}\nJSON.stringify(exports.make(1))`, createContext({ exports: {} }))).toBe(
      '{"a":2,"b":2}',
    )
  })

  test.each(['before', 'after'])('another macro imported %s ours expands in a default and in a chain', (order) => {
    const other = "import double from './double.macro.cjs'\n"
    const source = `${order === 'before' ? other + IMPORT : IMPORT + other}
      const t = defineBuilder<{ a: number; b: number }>().with({ defaults: { a: double(2) } })
      export default t().b(double(5)).build()`
    expect(evaluate(withBabel(source, virtualFile(), [macroPlugin()]).code, virtualFile()).default).toEqual({
      a: 4,
      b: 10,
    })
  })

  test('the plugin and the macro may both be on, after the TypeScript plugin', () => {
    const { code } = withBabel(
      `import type { Complete } from 'builder.macro'\n${TWO}`,
      virtualFile(),
      ['@babel/plugin-transform-typescript', macroPlugin(), plugin],
      { presets: [] },
    )
    expect(evaluate(code, virtualFile()).make(1)).toEqual({ a: 2, b: 2 })
  })

  test('takes a tree that keeps parentheses', () => {
    const source = `${IMPORT}const t = (defineBuilder<{ a: number; b: number }>()).with(({ defaults: ({ a: (1, 2) }) }))\nexport default ((t().b(([3][0]))).build())`
    const { code } = withBabel(source, virtualFile(), [plugin], {
      parserOpts: { createParenthesizedExpressions: true },
    })
    expect(evaluate(code, virtualFile()).default).toEqual({ a: 2, b: 3 })
  })

  test('takes a tree without its text, and refuses one with the wrong text', () => {
    const options = {
      filename: virtualFile(),
      configFile: false,
      presets: ['@babel/preset-typescript'],
      plugins: [plugin, '@babel/plugin-transform-modules-commonjs'],
    }
    const tree = () => babel.parseSync(TWO, options) as any
    expect(evaluate(babel.transformFromAstSync(tree(), undefined, options)?.code ?? '', virtualFile()).make(1)).toEqual(
      { a: 2, b: 2 },
    )
    expect(() => babel.transformFromAstSync(tree(), `\n\n${TWO}`, options)).toThrow('rewrote this code')
  })
})

describe('the expansion', () => {
  test('is null for a file that does not use the macro', () => {
    for (const source of [
      'const a = 1',
      "// builder.macro\nconst name = 'builder.macro'",
      "import type { Complete } from 'builder.macro'",
    ]) {
      expect(expand(source, { filename: virtualFile() })).toBeNull()
    }
  })

  test('does not turn the string after its import into a directive', () => {
    const tree = babel.parseSync(expanded(`${IMPORT}'use server'\nexport {}`), { configFile: false })
    expect(tree?.program.directives).toEqual([])
  })

  test('lists the files that it read', () => {
    const source = `${IMPORT}import type { Named } from './samples/imported/shop.ts'\ndefineBuilder<Named>()`
    expect(expand(source, { filename: join(import.meta.dirname, 'virtual.ts') })?.dependencies).toContain(
      join(import.meta.dirname, 'samples/imported/shop.ts'),
    )
  })

  test('is ES2020 with every option on', () => {
    const source = `${IMPORT}export const all = defineBuilder<{ a: 1; b?: 1; c?: 1; d: Set<1>; e: 1; f: 1 }>().with({
      start: ['a'], defaults: base, each: { d: 'one' }, computed: { e: imported }, fields: { f: imported }, hidden: ['c'], getters: true,
      groups: [{ atMost: 1, of: ['b', 'c'] }], validate: schema, buildFrom: true, awaitable: true, inspect: true,
    }, { two: (b) => b })`
    const lowered = (target: string) => transformSync(expanded(source), { target }).code
    expect(lowered('es2020')).toBe(lowered('esnext'))
  })

  test('turns a chain into the literal or the call, unless told not to', () => {
    const source = `${IMPORT}${USER}const greeter = builder(greet)\nfunction greet(options: { name: string }) {}
      export const make = (a: string) => [user().level(2).name(a).build(), greeter().name(a).call()]`
    expect(expanded(source)).toContain('[({ name: a, level: 2 }), (greet({ name: a }))]')
    expect(expanded(source, false)).toContain('[user().level(2).name(a).build(), greeter().name(a).call()]')
  })

  test('writes one literal for a chain that does not expect undefined, and shares the rest', () => {
    const chain = (name: string) => `export const ${name} = (n: number) => user().name('a').level(n).build()\n`
    const code = expanded(IMPORT + USER + chain('one') + chain('two'))
    expect(code.match(/name: "a"/g)).toHaveLength(2)
    expect(code.match(/const userTrim\$/g)).toHaveLength(1)
  })

  test('keeps a chain in a mock factory free of outer names', () => {
    const source = `${IMPORT}${USER}jest.mock('./user', () => user().name('a').level(Number('1') || undefined).build())`
    expect(expanded(source).split('jest.mock')[1]).not.toMatch(/user(Trim|\()/)
  })

  test('inlines a chain whose rules depend on its arguments', () => {
    const source = `${IMPORT}const login = defineBuilder<{ token?: string; key?: string }>().with({ groups: [{ exactly: 1, of: ['token', 'key'] }] })
      export const make = (token: string) => login().token(token).build()`
    expect(expanded(source)).not.toContain('login()')
  })

  test.each([
    `CHAIN\n${USER}`,
    `early()\n${USER}function early() { CHAIN }`,
    `const one = () => two(), two = () => CHAIN\none()\n${USER}`,
    `[1].map(() => CHAIN)\n${USER}`,
    `class Early { made = CHAIN }\nnew Early()\n${USER}`,
    `class Early { static make() { CHAIN } static { this.make() } }\n${USER}`,
    `switch (1) { case 0: ${USER} case 1: CHAIN }`,
  ])('leaves a chain that runs before its definition to throw: %#', (source) => {
    expect(() => run(swc, `${IMPORT};${source.replace('CHAIN', "user().name('a').build()")}`)).toThrow(ReferenceError)
  })

  test.each([
    `export function make() { return CHAIN }\n${USER}make()`,
    `export { make }\nconst make = (): unknown => CHAIN ?? make()\n${USER}`,
    `export default function () { return CHAIN }\n${USER}`,
    `class Maker { make() { return CHAIN } }\n${USER}new Maker().make()`,
  ])('inlines a chain that is written before its definition but runs after it: %#', (source) => {
    expect(expanded(IMPORT + source.replace('CHAIN', "user().name('a').build()"))).not.toContain('user()')
  })

  test('inlines a chain of 2,000 setters', () => {
    const names = Array.from({ length: 2000 }, (_, index) => `m${index}`)
    const source = `${IMPORT}const wide = defineBuilder<{ ${names.map((name) => `${name}?: number`)} }>()
      export const make = (n: number) => wide()${names.map((name) => `.${name}(n + 0 || undefined)`).join('')}.build()`
    const { make } = run(swc, source)
    expect([Object.keys(make(1)), make(0)]).toEqual([names, {}])
  })

  test('leaves no trace in a bundle of a builder that is unused or wholly inlined', async () => {
    const source = `${IMPORT}${USER}
      const unused = builder(({ a }: { a: 1 }) => 'UNUSED', { defaults: { a: sideEffect() }, validate() {}, inspect: true })
      const checked = defineBuilder<{ a: 1 }>({ validate: String('kept').length })
      export const make = (name: string) => user().name(name).build()
      export function inner(a: number) {
        const local = defineBuilder<{ a: number; b: number }>().with({ defaults: { b: a + 1 } })
        return local().a(a).build()
      }`
    const folder = mkdtempSync(join(tmpdir(), 'builder-macro-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const input = join(folder, 'entry.js')
    writeFileSync(input, transformSync(expanded(source), { loader: 'ts' }).code)
    const byEsbuild =
      buildSync({ entryPoints: [input], bundle: true, format: 'cjs', write: false }).outputFiles[0]?.text ?? ''
    const byRollup = (await (await rollup({ input })).generate({ format: 'cjs' })).output[0].code
    for (const bundle of [byEsbuild, byRollup]) {
      expect(bundle).not.toMatch(/Builder|UNUSED|sideEffect/)
      const { make, inner } = evaluate(bundle, input)
      expect([make('a'), inner(1)]).toEqual([{ name: 'a' }, { a: 1, b: 2 }])
    }
  })
})

test("a `var` that has a parameter's name does not hide what a callback reads", () => {
  const source = `${IMPORT}function twice(m: { a: number }) { var m = m || { a: 0 }; return m.a * 2 }
    const sum = defineBuilder<{ a: number; b: number }>().with({ computed: { b: twice } })
    export const result = sum().a(1).build().b`
  for (const frontEnd of frontEnds) expect(run(frontEnd, source).result).toBe(2)
})
