import { type BuilderOf, type Complete, defineBuilder } from 'builder.macro'
import { expect, test } from 'vitest'
import { errorOf, membersAtFault, untyped } from './imported/helpers.ts'
import type { Named, Priced } from './imported/shop.ts'

interface User {
  name: string
  admin: boolean
  level?: number
}
const user = defineBuilder<User>()

test('builds a plain object with its keys in the order of the type', () => {
  const built = user().level(3).admin(true).name('Ada').build()
  expect(built).toStrictEqual({ name: 'Ada', admin: true, level: 3 })
  expect(Object.keys(built)).toEqual(['name', 'admin', 'level'])
})

test('leaves out an optional member that is unset or undefined', () => {
  const nothing = untyped(undefined)
  expect(user().name('a').admin(false).build()).toStrictEqual({ name: 'a', admin: false })
  expect(user().name('a').admin(false).maybeLevel(undefined).build()).toStrictEqual({ name: 'a', admin: false })
  expect(user().name('a').admin(false).level(nothing).build()).toStrictEqual({ name: 'a', admin: false })
})

test('takes null, 0, an empty string and false as values', () => {
  const mixed = defineBuilder<{ a?: null; b?: number; c?: string; d?: boolean }>()
  expect(mixed().maybeA(null).maybeB(0).maybeC('').maybeD(false).build()).toStrictEqual({
    a: null,
    b: 0,
    c: '',
    d: false,
  })
})

test('requires a member that may be undefined but has no question mark', () => {
  const box = defineBuilder<{ content: string | undefined }>()
  expect(box().content(undefined).build()).toStrictEqual({ content: undefined })
  expect(membersAtFault(() => untyped(box()).build())).toEqual(['content'])
  expect(untyped(box()).maybeContent).toBeUndefined()
})

test('branches a partial builder, before and after finishing it', () => {
  const base: BuilderOf<typeof user, 'name' | 'admin'> = user().name('Ada').admin(true)
  const first = base.build()
  const [low, high] = [base.level(1), base.level(9)]
  const finish = (complete: Complete<typeof user>) => complete.build()
  expect([finish(high).level, finish(low).level]).toEqual([9, 1])
  expect(first).toStrictEqual({ name: 'Ada', admin: true })
  expect(base.build()).not.toBe(first)
  expect(Object.freeze(base).level(2).build().level).toBe(2)
})

test('stores values as given', () => {
  const tags = ['a']
  const built = defineBuilder<{ tags: string[] }>()().tags(tags).build()
  expect(built.tags).toBe(tags)
  expect([Object.isFrozen(tags), Object.isFrozen(built)]).toEqual([false, false])
})

test('names every missing member, and one that is set twice', () => {
  const error = errorOf(() => untyped(user()).level(1).maybeLevel(undefined).build())
  expect(error.message).toBe('UserBuilder: "name" is missing; "admin" is missing; "level" is set twice')
  expect(error.issues[0]).toStrictEqual({ member: 'name', message: '"name" is missing' })
})

test('is not thenable', async () => {
  const later = async () => user().name('Ada')
  expect((await later()).admin(true).build().name).toBe('Ada')
})

test('reads imported, extended and intersected types', () => {
  interface Item extends Named {
    stock?: number
  }
  const item = defineBuilder<Item & Priced & { stock: number }>()
  expect(item().name('pen').price(2).stock(1).build()).toStrictEqual({ name: 'pen', price: 2, stock: 1 })
  expect(membersAtFault(() => untyped(item()).name('pen').price(2).build())).toEqual(['stock'])
})

test('builds a type without members', () => {
  const nothing = defineBuilder<{}>()
  expect(nothing().build()).toStrictEqual({})
})

test('takes options directly where they need no inference', () => {
  const levelled = defineBuilder<User>({ defaults: { level: 1 } })
  expect(levelled().name('a').admin(true).build().level).toBe(1)
})
