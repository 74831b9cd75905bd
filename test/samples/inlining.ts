// What a chain does, whether or not it is inlined.
import { builder, defineBuilder } from 'builder.macro'
import { expect, test } from 'vitest'
import { errorOf } from './imported/helpers.ts'

const pair = defineBuilder<{ a: number; b?: number; c?: number; d: number }>()

test('evaluates arguments, conversions and defaults in order', () => {
  const log: string[] = []
  const note = (name: string) => log.push(name)
  const logged = builder((members: { a: number; b: number; c: number; d: number }) => [note('call'), members], {
    defaults: { d: note('default d'), c: note('default c') },
    convert: { b: (_n: number) => note('convert') },
  })
  expect(logged().b(note('b')).a(note('a')).call()).toEqual([6, { a: 3, b: 2, c: 5, d: 4 }])
  expect(log).toEqual(['b', 'convert', 'a', 'default d', 'default c', 'call'])
})

test('reads a variable when its setter is called', () => {
  let n = 1
  expect(pair().d(n).a(n++).b(n).build()).toStrictEqual({ a: 1, b: 2, d: 1 })
})

test('keeps the key order whichever optional members turn out to be there', () => {
  const keys = (b?: number, c?: number) => Object.keys(pair().d(1).maybeC(c).maybeB(b).a(1).build()).join('')
  expect([keys(), keys(1), keys(undefined, 1), keys(1, 1)]).toEqual(['ad', 'abd', 'acd', 'abcd'])
})

const odd = defineBuilder<{ __proto__?: number; 'a b'?: number; toString: number | undefined; last?: number }>()

test('leaves out what a plain setter was given as undefined, whatever the types say', () => {
  const none = undefined as unknown as number
  const entries = ([b, c]: readonly [number, number]) => Object.entries(pair().d(4).c(c).b(b).a(1).build()).join(' ')
  expect(
    (
      [
        [none, none],
        [2, none],
        [none, 3],
        [2, 3],
      ] as const
    ).map(entries),
  ).toEqual(['a,1 d,4', 'a,1 b,2 d,4', 'a,1 c,3 d,4', 'a,1 b,2 c,3 d,4'])
  const one = (b: number) => pair().a(Number('1')).b(b).d(Number('4')).build()
  expect([one(2), one(none)]).toStrictEqual([
    { a: 1, b: 2, d: 4 },
    { a: 1, d: 4 },
  ])
  const strange = (first: number, last: number) =>
    // biome-ignore lint/suspicious/noProto: it is a member's name here
    odd().last(last).toString(undefined)['a b'](last).__proto__(first).build()
  expect(Object.keys(strange(1, none))).toEqual(['__proto__', 'toString'])
  expect(Object.keys(strange(none, 1))).toEqual(['a b', 'toString', 'last'])
})

test('keeps await and yield, with runs interleaved', async () => {
  const make = async (n: number) =>
    pair()
      .d(await n)
      .a(await (n * 2))
      .build()
  expect(await Promise.all([make(1), make(5)])).toEqual([
    { a: 2, d: 1 },
    { a: 10, d: 5 },
  ])
  function* ask(): Generator<string, object, number> {
    return pair()
      .d(yield 'd')
      .a(yield 'a')
      .build()
  }
  const asking = ask()
  expect([asking.next().value, asking.next(1).value, asking.next(2).value]).toEqual(['d', 'a', { a: 2, d: 1 }])
})

test('survives recursion from a field, a parameter default and an arrow', () => {
  let depth = 0
  const inner = (): number => new Nest().value.d
  class Nest {
    own = ++depth
    value: { a: number; d: number } = pair()
      .d(this.own)
      .a(depth < 2 ? inner() : 0)
      .build()
  }
  const byDefault = (
    n: number,
    made = pair()
      .d(n + 0)
      .a(n > 0 ? byDefault(n - 1) : 0)
      .build(),
  ): number => made.d
  const byArrow = (n: number): number =>
    pair()
      .d(n + 0)
      .a(n > 0 ? byArrow(n - 1) : 0)
      .build().d
  expect([new Nest().value, byDefault(2), byArrow(2)]).toEqual([{ a: 2, d: 1 }, 2, 2])
})

test('stands as a statement after one without a semicolon', () => {
  const seen: number[] = []
  const push = builder(({ n }: { n: number }) => seen.push(n))
  const before = seen
  push().n(1).call()
  if (before) push().n(2).call()
  else push().n(3).call()
  pair().a(seen.push(4)).d(0).build()
  expect(seen).toEqual([1, 2, 4])
})

test('calls the function of the definition, not one that shadows it', () => {
  const target = ({ n }: { n: number }) => n
  const call = builder(target)
  expect(((target: string) => [call().n(1).call(), target])('own')).toEqual([1, 'own'])
})

test('gives a function no name', () => {
  const holder = defineBuilder<{ run: () => void }>()
  expect(
    holder()
      .run(() => {})
      .build().run.name,
  ).not.toBe('run')
})

test('leaves to run time a chain under a directive or through a cast', () => {
  // @ts-expect-error `d` is missing
  expect(errorOf(() => pair().a(1).build()).issues).toHaveLength(1)
  const twice = () =>
    pair()
      .a(1)
      // @ts-expect-error `a` is set twice
      .a(2)
      .d(1)
      .build()
  expect(errorOf(twice).issues).toHaveLength(1)
  expect(errorOf(() => (pair().a(1) as any).build()).issues).toHaveLength(1)
  expect(errorOf(() => (pair as any)().build()).issues).toHaveLength(2)
})
