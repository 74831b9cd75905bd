import { builder, defineBuilder } from 'builder.macro'
import { expect, test } from 'vitest'
import { errorOf, membersAtFault, untyped } from './imported/helpers.ts'
import { toCents } from './imported/shop.ts'

test('flags', () => {
  const cli = defineBuilder<{ verbose: boolean; color?: boolean; name?: string }>().with({
    flags: true,
    defaults: { color: true },
  })
  expect(cli().build()).toStrictEqual({ verbose: false, color: true })
  expect(cli().verbose().color(false).build()).toStrictEqual({ verbose: true, color: false })
  expect(cli().verbose(undefined).maybeColor(undefined).build()).toStrictEqual({ verbose: false, color: true })
})

test('variants', () => {
  const set = builder((options: { mode?: 'nx' | 'xx' | 'keep-ttl' }) => options.mode, { variants: ['mode'] })
  expect([set().nx().call(), set()['keep-ttl']().call(), set().mode('xx').call()]).toEqual(['nx', 'keep-ttl', 'xx'])
  expect(membersAtFault(() => untyped(set()).nx().xx().call())).toEqual(['mode'])
})

test('convert: runs in the setter, and maybe skips it or takes a tuple', () => {
  const link = defineBuilder<{ url?: URL; price?: number; size?: number }>().with({
    convert: {
      url: (text: string) => new URL(text),
      price: toCents,
      size(text: string) {
        return text.length
      },
    },
  })
  expect(link().url('https://a.test').price(1, 5).size('abc').build()).toStrictEqual({
    url: new URL('https://a.test'),
    price: 105,
    size: 3,
  })
  expect(link().maybeUrl(undefined).maybePrice([2, 0]).maybeSize('a').build()).toStrictEqual({ price: 200, size: 1 })
  expect(() => link().url('not a URL')).toThrow(TypeError)
})

test('convert: a rest parameter counts by its type', () => {
  const shout = (text: string) => text.toUpperCase()
  const words = defineBuilder<{ one?: string; own?: string; all?: string }>().with({
    convert: {
      one: (...args: Parameters<typeof shout>) => shout(...args),
      own(...args: [string]) {
        return shout(...args)
      },
      all: (...args: string[]) => args.join(),
    },
  })
  expect(words().maybeOne('ab').maybeOwn('cd').maybeAll(['e', 'f']).build()).toEqual({
    one: 'AB',
    own: 'CD',
    all: 'e,f',
  })
})

interface Bag {
  tags: string[]
  ids: Set<number>
  ages: Map<string, number>
  headers?: Record<string, string>
}
const bag = defineBuilder<Bag>().with({
  each: { tags: 'tag', ids: 'id', ages: 'age', headers: 'header' },
  getters: ['tags'],
})

test('each: adds to every kind of collection', () => {
  expect(bag().build()).toStrictEqual({ tags: [], ids: new Set(), ages: new Map() })
  expect(bag().tag('a').id(1).tag('b').id(1).age('x', 1).header('k', 'v').age('x', 2).build()).toStrictEqual({
    tags: ['a', 'b'],
    ids: new Set([1]),
    ages: new Map([['x', 2]]),
    headers: { k: 'v' },
  })
  expect(Object.keys(bag().header('__proto__', 'v').build().headers ?? {})).toEqual(['__proto__'])
})

test('each: changes neither a shared builder nor the collection that it was given', () => {
  const given = { tags: ['a'], ids: new Set([1]), ages: new Map([['x', 1]]), headers: { k: 'v' } }
  const before = structuredClone(given)
  const shared = bag().tags(given.tags).ids(given.ids).ages(given.ages).headers(given.headers)
  expect(shared.tag('b').id(2).age('y', 2).header('l', 'w').build()).toStrictEqual({
    tags: ['a', 'b'],
    ids: new Set([1, 2]),
    ages: new Map([
      ['x', 1],
      ['y', 2],
    ]),
    headers: { k: 'v', l: 'w' },
  })
  expect(shared.tag('c').getTags()).toEqual(['a', 'c'])
  expect(shared.build().tags).toBe(given.tags)
  expect(given).toEqual(before)
})

test('each: the whole setter comes first, unless it is overwritable, and adders replace a default', () => {
  expect(membersAtFault(() => untyped(bag()).tag('a').tags([]).build())).toEqual(['tags'])
  const list = defineBuilder<{ tags: string[] }>().with({
    each: { tags: 'tag' },
    overwritable: true,
    defaults: { tags: ['d'] },
  })
  expect([list().build().tags, list().tag('a').build().tags]).toEqual([['d'], ['a']])
  expect(list().tag('a').tags(['b']).tag('c').build().tags).toEqual(['b', 'c'])
})

test('each: takes any number of items', () => {
  let many = bag().tag('first')
  for (let count = 1; count < 200_000; count++) many = many.tag('next')
  expect(many.build().tags).toHaveLength(200_000)
})

test('nested', () => {
  const db = defineBuilder<{ host: string; port: number }>().with({ defaults: { port: 5432 } })
  const app = defineBuilder<{ db?: { host: string; port: number } }>().with({ nested: { db } })
  const given = { host: 'given', port: 1 }
  expect(
    app()
      .db((b) => b.host('x'))
      .build(),
  ).toStrictEqual({ db: { host: 'x', port: 5432 } })
  expect(app().db(given).build().db).toBe(given)
  expect([
    app()
      .maybeDb((b) => b.host('y'))
      .build().db?.host,
    app().maybeDb(undefined).build(),
  ]).toStrictEqual(['y', {}])
})

