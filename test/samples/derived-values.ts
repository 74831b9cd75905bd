import { builder, defineBuilder } from 'builder.macro'
import { expect, test } from 'vitest'
import { errorOf, membersAtFault, untyped } from './imported/helpers.ts'

const ticket = defineBuilder<{ id: number; tags: string[]; meta: object }>().with({
  defaults: { id: nextId(), tags: [], meta: { a: 1 } },
})
let lastId = 0
function nextId() {
  return ++lastId
}

test('defaults: evaluated at the finish, anew, and only if needed', () => {
  const before = lastId
  const [first, given, second] = [ticket().build(), ticket().id(0).build(), ticket().maybeId(undefined).build()]
  expect([first.id, given.id, second.id]).toEqual([before + 1, 0, before + 2])
  first.tags.push('x')
  expect(second.tags).toEqual([])
  expect(ticket().meta({ b: 2 }).build().meta).toStrictEqual({ b: 2 })
})

test('defaults: keep their scope and their this, and may be methods or getters', () => {
  const method = 'outer'
  class Client {
    base = 'b'
    send() {
      const request = defineBuilder<{ url: string; method: string; id: number; done(): string }>().with({
        defaults: {
          url: this.base,
          method,
          get id() {
            return 7
          },
          done() {
            return 'done'
          },
        },
      })
      return ((method: string) => [request().build(), method] as const)('inner')[0]
    }
  }
  const sent = new Client().send()
  expect([sent.url, sent.method, sent.id, sent.done()]).toEqual(['b', 'outer', 7, 'done'])
})

test('defaults: a shared object is read at the finish, and spreads win in order', () => {
  type Account = { name: string; role: string; level: number }
  const base = { name: 'Ada', role: 'dev' }
  const whole = defineBuilder<Account>().with({ defaults: base })
  const spread = defineBuilder<Account>().with({ defaults: { level: 1, ...base, role: 'ops' } })
  base.name = 'Bo'
  expect(whole().level(1).maybeRole(undefined).build()).toStrictEqual({ name: 'Bo', role: 'dev', level: 1 })
  expect(spread().build()).toStrictEqual({ name: 'Bo', role: 'ops', level: 1 })
  expect(membersAtFault(() => untyped(whole()).build())).toEqual(['level'])
  expect(membersAtFault(() => untyped(whole()).maybeLevel(undefined).build())).toEqual(['level'])
})

test('defaults: a shared expression runs once for a finish, and only if needed', () => {
  let runs = 0
  const pair = defineBuilder<{ a: number; b: number }>().with({ defaults: (() => ({ a: ++runs, b: runs }))() })
  expect([pair().a(0).b(0).build(), pair().build(), runs]).toEqual([{ a: 0, b: 0 }, { a: 1, b: 1 }, 1])
})

test('defaultsFrom and computed: settle in order', () => {
  const post = defineBuilder<{ url: string; slug: string; title: string; size: number }>().with({
    computed: { url: ({ slug }) => `/${slug}`, size: (members) => members.url.length },
    defaultsFrom: { slug: ({ title }) => title.toLowerCase() },
    defaults: { title: 'New' },
  })
  expect(post().build()).toStrictEqual({ url: '/new', slug: 'new', title: 'New', size: 4 })
  expect(post().slug('s').build().url).toBe('/s')
  expect('url' in post()).toBe(false)
})

test('computed: a callback that we cannot see into gets all that has settled, and no more', () => {
  type Sizes = { w: number; note?: string; keys: string; area: number }
  const read = (name: string) => (members: Sizes) => untyped(members)[name]
  const sizes = defineBuilder<Sizes>().with({
    computed: { keys: (members) => Object.keys(members).join(), area: read('w') },
  })
  expect(sizes().w(2).build()).toStrictEqual({ w: 2, keys: 'w', area: 2 })
  const early = defineBuilder<Sizes>().with({ computed: { keys: read('area'), area: read('w') } })
  expect(errorOf(() => early().w(2).build()).issues).toEqual([
    { member: 'area', message: '"area" was read before it settled' },
  ])
})

