// Every option keeps a generic target generic.
import { builder, defineBuilder } from 'builder.macro'
import { typeOf } from './assert.js'

interface Paging {
  size: number
}
interface Search<T> {
  items: T[]
  pick?: T
  index?: Map<string, T>
  order: 'up' | 'down'
  paging?: Paging
  limit?: number
  loud?: boolean
}
declare function search<T = string>(members: Search<T>): T
declare class Searcher<T = string> {
  constructor(members: Search<T>)
  found: T
}
const paging = defineBuilder<Paging>()

typeOf(
  builder(search, { defaults: { items: [], order: 'up' } })<1>()
    .pick(1)
    .call(),
).is<1>()
typeOf(builder(Searcher, { defaults: { items: [], order: 'up' } })<1>().build().found).is<1>()
typeOf(
  builder(search, { defaults: { index: new Map(), order: 'up' } })<1>()
    .items([])
    .call(),
).is<1>()
typeOf(
  builder(search, { fields: { items: () => [] }, variants: ['order'] })<1>()
    .up()
    .call(),
).is<1>()
typeOf(
  builder(search, { convert: { limit: Number }, finish: ['items', 'order'] })<1>()
    .limit('1')
    .call([1], 'up'),
).is<1>()
typeOf(
  builder(search, { nested: { paging } })<1>()
    .paging((b) => b.size(1))
    .items([])
    .order('up')
    .call(),
).is<1>()
typeOf(builder(search, { getters: true, overwritable: true })<1>().items([]).items([1]).getItems()).is<1[]>()
typeOf(builder(search, { buildFrom: true, inspect: true })<1>().callFrom({ items: [1], order: 'up' })).is<1>()
typeOf(await builder(search, { awaitable: true })<1>().items([]).order('up')).is<1>()
typeOf(
  builder(search, { each: { index: 'entry' }, start: ['items', 'order'] })<1>([], 'up')
    .entry('a', 1)
    .call(),
).is<1>()

const ruled = builder(Searcher, {
  groups: [{ exactly: 1, of: ['pick', 'index'] }],
  requires: { limit: ['loud'] },
  validate: ({ items }) => (items.length === 0 ? 'no items' : undefined),
  start: ['items', 'order'],
})
const tried = ruled<number>([1], 'up').pick(1).tryBuild()
if (tried.ok) typeOf(tried.value.found).is<number>()
// tsc: set exactly 1 of pick, index
ruled<number>([1], 'up').build()
// tsc: 'undefined' is not assignable
ruled<number | undefined>([1], 'up').pick(undefined)

const hidden = builder(
  search,
  { hidden: ['order'] },
  { upward: (b) => b.order('up'), of: (b, size: number) => b.limit(size) },
)
typeOf(hidden<1>().upward().of(1).items([1]).call()).is<1>()

const pluck = builder(<T, K extends keyof T>({ from, key }: { from: T; key: K }) => from[key])
typeOf(pluck<Paging, 'size'>().from({ size: 1 }).key('size').call()).is<number>()
// tsc: does not satisfy the constraint
pluck<Paging, 'other'>()

const keyed = builder(<K extends string>(key: K, times = 1) => ({ key, times }), { params: ['key', 'times'] })
typeOf(keyed<'a'>().key('a').times(2).call().key).is<'a'>()

declare const anything: any
typeOf(
  builder(search, { defaults: { order: anything } })<1>()
    .items([])
    .call(),
).is<1>()
const loose = builder(<T>(members: { value: T; data: any }) => members.value, { defaults: { data: anything } })
typeOf(loose<1>().value(1).call()).is<1>()
const spare = builder(<T>(members: { value: T; spare: T | null }) => members.value, { defaults: { spare: null } })
export const within = <U>(value: U): U => spare<U>().value(value).call()

export class Store<Item> {
  items: Item[] = []
  add = builder(function (this: Store<Item>, { item }: { item: Item; at?: number }) {
    return this.items.push(item)
  })
}
new Store<Date>().add().item(new Date()).call()

export class Calendar {
  days: Date[] = []
  map = builder(function <Out>(this: Calendar, { by }: { by: (day: Date) => Out }) {
    return this.days.map(by)
  })
}
typeOf(
  new Calendar()
    .map<number>()
    .by((day) => day.getTime())
    .call(),
).is<number[]>()

const data = builder(search, {
  camelCase: true,
  prefix: 'set',
  constants: true,
  without: ['pick'],
  each: { items: 'item' },
  buildWith: true,
  buildList: true,
  from: true,
})
typeOf(data<1>().item(1).withoutPick().callWith({ order: 'up' })).is<1>()
typeOf(data<1>().setOrder('up').callList(2, { pick: 1 })).is<1[]>()
export const again = <U>(members: Search<U>, item: U): U => data<U>().from(members).item(item).setPick(item).call()
export const overridden = <U extends object>(value: U): U =>
  builder(<T>(members: { value: T }) => members.value, { buildWith: true })<U>().callWith({ value })
typeOf(
  builder(search, {}, { upward: (b) => b.order('up') }, { none: (b) => b.upward().items([]) })<1>()
    .none()
    .call(),
).is<1>()
const either = builder(<T>(members: { of: T | T[] }) => members.of, { each: { of: 'add' } })
either<number>().add(1).call()
// tsc: Missing<"of">
either<number>().call()
class Slot<T> {
  readonly value!: T
}
typeOf(
  builder(Slot, { assign: ['value'] })<1>()
    .value(1)
    .build(),
).is<Slot<1>>()

// A `start` member infers the type arguments.
declare function best<T>(members: { items: T[]; by: (item: T) => number }): T
typeOf(
  builder(best, { start: ['items'] })(['a', 'b'])
    .by((item) => item.length)
    .call(),
).is<string>()
