import { builder } from 'builder.macro'
import { expect, test } from 'vitest'
import { send, untyped } from './imported/helpers.ts'
import * as shop from './imported/shop.ts'
import { describeItem } from './imported/shop.ts'

const early = builder(declaredLater)
function declaredLater(options: { text: string; times?: number }) {
  return options
}

test('takes an inline, a later and an imported function', () => {
  const greet = builder(({ name, level = 0 }: { name: string; level?: number }) => `${name}: ${level}`)
  expect(greet().name('Ada').maybeLevel(undefined).call()).toBe('Ada: 0')
  expect(early().text('a').call()).toStrictEqual({ text: 'a' })
  const [named, qualified] = [builder(describeItem), builder(shop.describeItem)]
  expect([named().name('pen').call(), qualified().price(2).name('ink').call()]).toEqual(['pen 0', 'ink 2'])
})

test('passes positional parameters, with a rest parameter as an optional array', () => {
  const join = builder((first: string, separator = ',', ...others: string[]) => [first, ...others].join(separator), {
    params: ['head', 'separator', 'others'],
  })
  expect(join().head('a').call()).toBe('a')
  expect(join().others(['b', 'c']).head('a').call()).toBe('a,b,c')
  expect(join().separator('-').maybeOthers(['b']).head('a').call()).toBe('a-b')
})

test('does not pass the arguments at the end that were left out', () => {
  const count = builder((...args: [a: 1, b?: 1, c?: 1, d?: 1, e?: 1, f?: 1]) => args.length, {
    params: ['a', 'b', 'c', 'd', 'e', 'f'],
  })
  const none = untyped(undefined)
  expect([count().a(1).call(), count().a(1).c(1).call(), count().a(1).f(1).call()]).toEqual([1, 3, 6])
  expect(count().a(1).b(none).c(1).d(none).e(none).f(none).call()).toBe(3)
})

test('expands a positional function without params from the names in its source', () => {
  // @ts-expect-error tsc asks for `params`
  const [double, total] = [builder((value: number) => value * 2), 0]
  expect(untyped(double)().value(4).call()).toBe(8 + total)
})

test('takes a lone object whole when given params', () => {
  const year = builder((date: Date) => date.getUTCFullYear(), { params: ['date'] })
  expect(year().date(new Date(0)).call()).toBe(1970)
})

test('takes a function without parameters, and one whose object is optional', () => {
  const [none, optional] = [builder(() => 'called'), builder((options: { a?: number } = { a: 1 }) => options)]
  expect([none().call(), optional().call()]).toStrictEqual(['called', {}])
})

test('keeps the object of a method as its receiver', () => {
  const counter = {
    total: 1,
    add({ amount }: { amount: number }) {
      this.total += amount
      return this.total
    },
  }
  const add = builder(counter.add)
  expect([add().amount(2).call(), { add }.add().amount(3).call()]).toEqual([3, 6])
})

test('gives any other function the this of the start call', () => {
  class Greeter {
    constructor(readonly greeting: string) {}
    greet = builder(function (this: Greeter, { name }: { name: string }) {
      return `${this.greeting} ${name}`
    })
    shout = builder(({ name }: { name: string }) => `${this.greeting} ${name}!`)
    whisper = builder(this.#whisper)
    #whisper({ name }: { name: string }) {
      return `(${this.greeting} ${name})`
    }
  }
  const [hi, yo] = [new Greeter('Hi'), new Greeter('Yo')]
  const started = hi.greet()
  expect([yo.greet().name('Bo').call(), started.name('Ada').call()]).toEqual(['Yo Bo', 'Hi Ada'])
  expect([hi.shout().name('a').call(), yo.shout().name('a').call()]).toEqual(['Hi a!', 'Yo a!'])
  expect([hi.whisper().name('a').call(), yo.whisper().name('a').call()]).toEqual(['(Hi a)', '(Yo a)'])
})

test('takes async, generator and generic functions', async () => {
  const wait = builder(async ({ value }: { value: number }) => value)
  const range = builder(function* ({ to }: { to: number }) {
    for (let n = 0; n < to; n++) yield n
  })
  const first = builder(<T = string>({ items }: { items: T[] }) => items[0])
  expect(await wait().value(1).call()).toBe(1)
  expect([...range().to(2).call()]).toEqual([0, 1])
  expect([first<number>().items([1]).call(), first().items(['a']).call()]).toEqual([1, 'a'])
})

test('counts the last overload', () => {
  function parse(text: string): string
  function parse(options: { text: string; trim?: boolean }): string
  function parse(input: string | { text: string; trim?: boolean }) {
    return typeof input === 'string' ? input : input.trim ? input.text.trim() : input.text
  }
  const parser = builder(parse)
  expect(parser().text(' a ').trim(true).call()).toBe('a')
})

test('sees through casts', () => {
  const loose = (options: any) => options
  const cast = builder(loose as (options: { a: number }) => unknown) satisfies () => unknown
  // biome-ignore lint/style/noNonNullAssertion: that is what is tested
  const asserted = builder(declaredLater!)
  expect([cast().a(1).call(), asserted().text('b').call()]).toStrictEqual([{ a: 1 }, { text: 'b' }])
})

test('holds on to the function that a variable had at the definition', () => {
  let current: (options: { n: number }) => number = ({ n }) => n
  const held = builder(current)
  current = ({ n }) => -n
  expect([held().n(1).call(), current({ n: 1 })]).toEqual([1, -1])
})

test("a function's own `call` is not called in its place", () => {
  const message = builder(send)
  const kept = message().to('Bo')
  expect([message().to('Ada').call(), kept.call()]).toEqual(['sent to Ada', 'sent to Bo'])
})
