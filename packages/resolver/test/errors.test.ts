import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { COMPILERS, failure, project, tsconfig } from './support.ts'

const textAt = ({ code, offset }: any) => code.slice(offset)

test('without TypeScript, the error names the type, the place that stopped the fast path, and what to install', () => {
  const subject = project({ 'user.ts': 'const value = { a: 1 }\nexport type User = Partial<typeof value>' })
  const error = failure(() => subject.ask("import type { User } from './user'\nprobe<User>()"))
  expect(error.code).toBe('unresolved-type')
  expect(error.message).toBe('`User` cannot be read from syntax alone: `typeof value` is the type of a value.')
  expect(error.fix).toContain('npm install --save-dev typescript')
  expect(error.place?.filename).toBe(join(subject.root, 'user.ts'))
  expect(textAt(error.place)).toBe('typeof value>')
})

test('a TypeScript that is too old is named, and is not loaded for what syntax can read', () => {
  const subject = project({
    'node_modules/typescript/package.json': '{ "version": "4.9.5" }',
    'a.ts': 'export type A = { a: 1 }',
  })
  expect(subject.members("probe<import('./a').A>()")).toBe('a')
  expect(failure(() => subject.ask('probe<ErrorOptions>()')).message).toContain('TypeScript 4.9.5')
})

test('a tsconfig that cannot be read is named, where it matters', () => {
  const subject = project({ 'tsconfig.json': '{ "extends": "./gone.json" }', 'a.ts': 'export interface A { a: 1 }' })
  expect(subject.members("import 'other'\nprobe<import('./a').A>()")).toBe('a')
  const opened = subject.open("probe<import('@/a').A>()")
  expect(failure(opened.probes[0]).message).toMatch(/tsconfig\.json cannot be read.*gone\.json/)
  expect(opened.dependencies()).toEqual(['tsconfig.json'])
})

describe.each(['', ...COMPILERS])('with the TypeScript "%s"', (typescript) => {
  const subject = project({ 'tsconfig.json': tsconfig({ lib: ['es5'] }), 'there.ts': 'export {}' }, { typescript })

  test.each([
    ['interface A extends Missing {}\nprobe<A>()', '`Missing`', 'Missing {}'],
    ["import type { A } from './gone'\nprobe<A & { a: 1 }>()", "'./gone'", "'./gone'"],
    ["import { z } from 'absent'\nconst s = z.object()\nprobe<z.infer<typeof s>>()", "'absent'", "'absent'"],
    ["import { f } from './gone'\nprobe(f)", "'./gone'", "'./gone'"],
    ["import type { Absent } from './there'\nprobe<Absent>()", '`Absent`', 'Absent>'],
  ])('what is missing is named: %s', (code, named, at) => {
    const error = failure(() => subject.ask(code))
    expect(error.code).toBe('unresolved-type')
    expect(error.message).toContain(named)
    expect(textAt(error.place).slice(0, at.length)).toBe(at)
  })

  const checker = typescript ? 'always' : 'auto'

  test('the class behind an interface is named', () => {
    const code = 'class Secret { private key = 1 }\ninterface Open extends Secret {}\nprobe((a: Open) => 1)'
    expect(subject.ask(code, { checker }).loneParameter()).toEqual({ kind: 'instance', className: 'Secret' })
  })

  test
    .runIf(typescript)
    .each([
      'Omit<{ a: 1; b: 1 }, K>',
      "{ [P in 'a' as Uppercase<K>]: 1 }",
      "K extends 'a' ? { a: 1 } : { b: 1 }",
      '{ a: {}; b: {} }[K]',
    ])('the type parameter in %s is named', (type) => {
    const error = failure(() => subject.ask(`function f<K extends 'a' | 'b'>() { probe<${type}>() }`))
    expect(error.message).toContain('the type parameter `K`,')
  })
})

