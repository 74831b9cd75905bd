import { builder, defineBuilder, type Recursive } from 'builder.macro'
import { expect, test } from 'vitest'
import { errorOf } from './imported/helpers.ts'

interface User {
  id: number
  name: string
  email?: string
  tags: string[]
  slug: string
}
let lastId = 0
const user = defineBuilder<User>().with({
  defaults: { id: ++lastId, email: 'ada@example.com' },
  computed: { slug: ({ name }) => name.toLowerCase() },
  each: { tags: 'tag' },
  buildWith: true,
  buildList: true,
  without: ['email'],
  from: true,
  buildFrom: true,
})
const loose = user as () => any

test('overrides win, are seen by callbacks, and spare a default its evaluation', () => {
  const before = lastId
  const built = user()
    .name('Ada')
    .tag('a')
    .buildWith({ id: 0, name: 'Bo', tags: ['b'] })
  expect(built).toStrictEqual({ id: 0, name: 'Bo', email: 'ada@example.com', tags: ['b'], slug: 'bo' })
  expect(lastId).toBe(before)
})

test('undefined clears a member with `?`, and is no override for any other', () => {
  const withBoth = (name: string | undefined, email: string | undefined) =>
    user().name('Ada').id(1).buildWith({ name, email })
  expect(withBoth(undefined, undefined)).toStrictEqual({ id: 1, name: 'Ada', tags: [], slug: 'ada' })
  expect(withBoth('Bo', 'b')).toMatchObject({ name: 'Bo', email: 'b' })
})

test('without types, overrides must give what is missing, and other keys are ignored', () => {
  expect(errorOf(() => loose().buildWith({ name: undefined })).issues).toMatchObject([{ member: 'name' }])
  const built = loose().buildWith({ id: 1, name: 'A', slug: 'x', other: 1 })
  expect(Object.keys(built)).toEqual(['id', 'name', 'email', 'tags', 'slug'])
  expect(built.slug).toBe('a')
})

test('overrides are not converted, and count for the rules', () => {
  const link = defineBuilder<{ size: number; a?: 1; b?: 1 }>().with({
    convert: { size: (text: string) => text.length },
    groups: [{ atMost: 1, of: ['a', 'b'] }],
    buildWith: true,
  })
  expect(link().a(1).buildWith({ size: 3, a: undefined, b: 1 })).toStrictEqual({ size: 3, b: 1 })
  const both = { size: 3, b: 1 } as const
  expect(errorOf(() => link().a(1).buildWith(both)).message).toContain('at most 1')
})

test('each element of a list is a finish of its own', () => {
  const [first, second] = user()
    .tag('a')
    .buildList(2, (index) => ({ name: `U${index}` }))
  expect([first?.slug, second?.slug]).toEqual(['u0', 'u1'])
  expect(second?.id).toBe(lastId)
  expect(first?.id).toBe(lastId - 1)
  expect(first?.tags).not.toBe(second?.tags)
  expect(user().name('A').buildList(0)).toEqual([])
  for (const count of [-1, 1.5, Number.NaN, '2']) {
    expect(errorOf(() => loose().name('A').buildList(count)).name).toBe('BuilderError')
  }
})

test('without keeps the default and the base away', () => {
  const ada = user().name('Ada').build()
  expect(user().name('Ada').withoutEmail().build()).not.toHaveProperty('email')
  expect(user().withoutEmail().buildFrom(ada)).not.toHaveProperty('email')
  expect(user().from(ada).withoutEmail().build()).not.toHaveProperty('email')
})

test('a copy is a copy, is read at once, and leaves its base alone', () => {
  const ada = user().name('Ada').withoutEmail().tag('a').build()
  const copy = user().from(ada)
  expect(copy.build()).toStrictEqual(ada)
  expect(user().buildFrom(ada).email).toBe('ada@example.com')
  ada.name = 'changed'
  expect(copy.tag('b').build()).toMatchObject({ name: 'Ada', tags: ['a', 'b'] })
  expect(copy.name('Bo').tags(['c']).tag('d').build()).toMatchObject({ slug: 'bo', tags: ['c', 'd'] })
  expect(ada.tags).toEqual(['a'])
  expect(errorOf(() => loose().name('A').from(ada).build()).name).toBe('BuilderError')
})

test("added finishers follow the finisher's name", () => {
  const mail = builder(({ to }: { to: string }) => `to ${to}`, {
    finishName: 'send',
    buildWith: true,
    buildList: true,
    from: 'like',
  })
  expect(mail().sendWith({ to: 'a' })).toBe('to a')
  expect(mail().like({ to: 'b' }).sendList(2)).toEqual(['to b', 'to b'])
})

test('a custom method calls those of earlier layers, and hidden setters', () => {
  const account = defineBuilder<{ role: string; active: boolean; name: string }>().with(
    { hidden: ['role'] },
    { admin: (b) => b.role('admin') },
    { activeAdmin: (b) => b.admin().active(true) },
    { root: (b) => b.activeAdmin().name('root') },
  )
  expect(account().root().build()).toStrictEqual({ role: 'admin', active: true, name: 'root' })
})

test('a definition that nests itself', () => {
  interface Menu {
    label: string
    items: Menu[]
  }
  type MenuBuilder = Recursive<() => typeof menu>
  const menu = defineBuilder<Menu>().with({ each: { items: 'item' }, nested: { items: (): MenuBuilder => menu() } })
  const built = menu()
    .label('a')
    .item((b) => b.label('b').item((inner) => inner.label('c')))
    .build()
  expect(built).toStrictEqual({ label: 'a', items: [{ label: 'b', items: [{ label: 'c', items: [] }] }] })
})

test('without: beside `required: true`, a member that a shared default fills can be cleared', () => {
  const shared = { size: 2 }
  const box = defineBuilder<{ size?: number; label?: string }>().with({
    required: true,
    defaults: shared,
    without: true,
  })
  expect([box().label('a').build(), box().label('a').withoutSize().build()]).toStrictEqual([
    { size: 2, label: 'a' },
    { label: 'a' },
  ])
  expect('withoutLabel' in box()).toBe(false)
})
