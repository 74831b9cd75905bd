// A library that exports builders: its declaration files, its consumers, and changes to its API.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { slowIf } from '../../../test/support/slow.ts'
import { mismatches } from './support/expectations.mjs'
import { compilers, createProject } from './support/project.mjs'

const project = await createProject()
afterAll(project.remove)

const library = `
import { builder, defineBuilder, type Recursive } from 'builder.macro'
export interface User { name: string; admin: boolean; level?: number }
export interface Request {
  url: string; method: 'GET' | 'POST'; headers: Map<string, string>; token?: string; password?: string
  owner?: User; at?: Date; verbose?: boolean; body?: string; log: string[]; id: string
}
export const user = defineBuilder<User>()
export const named = user().name('Ada')
export const { build: incomplete, admin: setter } = named
export const request = defineBuilder<Request>().with(
  {
    start: ['url'], finish: ['body'], finishName: 'send', defaults: { method: 'GET' }, each: { headers: 'header' },
    groups: [{ exactly: 1, of: ['token', 'password'] }], requires: { password: ['owner'] }, nested: { owner: user },
    convert: { at: (text: string) => new Date(text) }, flags: true, variants: ['method'], rename: { at: 'sentAt' },
    fields: { log: () => [] }, computed: { id: ({ url }) => url }, getters: ['url'], hidden: ['token'],
    validate: ({ url }) => (url === '' ? 'no url' : undefined), buildFrom: true, overwritable: ['verbose'],
  },
  { bearer: (b, token: string) => b.token(token).log([...b.getLog(), 'bearer']) },
)
export const started = request('/').header('a', 'b')
export const { send: unmet, header: adder, sendFrom, owner: nestedSetter } = started
export const { trySend } = started.bearer('a')
export const first = builder(<T = string,>(members: { items: T[]; spare?: T; strict?: boolean }) => members.items[0], {
  each: { items: 'item' }, flags: true,
}, { lenient: (b) => b.strict(false) })
export const pair = builder(<A, B>(a: A, b?: B, ...more: A[]) => ({ a, b, more }), { params: ['a', 'b', 'more'] })
export const startedFirst = <T,>(item: T) => first<T>().item(item)
export class Account {
  static builder = builder(Account, { params: ['owner', 'balance'], awaitable: true })
  deposit = builder(function (this: Account, { amount }: { amount: number }) { return this.balance + amount })
  constructor(readonly owner: string, readonly balance = 0) {}
}
export class Cell<T> { value?: T; size = 0; clear() {} }
export const cell = builder(Cell)
export type Shape = { kind: 'circle'; r: number; tags?: string | string[] } | { kind: 'rect'; side_length: number }
export const shape = defineBuilder<Shape>().with(
  { camelCase: true, defaults: { kind: 'circle' }, each: { tags: 'tag' }, from: true, buildWith: true },
  { square: (b) => b.kind('rect') },
  { unit: (b) => b.square().sideLength(1) },
)
export const rect = shape().kind('rect')
export const tagged = shape().tags('a')
export const copied = shape().from({ r: 1 })
export const shapeOf = defineBuilder<Shape>().with({ start: ['kind'] })
export interface Menu { label: string; sub?: Menu }
type MenuBuilder = Recursive<() => typeof menu>
export const menu = defineBuilder<Menu>().with({ nested: { sub: (): MenuBuilder => menu() } })
`

const consumerOf = (path) => `
import type { BuilderOf, Complete } from 'builder.macro'
import { Account, cell, first, named, pair, request, started, startedFirst, user } from '${path}'
import { copied, menu, rect, shape, shapeOf, tagged } from '${path}'
export const side: number = rect.sideLength(1).build().side_length + shape().unit().build().side_length
export const radius: number = copied.tag('a').build().r + shapeOf('circle').r(1).build().r
menu().label('a').sub((b) => b.label('b').sub((b) => b.label('c'))).build()
// tsc: Property 'r' does not exist
rect.r(1)
// tsc: Property 'tag' does not exist
tagged.tag('b')
// tsc: Missing<"label">
menu().sub((b) => b.sub((b) => b).label('a'))
export const again: BuilderOf<typeof user, 'name'> = named
export const done: Complete<typeof user> = again.admin(true)
export const resumed: BuilderOf<typeof request, 'headers'> = started
resumed.password('a').owner((b) => b.name('a').admin(true)).POST().verbose().sentAt('2020').send('body')
request('/').bearer('a').trySend().ok
export const one: number | undefined = first<number>().item(1).lenient().call()
export const two: number | undefined = startedFirst(2).strict().call()
export const three: boolean | undefined = pair<string, boolean>().a('a').more([]).call().b
export const four: number | undefined = cell<number>().size(1).value(4).build().value
Account.builder().owner('a').then((account) => account.deposit().amount(1).call().toFixed())
// tsc: Missing<"admin">
named.build()
// tsc: set exactly 1 of token, password
started.send()
// tsc: Property 'bearer' does not exist
started.password('a').bearer('b')
// tsc: is not assignable
export const fresh: BuilderOf<typeof user> = named
`