test('fields: worked out at the start, and only for custom methods', () => {
  const polynomial = defineBuilder<{ name: string; label: string; coefs: number[] }>().with(
    { start: ['name'], fields: { label: ({ name }) => `${name}(x)`, coefs: ({ label }) => [label.length] } },
    { term: (b, coef: number) => b.coefs([...b.getCoefs(), coef]) },
  )
  const shared = polynomial('p').term(1)
  expect([shared.term(2).build().coefs, shared.build()]).toStrictEqual([
    [4, 1, 2],
    { name: 'p', label: 'p(x)', coefs: [4, 1] },
  ])
  expect(['coefs' in shared, 'getCoefs' in shared]).toEqual([false, false])
  expect(polynomial('q').build().coefs).not.toBe(polynomial('q').build().coefs)
})

test('required: an optional member must be set', () => {
  type Limits = { low?: number | null; high?: number; step?: number }
  const listed = defineBuilder<Limits>().with({ required: ['low'] })
  const all = defineBuilder<Limits>().with({ required: true, defaults: { step: 1 } })
  expect(listed().low(null).build()).toStrictEqual({ low: null })
  expect(untyped(listed()).low(undefined).build()).toStrictEqual({ low: undefined })
  expect('maybeLow' in listed()).toBe(false)
  expect(membersAtFault(() => untyped(all()).build())).toEqual(['low', 'high'])
})

test('overwritable: the last value wins', () => {
  const call = builder((options: { a: number; b?: number; c?: number }) => options, { overwritable: ['a', 'b'] })
  expect(call().a(1).b(1).a(2).maybeB(undefined).call()).toStrictEqual({ a: 2 })
  expect(membersAtFault(() => untyped(call()).a(1).a(2).c(1).c(2).call())).toEqual(['c'])
})

test('a rest pattern may read what has settled', () => {
  const sum = defineBuilder<{ a: number; b: number; c: number }>().with({
    computed: { b: ({ ...all }) => all.a + 1, c: ({ a, ...others }) => a + others.b },
  })
  expect(sum().a(1).build()).toEqual({ a: 1, b: 2, c: 3 })
})

test('getters find old and new values in a long chain, and in its branches', () => {
  const tally = defineBuilder<{ step: number; total: number; log: number[]; tags: string[] }>().with(
    { start: ['step'], fields: { total: () => 0 }, each: { log: 'note', tags: 'tag' }, getters: ['step', 'tags'] },
    { add: (b) => b.total(b.getTotal() + b.getStep()).note(b.getTotal()) },
  )
  let long = tally(2).tag('first').add()
  for (let turn = 1; turn < 20_000; turn++) long = long.add()
  expect(long.tag('a').getTags()).toEqual(['first', 'a'])
  expect(long.tag('b').getTags()).toEqual(['first', 'b'])
  expect([long.getStep(), long.build().total, long.build().log.at(-1)]).toEqual([2, 40_000, 39_998])
})

test("callbacks see the target's own default for a member that was cleared of the options' one", () => {
  const size = builder(({ w = 1, h = 2, area }: { w?: number; h?: number; area: number }) => [w, h, area], {
    defaults: { w: 10 },
    defaultsFrom: { h: () => 20 },
    computed: { area: ({ w, h }) => Number(w) * Number(h) },
    without: true,
    buildWith: true,
  })
  expect(size().call()).toEqual([10, 20, 200])
  expect(size().withoutW().call()).toEqual([1, 20, 20])
  expect(size().withoutH().call()).toEqual([10, 2, 20])
  expect([undefined, 3].map((h) => size().callWith({ w: undefined, h }))).toEqual([
    [1, 2, 2],
    [1, 3, 3],
  ])
})

test("callbacks see the target's own default for a field that is undefined", () => {
  const sum = builder(({ n = 1, next }: { n?: number; next: number }) => n + next, {
    fields: { n: (): number | undefined => undefined },
    computed: { next: ({ n }) => Number(n) + 1 },
  })
  expect(sum().call()).toBe(3)
})

test('a helper may read what has settled, or what its other arguments choose', () => {
  type Sums = { a: number; b: number; c: number; d: number }
  const next = ({ ...all }: Sums) => all.a + 1
  const pick = (members: Sums, isLate: boolean) => (isLate ? members.d : members.b)
  const sums = defineBuilder<Sums>().with({
    computed: {
      b: (members) => next(members),
      c: (members) => pick(members, false),
      d: ({ ...all }) => {
        all.d = all.c
        all.d += 1
        return { ...all, a: all.d }.a
      },
    },
  })
  expect(sums().a(1).build()).toEqual({ a: 1, b: 2, c: 2, d: 3 })
})

