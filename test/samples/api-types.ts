import { builder, defineBuilder } from 'builder.macro'
import { expect, test } from 'vitest'
import { errorOf } from './imported/helpers.ts'
import { house } from './imported/house.ts'

test('camelCase names every derived method, and rename wins', () => {
  const request = defineBuilder<{
    max_tokens?: number
    'x-request-id': string
    BucketName: string
    _id: number
    top_p: number
    state: 'IN_PROGRESS' | 'not started'
  }>().with({ camelCase: true, variants: true, getters: true, without: true, rename: { top_p: 'top_p' } })
  const most = request().xRequestId('a').bucketName('b')._id(1).top_p(2).inProgress()
  expect(most.getBucketName()).toBe('b')
  expect(most.maybeMaxTokens(3).build()).toStrictEqual({
    max_tokens: 3,
    'x-request-id': 'a',
    BucketName: 'b',
    _id: 1,
    top_p: 2,
    state: 'IN_PROGRESS',
  })
  expect(most.withoutMaxTokens().build()).not.toHaveProperty('max_tokens')
})

test('prefix is for plain setters only', () => {
  const user = defineBuilder<{ name: string; level?: number; tags: string[]; role?: 'admin' }>().with({
    prefix: 'set',
    each: { tags: 'tag' },
    variants: ['role'],
  })
  const built = user().setName('a').maybeLevel(1).setTags(['x']).tag('y').admin().build()
  expect(built).toStrictEqual({ name: 'a', level: 1, tags: ['x', 'y'], role: 'admin' })
})

test('constants are filled in, whatever their literal, and callbacks see them', () => {
  enum Version {
    Two = 2,
  }
  const tool = defineBuilder<{ type: 'function'; v: Version.Two; on: true; hint?: 'x'; id: string }>().with({
    constants: true,
    computed: { id: ({ type, v }) => `${type}${v}` },
  })
  expect(tool().build()).toStrictEqual({ type: 'function', v: 2, on: true, id: 'function2' })
  expect('type' in tool()).toBe(false)
})

test('variants of an open union, a mixed one and an enum', () => {
  enum Level {
    Low = 'low',
    High = 'high',
  }
  const account = defineBuilder<{ plan: 'free' | (string & {}); size: 'auto' | number; level: Level }>().with({
    variants: ['plan', 'size', 'level'],
  })
  expect(account().free().auto().high().build()).toStrictEqual({ plan: 'free', size: 'auto', level: Level.High })
  expect(account().plan('gold').size(1).low().build().plan).toBe('gold')
})

test('the whole setter and the adder of a mixed member exclude each other', () => {
  const prompt = defineBuilder<{ stop?: string | string[] }>().with({ each: { stop: 'stopAt' } })
  expect(prompt().build()).toStrictEqual({})
  expect(prompt().stop('a').build()).toStrictEqual({ stop: 'a' })
  expect(prompt().stopAt('a').stopAt('b').build()).toStrictEqual({ stop: ['a', 'b'] })
  expect(errorOf(() => (prompt() as any).stop('a').stopAt('b').build()).name).toBe('BuilderError')
  expect(errorOf(() => (prompt() as any).stopAt('b').stop('a').build()).name).toBe('BuilderError')
})

test('the adder of a nested member takes an item or a callback', () => {
  const point = defineBuilder<{ x: number }>()
  const path = defineBuilder<{ points: { x: number }[]; named: Map<string, { x: number }> }>().with({
    each: { points: 'point', named: 'name' },
    nested: { points: point, named: point },
  })
  const built = path()
    .points([{ x: 0 }])
    .point({ x: 1 })
    .point((b) => b.x(2))
    .name('end', (b) => b.x(3))
    .build()
  expect(built).toStrictEqual({ points: [{ x: 0 }, { x: 1 }, { x: 2 }], named: new Map([['end', { x: 3 }]]) })
})

test('a constructor that takes one object or nothing', () => {
  class ListCommand {
    readonly input: { Prefix?: string } | undefined
    constructor(...[input]: [] | [{ Prefix?: string }]) {
      this.input = input
    }
  }
  const list = builder(ListCommand, { camelCase: true })
  expect(list().prefix('a').build().input).toStrictEqual({ Prefix: 'a' })
})

test('assign sets fields after the constructor, and only those that were set', () => {
  class Row {
    readonly id!: number
    note?: string = 'none'
    size?: number
    constructor(readonly name: string) {
      this.size = name.length
    }
  }
  const row = builder(Row, { params: ['name'], assign: ['id', 'note', 'size'] })
  expect({ ...row().name('ab').id(1).note('x').build() }).toStrictEqual({ name: 'ab', id: 1, note: 'x', size: 2 })
})

test('shared options from another file, of which a later key replaces one whole', () => {
  const file = defineBuilder<{ name: string; file_id: number }>().with({ ...house, start: ['file_id'] })
  expect(file(1).buildWith({ name: 'a' })).toStrictEqual({ name: 'a', file_id: 1 })
  const named = defineBuilder<{ name: string; file_id: number }>().with({ ...house })
  expect(named('a').fileId(1).build()).toStrictEqual({ name: 'a', file_id: 1 })
})

test('`undefined` switches a shared option off, for the types too', async () => {
  const house = { camelCase: true, awaitable: true, buildWith: true } as const
  const load = builder((file: { file_id: string }) => file.file_id, {
    ...house,
    camelCase: undefined,
    awaitable: undefined,
    buildWith: undefined,
  })
  const complete = await load().file_id('x')
  expect(complete.call()).toBe('x')
  // @ts-expect-error it is not there
  expect(complete.callWith).toBeUndefined()
})

test('an option may have a type parameter for its type, and a validator may be `undefined`', () => {
  const checkedBy = <Check extends (members: { n: number }) => string>(validate: Check) =>
    defineBuilder<{ n: number }>().with({ validate })().n(1).tryBuild()
  const unchecked = defineBuilder<{ n: number }>().with({ validate: undefined, convert: undefined, nested: undefined })
  expect([checkedBy(() => 'no').ok, unchecked().n(1).tryBuild().ok]).toEqual([false, true])
})
