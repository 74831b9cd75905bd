// biome-ignore-all lint/suspicious/noProto: it is a member here
import { builder, defineBuilder } from 'builder.macro'
import { expect, test } from 'vitest'
import { membersAtFault, untyped } from './imported/helpers.ts'

test('has no clash with the names in generated code', () => {
  type Names = 'data' | 'state' | 'value' | 'prev' | '_value' | '_previous' | '_slot' | 'from' | 'name' | 'length'
  type More = 'finish' | 'start' | 'step' | 'builder' | 'names' | 'undefined' | 'Error' | 'arguments' | 'get' | 'static'
  const thing = defineBuilder<Record<Names | More, number>>()
  const first = thing().data(1).state(2).value(3).prev(4)._value(5)._previous(6)._slot(7).from(8).name(9).length(10)
  const built = first
    .finish(11)
    .start(12)
    .step(13)
    .builder(14)
    .names(15)
    .undefined(16)
    .Error(17)
    .arguments(18)
    .get(19)
    .static(20)
    .build()
  expect(Object.values(built).sort((a, b) => a - b)).toEqual(Array.from({ length: 20 }, (_, index) => index + 1))
  expect([built._value, built._previous, built.undefined]).toEqual([5, 6, 16])
})

test('takes quoted, reserved and numeric names', () => {
  const attributes = defineBuilder<{ 'x-id'?: string; class?: string; 0: string; ''?: number; größe?: number }>()
  expect(attributes()['x-id']('a').class('b')[0]('c')[''](1).maybeGröße(2).build()).toStrictEqual({
    'x-id': 'a',
    class: 'b',
    0: 'c',
    '': 1,
    größe: 2,
  })
  expect(attributes()['maybeX-id']('a').maybeClass(undefined)[0]('c').build()).toStrictEqual({ 'x-id': 'a', 0: 'c' })
})

test('keeps a name with quotes, substitutions, comment ends or separators as a name', () => {
  const odd = defineBuilder<{ 'a"b\'c': 1; '${d}`': 2; '*/ </script>': 3; 'e\u2028\n\\': 4 }>()
  expect(odd()['a"b\'c'](1)['${d}`'](2)['*/ </script>'](3)['e\u2028\n\\'](4).build()).toStrictEqual({
    'a"b\'c': 1,
    '${d}`': 2,
    '*/ </script>': 3,
    'e\u2028\n\\': 4,
  })
  expect(membersAtFault(() => untyped(odd()).build())).toEqual(['a"b\'c', '${d}`', '*/ </script>', 'e\u2028\n\\'])
})

test('makes inherited names own keys', () => {
  const risky = defineBuilder<{ constructor: string; toString: string; __proto__: object }>()
  const built = risky().constructor('a').toString('b').__proto__({ polluted: true }).build()
  expect(Object.entries(built)).toEqual([
    ['constructor', 'a'],
    ['toString', 'b'],
    ['__proto__', { polluted: true }],
  ])
  expect(Object.getPrototypeOf(built)).toBe(Object.prototype)
})

test('does not take inherited names from a base or shared defaults', () => {
  const shared = untyped({})
  const risky = defineBuilder<{ valueOf?: number; __proto__?: object; other?: 1 }>().with({
    buildFrom: true,
    defaults: shared,
  })
  expect(Object.keys(untyped(risky()).buildFrom({}))).toEqual([])
  expect(Object.keys(untyped(risky()).__proto__({}).buildFrom({ valueOf: 1 }))).toEqual(['valueOf', '__proto__'])
})

test('mends a conflict with rename or finishName', () => {
  const renamed = defineBuilder<{ build: number; level?: number }>().with({
    rename: { build: 'buildNumber', level: 'rank' },
    getters: ['level'],
  })
  expect(renamed().buildNumber(1).maybeRank(2).build()).toStrictEqual({ build: 1, level: 2 })
  expect(renamed().rank(2).getRank()).toBe(2)
  const called = builder(({ call }: { call: string }) => call, { finishName: 'send' })
  expect(called().call('x').send()).toBe('x')
})

test('survives shadowed globals', () => {
  const make = (Error_: 0) => {
    // biome-ignore-start lint/suspicious/noShadowRestrictedNames: that is what is tested
    const [Error, Map, Set, Symbol, Object, Promise, JSON, String, Array, undefined] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    // biome-ignore-end lint/suspicious/noShadowRestrictedNames: that is what is tested
    const start = defineBuilder<{
      id: number
      ids: ReadonlySet<number>
      pairs: ReadonlyMap<number, number>
      n?: number
    }>().with({
      each: { ids: 'add', pairs: 'pair' },
      inspect: true,
      defaults: { n: Error_ + Error + Map + Set + Symbol + Object + Promise + JSON + String + Array },
    })
    return { start, built: start().id(1).add(2).pair(3, 4).n(undefined).build() }
  }
  const { start, built } = make(0)
  expect(built).toStrictEqual({ id: 1, ids: new Set([2]), pairs: new Map([[3, 4]]), n: 10 })
  expect(start().id(1).build().n).toBe(45)
  expect(`${start().add(1)}`).toMatch(/\{ ids: \[1\] \}$/)
  expect(membersAtFault(() => untyped(start()).build())).toEqual(['id'])
})

test("a class of the user's own is not taken for the global `Set`", () => {
  // biome-ignore lint/suspicious/noShadowRestrictedNames: that is the case
  class Set {
    count = () => 0
  }
  const counted = builder(({ seen = new Set(), count }: { seen?: Set; count: number }) => count + seen.count(), {
    // builder-macro-ignore unseen-default
    computed: { count: ({ seen }) => seen?.count() ?? 1 },
  })
  expect(counted().call()).toBe(1)
})
