import byDefault, { builder as aliased, builder, defineBuilder } from 'builder.macro'
import { expect, test } from 'vitest'

const identity = (options: { a: number }) => options

test('expands every way of importing it', () => {
  const starts = [builder(identity), aliased(identity), byDefault(identity)]
  expect(starts.map((start, a) => start().a(a).call())).toEqual([{ a: 0 }, { a: 1 }, { a: 2 }])
})

test('leaves alone a local that shadows it', () => {
  const parameter = (builder: (n: number) => number) => builder(1)
  class Holder {
    result: number
    constructor(private defineBuilder: () => number) {
      this.result = defineBuilder() + this.defineBuilder()
    }
  }
  const hoisted = () => {
    return aliased()
    function aliased() {
      return 'own'
    }
  }
  expect([parameter((n) => n + 1), new Holder(() => 2).result, hoisted(), { builder: 1 }.builder]).toEqual([
    2,
    4,
    'own',
    1,
  ])
})

test('expands a definition and a chain inside the callback of another', () => {
  const leaf = defineBuilder<{ n: number }>()
  const tree = defineBuilder<{ left: { n: number }; right: { m: number } }>().with({
    defaults: { left: leaf().n(1).build() },
    defaultsFrom: {
      right: ({ left }) =>
        defineBuilder<{ m: number }>()()
          .m(left.n + 1)
          .build(),
    },
  })
  expect(tree().build()).toStrictEqual({ left: { n: 1 }, right: { m: 2 } })
})

test('makes a definition that captures nothing only once', () => {
  const plain = () => defineBuilder<{ a?: number }>().with({ defaults: { a: Math.abs(-1) } })
  const capturing = (a: number) => defineBuilder<{ a?: number }>().with({ defaults: { a } })
  expect(plain()).toBe(plain())
  const [one, two] = [capturing(1), capturing(2)]
  expect([one().build().a, two().build().a]).toEqual([1, 2])
})

test('gives each turn of a loop its own captures', () => {
  const builds: (() => number)[] = []
  for (const turn of [1, 2]) {
    const looped = defineBuilder<{ turn: number }>().with({ defaults: { turn: turn * 10 } })
    builds.push(() => looped().build().turn)
  }
  expect(builds.map((build) => build())).toEqual([10, 20])
})

test('reads lists and names from constants', () => {
  const SWITCHES = ['quiet'] as const
  const ADDER = `file`
  const NAMES = { files: 'fileList' } as const
  const converters = { depth: (text: string) => Number(text) }
  const command = defineBuilder<{ quiet?: boolean; force?: boolean; files: string[]; depth?: number }>().with({
    flags: [...SWITCHES, 'force'],
    each: { files: ADDER },
    rename: NAMES,
    convert: converters,
  })
  expect(command().quiet().fileList(['a']).file('b').maybeDepth('2').build()).toStrictEqual({
    quiet: true,
    force: false,
    files: ['a', 'b'],
    depth: 2,
  })
})