const isolated = `
import { builder, type Definition, defineBuilder, type Of, type Start } from 'builder.macro'
export interface User { name: string; admin: boolean }
export const user: Start<Of<User, {}>, unknown> = defineBuilder<User>()
export const member: Start<Of<User, { defaults: 'admin' }>, unknown> = defineBuilder<User>().with({
  defaults: { admin: false },
})
export const greet: Start<Definition<User, string, 'call', {}>, unknown> = builder((user: User) => user.name)
// tsc: is not assignable
export const wrong: Start<Of<User, { defaults: 'admin' }>, unknown> = defineBuilder<User>()
`

const versionsOfAnApi = {
  original: 'defineBuilder<{ name: string; admin: boolean; level?: number }>()',
  'a required member made optional': 'defineBuilder<{ name: string; admin?: boolean; level?: number }>()',
  'a required member given a default':
    'defineBuilder<{ name: string; admin: boolean; level?: number }>().with({ defaults: { admin: false } })',
  '? swapped for a default':
    'defineBuilder<{ name: string; admin: boolean; level: number }>().with({ defaults: { level: 0 } })',
  'an optional member added': 'defineBuilder<{ name: string; admin: boolean; level?: number; email?: string }>()',
}

const callersOf = (definition) => `
import { type BuilderOf, type Complete, defineBuilder } from 'builder.macro'
const user = ${definition}
user().name('a').admin(true).build()
user().level(1).admin(false).name('a').build()
user().maybeLevel(undefined).name('a').admin(true).build()
const promote = (b: BuilderOf<typeof user, 'name'>): BuilderOf<typeof user, 'name' | 'admin'> => b.admin(true)
const save = (b: Complete<typeof user>) => b.build().name
save(promote(user().name('a')).maybeLevel(1))
`

for (const version of Object.keys(compilers))
  describe(`TypeScript ${version}`, slowIf(version === '6'), () => {
    test('declarations name every builder, compactly, and consumers can use them', async () => {
      // The CommonJS library sees the .d.cts copy of the types, and its consumer the .d.mts copy.
      const sources = ['library.mts', 'library.cts']
      for (const name of sources) project.write(name, library)
      const outDir = `out-${version}`
      const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir, rootDir: '.' }
      expect((await project.tsc(version, sources, emit)).errors).toEqual([])

      const declarations = readFileSync(join(project.root, outDir, 'library.d.mts'), 'utf8')
      const compact = declarations.replaceAll(/import\(["']builder\.macro["']\)\./g, '').replaceAll("'", '"')
      expect(compact).toContain('user: TypeStart<User>;')
      expect(compact).toContain('named: Builder<Of<User, {}>, "name">;')
      expect(compact).not.toMatch(/\bany\b|\bextends\b|elided/)
      expect(compact.length).toBeLessThan(16_000)

      const consumers = {
        'same-copy.mts': consumerOf(`./${outDir}/library.mjs`),
        'two-copies.mts': consumerOf(`./${outDir}/library.cjs`),
      }
      for (const [name, source] of Object.entries(consumers)) project.write(name, source)
      const { errors } = await project.tsc(version, Object.keys(consumers))
      expect(errors.filter(({ file }) => !(file in consumers))).toEqual([])
      for (const [name, source] of Object.entries(consumers)) {
        const own = errors.filter(({ file }) => file === name)
        expect(mismatches(source, own), name).toEqual([])
      }
    })

    test('under isolatedDeclarations, an annotation names the definition and is checked', async () => {
      project.write('isolated.ts', isolated)
      const { errors } = await project.tsc(version, ['isolated.ts'], { declaration: true, isolatedDeclarations: true })
      expect(mismatches(isolated, errors)).toEqual([])
    })

    test('compatible changes break no caller', async () => {
      const files = Object.entries(versionsOfAnApi).map(([change, definition]) => {
        const name = `${change.replaceAll(/\W+/g, '-')}.ts`
        project.write(name, callersOf(definition))
        return name
      })
      expect((await project.tsc(version, files)).errors).toEqual([])
    })
  })
