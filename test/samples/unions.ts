import { builder, defineBuilder } from 'builder.macro'
import { expect, test } from 'vitest'
import { errorOf } from './imported/helpers.ts'

type Shape = { kind: 'circle'; r: number; label?: string } | { kind: 'rect'; w: number; h: number; label?: string }
const shape = defineBuilder<Shape>().with({ variants: ['kind'], buildWith: true, buildFrom: true, from: true })
const loose = shape as () => any

test('each alternative is built in any order, with its keys in the declared order', () => {
  expect(shape().r(1).circle().build()).toStrictEqual({ kind: 'circle', r: 1 })
  expect(Object.keys(shape().label('a').h(3).w(2).kind('rect').build())).toEqual(['kind', 'w', 'h', 'label'])
})

test('the error tells what the nearest alternative lacks or forbids', () => {
  expect(errorOf(() => loose().rect().w(2).build()).issues).toEqual([{ member: 'h', message: '"h" is missing' }])
  expect(errorOf(() => loose().circle().r(1).w(2).build()).issues).toMatchObject([{ member: 'w' }])
  expect(errorOf(() => loose().kind('oval').r(1).build()).message).toContain('"kind" must be "circle"')
})

test('an inlined chain checks a discriminant that it cannot see', () => {
  const circleOf = (kind: 'circle') => shape().kind(kind).r(1).build()
  expect(circleOf('circle')).toStrictEqual({ kind: 'circle', r: 1 })
  expect(errorOf(() => circleOf('rect' as never)).name).toBe('BuilderError')
})

test('no discriminant is needed, and `?: never` counts as lacking', () => {
  const auth = defineBuilder<{ token: string; user?: never } | { token?: undefined; user: string; pass?: string }>()
  expect(auth().token('t').build()).toStrictEqual({ token: 't' })
  expect(auth().user('u').maybePass(undefined).build()).toStrictEqual({ user: 'u' })
  expect(errorOf(() => (auth() as any).token('t').user('u').build()).name).toBe('BuilderError')
})

test('an alternative that needs a member keeps its undefined', () => {
  const result = defineBuilder<{ ok: true; value: number | undefined } | { ok: false }>()
  const okWith = (value: number | undefined) => result().ok(true).value(value).build()
  expect(okWith(undefined)).toStrictEqual({ ok: true, value: undefined })
  expect(result().ok(false).build()).toStrictEqual({ ok: false })
})

test('the one parameter of a function or a constructor may be a union', () => {
  const area = builder((given: Shape) => (given.kind === 'circle' ? 3 * given.r ** 2 : given.w * given.h))
  expect(area().kind('rect').w(2).h(3).call()).toBe(6)
  class Sprite {
    constructor(readonly outline: Shape) {}
  }
  expect(builder(Sprite)().kind('circle').r(2).build().outline).toStrictEqual({ kind: 'circle', r: 2 })
})

test('a default of a common member picks an alternative, and options shape the others', () => {
  type Message = { role: 'user'; text_parts: string[] } | { role: 'tool'; call_id: string }
  const message = defineBuilder<Message>().with({
    camelCase: true,
    defaults: { role: 'user' },
    each: { text_parts: 'part' },
    convert: { call_id: (id: number) => `call ${id}` },
  })
  expect(message().part('a').part('b').build()).toStrictEqual({ role: 'user', text_parts: ['a', 'b'] })
  expect(message().role('tool').callId(1).build()).toStrictEqual({ role: 'tool', call_id: 'call 1' })
  expect(errorOf(() => (message() as any).callId(1).build()).name).toBe('BuilderError')
})

test('overrides and copies', () => {
  const rect = shape().rect().w(1).buildWith({ h: 2 })
  expect(rect).toStrictEqual({ kind: 'rect', w: 1, h: 2 })
  expect(shape().from(rect).w(5).build()).toStrictEqual({ kind: 'rect', w: 5, h: 2 })
  expect(shape().buildFrom(rect)).toStrictEqual(rect)
  expect(errorOf(() => loose().from(rect).r(1).build()).name).toBe('BuilderError')
})

