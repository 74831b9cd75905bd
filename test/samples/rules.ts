import { builder, defineBuilder } from 'builder.macro'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { errorOf, membersAtFault, untyped } from './imported/helpers.ts'

interface Login {
  token?: string
  user?: string
  password?: string
}
const login = defineBuilder<Login>().with({
  groups: [{ exactly: 1, of: ['token', 'password'] }],
  requires: { password: ['user'] },
  defaults: { user: 'guest' },
  buildFrom: true,
})

test('groups: exactly one', () => {
  expect(login().token('t').build()).toStrictEqual({ token: 't', user: 'guest' })
  expect(errorOf(() => untyped(login()).build()).issues).toEqual([
    { message: 'exactly 1 of "token", "password" must be set, not 0' },
  ])
  expect(errorOf(() => untyped(login()).token('t').user('u').password('p').build()).message).toContain('not 2')
  expect(errorOf(() => login().token(untyped(undefined)).build()).message).toContain('not 0')
  expect(['maybeToken', 'maybeUser'].filter((name) => name in login())).toEqual([])
})

test('groups: at least and at most', () => {
  const pick = defineBuilder<{ a?: 1; b?: 1; c?: 1; d?: 1 }>().with({
    groups: [{ atLeast: 2, atMost: 3, of: ['a', 'b', 'c', 'd'] }],
  })
  expect([pick().a(1).d(1).build(), pick().a(1).b(1).c(1).build()]).toStrictEqual([
    { a: 1, d: 1 },
    { a: 1, b: 1, c: 1 },
  ])
  expect(errorOf(() => untyped(pick()).a(1).build()).message).toContain('at least 2 and at most 3')
  expect(errorOf(() => untyped(pick()).a(1).b(1).c(1).d(1).build()).message).toContain('not 4')
})

test('requires: a default does not count, and a base does', () => {
  expect(errorOf(() => untyped(login()).password('p').build()).issues).toEqual([
    { member: 'user', message: '"password" requires "user"' },
  ])
  expect(login().password('p').buildFrom({ user: 'u' })).toStrictEqual({ user: 'u', password: 'p' })
  expect(errorOf(() => untyped(login()).token('t').buildFrom({ user: 'u', password: 'p' })).message).toContain('not 2')
})

test('validate: a function reports all its problems, and cannot change the members', () => {
  const range = defineBuilder<{ low: number; high: number }>().with({
    defaults: { high: 10 },
    validate(members) {
      const { low, high } = members
      untyped(members).low = 99
      return low < 0 ? ['negative', 'really'] : low > high ? 'reversed' : undefined
    },
  })
  expect(range().low(1).tryBuild()).toStrictEqual({ ok: true, value: { low: 1, high: 10 } })
  expect(errorOf(() => range().low(-1).build()).issues).toEqual([{ message: 'negative' }, { message: 'really' }])
  expect(range().low(11).tryBuild()).toMatchObject({
    ok: false,
    error: { name: 'BuilderError', issues: [{ message: 'reversed' }] },
  })
  expect(untyped(range()).tryBuild().error.issues).toMatchObject([{ member: 'low' }])
})

const schemas = {
  zod: z.object({ name: z.string().trim().min(2), age: z.number().min(0) }),
  valibot: v.object({ name: v.pipe(v.string(), v.trim(), v.minLength(2)), age: v.pipe(v.number(), v.minValue(0)) }),
}

test.each(Object.entries(schemas))('validate: a %s schema', (_name, schema) => {
  const person = defineBuilder<{ name: string; age: number }>({ validate: schema })
  expect(person().name(' Ada ').age(1).build()).toStrictEqual({ name: ' Ada ', age: 1 })
  expect(membersAtFault(() => person().name('A').age(-1).build())).toEqual(['name', 'age'])
  expect(errorOf(() => person().name('Ada').age(-1).build()).message).toContain('age: ')
})

test('validate: an async validator, or an answer that is no message, is an error', () => {
  const refined = z.object({ a: z.number() }).refine(async () => true)
  for (const validate of [refined, () => Promise.reject(new Error('ignored'))]) {
    const start = defineBuilder<{ a: number }>({ validate: untyped(validate) })
    expect(errorOf(() => untyped(start()).a(1).tryBuild()).message).toContain('async')
  }
  const predicate = defineBuilder<{ a: number }>({ validate: untyped(() => false) })
  expect(errorOf(() => predicate().a(1).build()).message).toContain('must return nothing')
})

test('validate: tryCall does not run the function on bad members, nor swallow its errors', () => {
  const inner = defineBuilder<{ a: 1 }>()
  const run = builder(({ n }: { n: number }) => (n === 1 ? untyped(inner()).build() : expect.unreachable()), {
    finish: ['n'],
    validate: ({ n }) => (n === 1 ? undefined : 'not one'),
  })
  expect(run().tryCall(2).ok).toBe(false)
  expect(membersAtFault(() => run().tryCall(1))).toEqual(['a'])
})