test('fields: a callback that we cannot see into cannot read too early either', () => {
  type Counts = { a: number; f: number; g: number }
  const read = (name: string) => (members: object) => untyped(members)[name] as number
  const late = defineBuilder<Counts>().with({ start: ['a'], fields: { f: read('g'), g: read('a') } })
  expect(membersAtFault(() => late(1).build())).toEqual(['g'])
  const literal = defineBuilder<Counts>().with({
    start: ['a'],
    defaults: { a: 1 },
    fields: { f: read('a'), g: read('f') },
  })
  expect(literal().build()).toEqual({ a: 1, f: 1, g: 1 })
  const counts = defineBuilder<Counts>().with({
    start: ['a'],
    defaults: { a: Number('1') },
    fields: { f: read('a'), g: read('f') },
  })
  expect(counts(2).build()).toEqual({ a: 2, f: 2, g: 2 })
  expect(membersAtFault(() => counts().build())).toEqual(['a'])
})

test('what a callback writes to its argument reaches no other', () => {
  const sums = defineBuilder<{ a: number; b: number; c: number }>().with({
    computed: { b: (members) => ++members.a, c: ({ ...all }) => all.a },
  })
  expect(sums().a(1).build()).toEqual({ a: 1, b: 2, c: 1 })
})

test('code that expects a member to be absent may read it early', () => {
  type Person = { first: string; nick?: string; tag?: string; id?: string; hash?: string }
  const display = (person: Person) => person.nick ?? person.first
  const digest = ({ hash: _, ...others }: Person) => Object.values(others).join()
  const person = defineBuilder<Person>().with({
    defaultsFrom: {
      nick: (members) => display(members),
      tag: (members) => ({ id: 'none', ...members }).id,
      id({ ...all }) {
        all.id ??= 'new'
        return all.id
      },
    },
    computed: { hash: (members) => digest(members) },
  })
  expect(person().first('A').build()).toEqual({ first: 'A', nick: 'A', tag: 'none', id: 'new', hash: 'A,A,none,new' })
})

test('a callback gets every member where its text does not show all that it reads', () => {
  type Sum = { a: number; z: number; f: (strings?: unknown) => number; b: number }
  const replaced = { b: (m: { a: number; z: number }) => m.a }
  Object.assign(replaced, { b: (m: { z: number }) => m.z })
  const swapped = defineBuilder<Sum>().with({ computed: replaced })
  const tagged = defineBuilder<Sum>().with({ computed: { b: (m) => m.f`` } })
  const asserted = defineBuilder<Sum>().with({ computed: { b: (m) => (m.f satisfies Sum['f'])?.() } })
  function f(this: Sum) {
    return this.z
  }
  expect([
    swapped().a(1).z(5).f(f).build().b,
    tagged().a(1).z(5).f(f).build().b,
    asserted().a(1).z(5).f(f).build().b,
  ]).toEqual([5, 5, 5])
})

test('a helper that allows for an absent member may be passed a copy without it', () => {
  type Person = { first: string; slug: string; full: string }
  const helpers = {
    typed: (person: { first: string; full?: string }) => [person.first, person.full].join(),
    guarded: (person: Partial<Person>) => person.full ?? 'none',
  }
  const person = defineBuilder<Person>().with({
    computed: { slug: (m) => helpers.typed({ ...m }) + helpers.guarded({ ...m }), full: (m) => `${m.first}!` },
  })
  expect(person().first('a').build()).toEqual({ first: 'a', slug: 'a,none', full: 'a!' })
})

test('callbacks that other code gets hold of are no conflict for a collection that they do not read', () => {
  const computed = { area: ({ w }: { w: number }) => w * w }
  expect(Object.keys(computed)).toEqual(['area'])
  const square = builder(({ area, tags = ['x'] }: { w: number; area: number; tags: string[] }) => [area, tags], {
    each: { tags: 'tag' },
    computed,
  })
  expect(square().w(2).call()).toEqual([4, ['x']])
})