test.each([
  ['class Account {}\nprobe<Account>()', 'instance of a class', 'builder(Account)'],
  ['probe<{ a: 1 } | { b: 1 } | string>()', 'alternative that is a primitive', 'Extract<…, object>'],
  [
    "probe<{ a: 1; kind: 'a' } | { kind: 'b' } | 1[]>()",
    'alternative that is an array',
    'Extract<…, { kind: unknown }>',
  ],
  ['probe<{ a: 1 } | { b: 1 } | null>()', '`null`', 'Extract<…, object>'],
  ['probe<{ a: 1 } | undefined>()', '`undefined`', 'NonNullable'],
  ['probe<1[]>()', 'is an array', 'items'],
  ['probe<string>()', 'is a primitive', 'object type'],
  ['function f<T>() { probe<T>() }', 'type parameter `T`', 'concrete type'],
  ['probe<{ [key: string]: 1 }>()', 'index signature', '`each`'],
  ['probe<{ [Symbol.iterator](): 1 }>()', '`[Symbol.iterator]`', 'optional'],
  ['probe((options: { a: 1 } | void) => 1)', 'union with `void`', "params: ['options']"],
  ['class Client { constructor(...all: [1] | [{}, 1]) {} }\nprobe(Client)', 'rest parameter', '=> new Client(options)'],
  ['probe((shape: { a: 1 } | string) => 1)', 'is a union', "params: ['shape']"],
  ['probe((shape: { a: 1 } | string) => 1)', 'is a union', 'Extract<…, object>'],
])('a refusal says what to do instead: %s', (code, problem, fix) => {
  const error = failure(() => project().ask(code).loneParameter())
  expect(error.code).toBe('unsupported-type')
  expect(error.message).toContain(problem)
  expect(error.fix).toContain(fix)
})

test('a branded schema is refused with the type to build instead', () => {
  const code = `import { z } from 'zod'
    import { z as z3 } from 'zod/v3'
    import * as v from 'valibot'
    const user = z.object({ id: z.string() }).brand<'User'>()
    const old = z3.object({ id: z3.string() }).brand<'User'>()
    const either = z.union([z.object({ a: z.string() }), z.object({ b: z.string() })]).brand<'Either'>()
    const item = v.pipe(v.object({ id: v.string() }), v.brand('Item'))
    probe<z.infer<typeof user>>()
    probe<z3.infer<typeof old>>()
    probe<z.infer<typeof either>>()
    probe((value: z.infer<typeof user>) => 1)
    probe<v.InferOutput<typeof item>>()
    probe<z.input<typeof user>>()`
  const subject = project({ 'tsconfig.json': tsconfig() }, { typescript: 'typescript', packages: ['zod', 'valibot'] })
  const { probes } = subject.open(code)
  expect(probes.pop()?.()).toMatchObject([{ name: 'id' }])
  const fixes = probes.map(
    (probe) => /`(\w\.\w+)<typeof schema>`/.exec(failure(() => probe().loneParameter()).fix)?.[1],
  )
  expect(fixes).toEqual(['z.input', 'z.input', 'z.input', 'z.input', 'v.InferInput'])
})

test.each(COMPILERS)('%s does not keep the process alive', (typescript) => {
  const packages = ['@babel/parser', '@babel/types', 'get-tsconfig', 'oxc-resolver']
  const subject = project({ 'tsconfig.json': tsconfig({ lib: ['es5'] }) }, { typescript, packages })
  const contents = `
    import { childPath, parseSource } from '@builder-macro/syntax'
    import { createResolver } from '../src/index.ts'
    const file = parseSource('type T = typeof value; const value = { a: 1 }', 'main.ts')
    const alias = childPath({ node: file.program }, file.program.body[0])
    console.log(createResolver().open(file).alternativesOf(childPath(alias, alias.node.typeAnnotation))[0][0].name)`
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) }
  buildSync({ stdin, bundle: true, platform: 'node', format: 'esm', outfile: join(subject.root, '.run/run.mjs') })
  const { status, stdout } = spawnSync(process.execPath, ['.run/run.mjs'], {
    cwd: subject.root,
    encoding: 'utf8',
    timeout: 60_000,
  })
  expect({ status, stdout }).toEqual({ status: 0, stdout: 'a\n' })
})