test('getters: never evaluate a default', () => {
  const user = defineBuilder<{ id: number; name: string }>().with({
    start: ['id'],
    getters: true,
    defaults: { name: expect.unreachable() as string },
  })
  expect([user(1).getId(), user(1).name('a').getName(), user(1).maybeName(undefined).getName()]).toEqual([
    1,
    'a',
    undefined,
  ])
})

test('hidden setters and custom methods', () => {
  const login = defineBuilder<{ mode: 'basic' | 'token'; user?: string; secret: string }>().with(
    { hidden: ['mode'] },
    {
      basic: (b, user: string, secret: string) => b.user(user).secret(secret).mode('basic'),
      token(b, secret: string) {
        return b.mode('token').secret(secret)
      },
    },
  )
  expect(login().basic('u', 's').build()).toStrictEqual({ mode: 'basic', user: 'u', secret: 's' })
  expect(login().user('u').token('t').build().mode).toBe('token')
  expect(['mode' in login(), 'mode' in login().token('t')]).toEqual([false, false])
  expect(membersAtFault(() => untyped(login()).token('t').token('u').build())).toEqual(['mode', 'secret'])
})

test('a custom method keeps the receiver, and must return the builder', () => {
  const owner = {
    id: 1,
    fetch: builder(
      function (this: { id: number }, { path }: { path: string }) {
        return `${this.id}${path}`
      },
      { hidden: ['path'] },
      { root: (b) => b.path('/'), forgetful: (b) => untyped(void b) },
    ),
  }
  expect(owner.fetch().root().call()).toBe('1/')
  expect(errorOf(() => untyped(owner.fetch()).forgetful()).message).toContain('"forgetful" must return the builder')
})

test('a flag that is left out is false, whatever its parameter’s own default, unless `defaults` says otherwise', () => {
  const paint = ({ color = true }: { color?: boolean }) => color
  // builder-macro-ignore overridden-default
  expect(builder(paint, { flags: true })().call()).toBe(false)
  expect(builder(paint, { flags: true, defaults: { color: true } })().call()).toBe(true)
})

test('convert: an annotation or a cast decides whether a maybe setter takes a tuple', () => {
  type Texts = { n?: number; size?: string }
  type Converters = { n: (text: string) => number; size: (text: string, unit: string) => string }
  const convert: Converters = { n: Number.parseInt, size: (text) => text }
  const expected = { n: 42, size: '12' }
  const annotated = defineBuilder<Texts>().with({ convert })
  expect(annotated().maybeN('42').maybeSize(['12', 'px']).build()).toEqual(expected)
  const cast = defineBuilder<Texts>().with({ convert: { n: () => 42, size: (text) => text } as Converters })
  expect(cast().maybeN('1').maybeSize(['12', 'px']).build()).toEqual(expected)
  const loose = defineBuilder<Texts>().with({ convert: { n: (text: string) => Number(text) } as any })
  expect(untyped(loose()).maybeN('42').build()).toEqual({ n: 42 })
  const lists: Record<'n', (items: number[]) => number> = { n: (items: number[], start = 0) => start + items.length }
  const spread = defineBuilder<Texts>().with({ convert: { ...lists } })
  expect(spread().maybeN([7, 8]).build()).toEqual({ n: 2 })
})

test('an entry that an annotation hides from the types has no effect', () => {
  const all = { a: (text: string) => Number(text), b: (text: string) => text.length }
  const convert: Pick<typeof all, 'a'> = all
  expect(defineBuilder<{ a: number; b: number }>().with({ convert })().a('1').b(5).build()).toEqual({ a: 1, b: 5 })

  const allNames = { a: 'first', b: 'second' } as const
  const allAdders = { c: 'addC', d: 'addD' } as const
  const allNeeds = { e: ['g'], f: ['e'] } as const
  const allComputed = { h: () => 1, i: () => 2 }
  const rename: Pick<typeof allNames, 'a'> = allNames
  const each: Pick<typeof allAdders, 'c'> = allAdders
  const requires: Pick<typeof allNeeds, 'e'> = allNeeds
  const computed: Pick<typeof allComputed, 'h'> = allComputed
  const allDerived = { a: () => 1, b: () => 2 }
  const defaultsFrom: Pick<typeof allDerived, 'a'> = allDerived
  // But to fill a member that has `?` is within its type.
  expect(defineBuilder<{ a: number; b?: number }>().with({ defaultsFrom })().build()).toEqual({ a: 1, b: 2 })
  type Wide = { a: 1; b: 2; c: 3[]; d: 4[]; e?: 5; f?: 6; g?: 7; h: number; i: number }
  const wide = defineBuilder<Wide>().with({ rename, each, requires, computed })
  expect(wide().first(1).b(2).addC(3).d([4]).f(6).i(9).build()).toEqual({
    a: 1,
    b: 2,
    c: [3],
    d: [4],
    f: 6,
    h: 1,
    i: 9,
  })
})
