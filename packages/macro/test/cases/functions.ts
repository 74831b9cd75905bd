import byDefault, { builder } from 'builder.macro'
import { methodsOf, typeOf } from './assert.js'

const greet = builder(({ name, level = 0 }: { name: string; level?: number }) => `${name}: ${level}`)
typeOf(greet().name('Ada').maybeLevel(undefined).call()).is<string>()
// tsc: Missing<"name">
greet().call()
// tsc: Property 'build' does not exist
greet().name('Ada').build()

typeOf(methodsOf(byDefault(() => 1)())).is<'call'>()
declare function optionalObject(members?: { id: string }): void
// tsc: Missing<"id">
builder(optionalObject)().call()

declare function load(members: { id: string }): Promise<number>
declare function count(members: { to: number }): Generator<number>
typeOf(builder(load)().id('a').call()).is<Promise<number>>()
typeOf(builder(count)().to(1).call()).is<Generator<number>>()

declare function overloaded(members: { text: string }): string
declare function overloaded(members: { size: number }): number
typeOf(builder(overloaded)().size(1).call()).is<number>()

// Positional parameters
declare function join(left: string, right?: number, ...rest: boolean[]): string
const joined = builder(join, { params: ['left', 'right', 'rest'] })
typeOf(methodsOf(joined())).is<'left' | 'right' | 'maybeRight' | 'rest' | 'maybeRest' | 'call'>()
joined().rest([true]).right(1).left('a').call()
// tsc: Missing<"left">
joined().right(1).call()
// tsc: is not assignable to type 'boolean'
joined().rest([1])
builder(Math.max, { params: ['values'] })()
  .values([1, 2])
  .call()
builder((date: Date) => date.getTime(), { params: ['date'] })()
  .date(new Date())
  .call()
builder((text: string, times = 2) => text.repeat(times), { params: ['text', 'times'] })()
  .text('a')
  .times(3)
  .call()
const names = ['left', 'right', 'rest'] as const
builder(join, { params: names, defaults: { left: 'a' }, each: { rest: 'flag' } })()
  .flag(true)
  .flag(false)
  .call()
builder(join, {
  params: names,
  computed: { left: ({ right }) => `${typeOf(right).is<number | undefined>()}` },
})().call()

// tsc: add { params:
builder(join)
// tsc: add { params:
builder(join, { finishName: 'run' })
// tsc: add { params:
builder((text: string) => text)
// tsc: add { params:
builder((list: string[]) => list)
// tsc: add { params:
builder((callback?: () => void) => callback)
// tsc: add { params:
builder((anything: any) => anything)
// tsc: add { params:
builder((anything: unknown) => anything)
// tsc: add { params:
builder((...objects: { id: string }[]) => objects)
// tsc: add { params:
builder((first: { id: string }, second?: number) => [first, second])
// tsc: add { params:
builder(<T>(value: T) => value)
// tsc: add { params:
builder((text: string, times = 2) => text.repeat(times))
const wideNames = ['left', 'right', 'rest']
// tsc: add 'as const'
builder(join, { params: wideNames })
// tsc: one name for each parameter
builder(join, { params: ['left', 'right'] })
// tsc: takes a function, or a class
builder({ id: 1 })

// Generic functions
declare function firstOf<T = string>(members: { items: T[]; fallback?: T; strict?: boolean }): T
const first = builder(firstOf)
typeOf(first<number>().items([1]).call()).is<number>()
typeOf(first().items(['a']).call()).is<string>()
// tsc: 'string' is not assignable to type 'number'
first<number>().items(['a'])
// tsc: Missing<"items">
first<number>().call()
export const firstWithin = <U>(items: U[]): U => first<U>().items(items).call()

const firstWithOptions = builder(
  firstOf,
  { each: { items: 'item' }, flags: true, defaultsFrom: { fallback: ({ items }) => items[0] as never } },
  { lenient: (b) => b.strict(false) },
)
typeOf(firstWithOptions<number>().item(1).item(2).lenient().call()).is<number>()
typeOf(
  builder(firstOf, { required: ['fallback'], start: ['items'] })<1>([1])
    .fallback(1)
    .call(),
).is<1>()
typeOf(
  builder(firstOf, { computed: { fallback: ({ items }) => items.at(0) ?? fail() } })<1>()
    .items([])
    .call(),
).is<1>()
declare function fail(): never
// tsc: "itmes"
builder(firstOf, { required: ['itmes'] })

const pair = builder(<A, B extends number = 0>(a: A, b?: B): [A, B?] => (b ? [a, b] : [a]), { params: ['a', 'b'] })
typeOf(pair<string, 1>().a('a').b(1).call()).is<[string, 1?]>()
typeOf(pair<string>().a('a').call()).is<[string, 0?]>()

// Method builders
export class Greeter {
  prefix = 'Hi'
  greet = builder(
    function (this: Greeter, { name }: { name: string; mode: 'loud' | 'soft' }): string {
      return this.prefix + name
    },
    { defaultsFrom: { mode: () => 'soft' } },
  )
  repeat = builder(
    function (this: Greeter, times: number) {
      return this.prefix.repeat(times)
    },
    { params: ['times'] },
  )
  shout(members: { name: string }) {
    return members.name
  }
}
const greeter = new Greeter()
typeOf(greeter.greet().name('Ada').call()).is<string>()
typeOf(greeter.repeat().times(2).call()).is<string>()
builder(greeter.shout)().name('Ada').call()
const detached = greeter.greet
// tsc: The 'this' context of type 'void'
detached()

// tsc skips a function expression on its first look at a call, so the options are then typed without the members.
interface Drawing {
  mode: 'fill' | 'line'
  shape: { kind: 'dot' | 'box'; at: [number, number] }
  tags: string[]
  size: number
}
const draw = builder(
  function* (drawing: Drawing) {
    yield drawing.size
  },
  {
    defaults: { tags: [] },
    defaultsFrom: { mode: () => 'fill', shape: () => ({ kind: 'dot', at: [0, 0] }) },
    computed: { size: ({ tags }) => tags.length },
  },
  { outline: (b) => b.mode('line') },
)
draw().outline().call().next()

// A type argument cannot make a flag, as the expansion is the same for all of them.
const wrap = builder(<T>(members: { value: T; deep: boolean }) => members.value, { flags: true })
wrap<boolean>().value(true).call()
// tsc: Missing<"value">
wrap<boolean>().deep().call()

// With no annotation, members take their types from their defaults.
typeOf(
  builder(({ level = 0, unit = 'm' }) => level + unit)()
    .level(1)
    .call(),
).is<string>()
builder((...parts: readonly string[]) => parts, { params: ['parts'] })().parts(['a'])
builder((first: string, ...parts: readonly string[]) => [first, parts], { params: ['first', 'parts'] })().parts(['a'])
builder(
  (retries = 3, delay = 100) => retries * delay,
  { params: ['retries', 'delay'] },
  { once: (b) => b.retries(1) },
)()
  .once()
  .call()
const fails = builder((_members: { reason: string }): never => fail())
fails().reason('a')
const untyped = builder(JSON.parse('null'))
untyped()
// tsc: takes a function, or a class
builder('name')