test('a member with `?` in only some alternatives can be cleared, which rules the others out', () => {
  type Job = { k: 'a'; n?: number } | { k: 'b'; n: number }
  const job = defineBuilder<Job>().with({ defaults: { n: 1 }, without: true, from: true, buildWith: true })
  const bare = job().k('a').withoutN().build()
  expect(bare).toStrictEqual({ k: 'a' })
  expect(job().from(bare).build()).toStrictEqual(bare)
  expect(job().k('b').build()).toStrictEqual({ k: 'b', n: 1 })
  const bareOf = (k: 'a', n?: number) => job().k(k).withoutN().buildWith({ n })
  expect([bareOf('a'), bareOf('a', 2)]).toStrictEqual([{ k: 'a' }, { k: 'a', n: 2 }])
  expect(errorOf(() => bareOf('b' as never)).name).toBe('BuilderError')
  expect(errorOf(() => (job() as any).from(bare).k('b').build()).name).toBe('BuilderError')

  const plain = defineBuilder<Job>().with({ without: true, buildFrom: true })
  expect(plain().withoutN().buildFrom({ k: 'a', n: 2 })).toStrictEqual({ k: 'a' })
})

test('a member that is required wherever it stands has no maybe setter', () => {
  expect(['maybeR', 'r'].map((name) => name in shape())).toEqual([false, true])
})

test('a default that rules an alternative out gives one error, inlined or not', () => {
  type Job = { k: 'a'; n: number } | { k: 'b'; m: number }
  const job = defineBuilder<Job>().with({ defaults: { k: 'b' } })
  const buildAs = (k: 'a') => job().n(1).maybeK(k).build()
  expect(errorOf(() => buildAs(undefined as never)).issues).toEqual([{ member: 'k', message: '"k" is missing' }])
})

test('a field that a base has cleared rules out the alternatives that require it', () => {
  type Job = { k: 'a'; n?: number } | { k: 'b'; n: number }
  const job = defineBuilder<Job>().with({ fields: { n: () => 1 }, from: true, buildFrom: true })
  expect(job().k('b').build()).toStrictEqual({ k: 'b', n: 1 })
  expect(job().from({ k: 'a' }).build()).toStrictEqual({ k: 'a' })
  expect(errorOf(() => (job() as any).from({ k: 'a' }).k('b').build()).message).toContain('"n" is missing')
  expect(errorOf(() => (job() as any).k('b').buildFrom({ n: undefined })).message).toContain('"n" is missing')
})

test('a copy comes ahead of a shared default, also for a start member that was passed over', () => {
  type Job = { k: 'a'; n?: number } | { k: 'b'; n: number }
  const shared = { n: 1 }
  const job = defineBuilder<Job>().with({ start: ['n', 'k'], defaults: { ...shared }, from: true })
  expect(job(undefined, 'a').from({ k: 'a' }).build()).toStrictEqual({ k: 'a' })
})

test('each: an alternative that needs `null` is not filled with an empty collection', () => {
  const page = defineBuilder<{ ok: true; items: string[] } | { ok: false; items: null }>().with({
    each: { items: 'item' },
  })
  expect([page().ok(true).build(), page().ok(false).items(null).build()]).toEqual([
    { ok: true, items: [] },
    { ok: false, items: null },
  ])
  // @ts-expect-error `items` is missing
  expect(errorOf(() => page().ok(false).build()).message).toContain('"items" is missing')
})

test('each: a tuple beside an array is one of the other types, which adders do not make', () => {
  type Row = { kind: 'pair'; cells: [string, string] } | { kind: 'list'; cells: number[] }
  const row = defineBuilder<Row>().with({ each: { cells: 'cell' } })
  const list: number[] = row().kind('list').cell(1).build().cells
  expect([list, row().kind('pair').cells(['a', 'b']).build().cells]).toEqual([[1], ['a', 'b']])
  // @ts-expect-error `cells` is missing
  expect(errorOf(() => row().kind('list').build()).message).toContain('"cells" is missing')
  // @ts-expect-error a pair takes no item
  void row().kind('pair').cell(1)
  const plain = defineBuilder<{ tags: string[] | [number] }>().with({ each: { tags: 'tag' } })
  // @ts-expect-error the whole setter and the adder exclude each other
  expect(errorOf(() => plain().tags([1]).tag('a').build()).message).toContain('set twice')
  const perhapsEmpty = defineBuilder<{ tags: string[] | [] }>().with({ each: { tags: 'tag' } })
  // @ts-expect-error `tags` is missing
  expect(errorOf(() => perhapsEmpty().build()).message).toContain('"tags" is missing')
  // @ts-expect-error that is an item of the tuple
  void plain().tag(1)
})
