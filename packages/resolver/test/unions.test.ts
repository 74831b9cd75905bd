import { describe, expect, test } from 'vitest'
import { playCases } from './cases.ts'
import { COMPILERS, failure, outcome, project, spellAnswer, tsconfig } from './support.ts'

describe('alternatives', () => {
  playCases({
    'are flat, and in the order of their declarations': `
      interface Circle { kind: 'circle'; r: number }
      interface Rect { kind: 'rect'; w: number; label?: string }
      type Shape = Rect | Circle
      probe<Shape>() // kind r | kind w label?
      probe<{ z: 1 } | (Shape | Circle) | never>() // kind r | kind w label? | z
      probe((shape?: Shape) => 1) // {kind r | kind w label?}
      probe(({ kind = 'rect' }: Partial<Shape>) => 1) // {kind?= r? | kind?= w? label?}`,
    'take in intersections and mapped types': `
      interface Base { id: 1 }
      type Shape = { kind: 'a'; a: 1 } | { kind: 'b'; b?: 1 }
      probe<Base & Shape & ({ x: 1 } | { y: 1 })>() // id kind a x | id kind a y | id kind b? x | id kind b? y
      probe<Required<Shape>>() // kind a | kind b
      probe<Omit<Shape, 'a'>>() // kind
      probe<Extract<Shape | string, object>>() // kind a | kind b?`,
    'that cannot be are dropped': `
      enum Kind { A = 'a', B = 'b' }
      probe<({ kind: 'a'; a: 1 } | { kind: 'b'; b: 1 }) & { kind: 'b' }>() // kind b
      probe<{ kind: Kind.A } & ({ kind: Kind; a: 1 } | { kind: Kind.B; b: 1 } | { kind: string; c: 1 })>() // kind a | kind c
      probe<{ a: { deep: 1 } } & ({ a?: never; x: 1 } | { y: 1 })>() // a y`,
    'leave out what they rule out': `
      type No = undefined
      probe<{ a: 1; b?: never } | { a?: No; b: 1; c?: null }>() // a | b c?
      probe<{ a: 1; b?: never }>() // a b?`,
    'need no checker for members that plainly are no literals': `
      const value = { a: 1 }
      interface Extra { of: typeof value }
      type Content = (typeof value)[] | Missing
      probe<{ signal?: AbortSignal; extra?: Partial<Extra> } | { content?: Content }>() // signal? extra? | content?`,
    'are all objects': `
      class Account { id = 1 }
      probe<{ a: 1 } | { b: 1 } | string>() // unsupported-type
      probe<{ a: 1 } | Account>() // unsupported-type
      probe<{ a: 1 } | (() => 1)>() // unsupported-type
      probe((options: { a: 1 } | { b: 1 } | void) => 1) // unsupported-type`,
    'that only the checker can tell': {
      needsChecker: true,
      code: `
        type Without<T, K extends string> = T extends unknown ? Omit<T, K> : never
        interface A { a: 1 }
        probe<Without<{ id: 1; a: 1 } | { id: 1; b: 1 }, 'id'>>() // a | b
        probe<Partial<A> | Partial<A>>() // a?`,
    },
    '`[] | [Options]` is one optional parameter': `
      interface Input { url?: string }
      declare const Base: { new (input: Input): {}; new (...[input]: [] | [Input]): {} }
      probe(Base) // new {url?}
      probe((...[{ url = '' } = {}]: [] | [Input]) => 1) // {url?=}
      probe((id: 1, ...rest: [count: number] | []) => 1) // (id count?)
      probe((...rest: [] | [Input, 1]) => 1) // unsupported-type`,
  })
})

describe('without strictNullChecks', () => {
  const show = (answer) => `${spellAnswer(answer)}: ${answer.flat()[0].literals()}`
  playCases(
    { 'null is no alternative': "probe<{ a: 'x' | null } | { b: 1 } | null>() // a | b: x" },
    { show, options: { strict: false } },
  )
})

describe('literals, strings and collections', () => {
  const spellLiteral = (value) => (typeof value === 'bigint' ? `${value}n` : `${JSON.stringify(value)}`)
  const asking = (ask) => ({
    show: (answer) => (answer.parameters ?? answer.flat()).map((each) => ask(each) || '-').join(' '),
  })

  playCases(
    {
      literals: `
        probe<{ a: 'x'; b: boolean; c: 2 | -1 | 1n; d: 'x' | null | undefined; e?: 'x' }>() // "x" false,true 1n,-1,2 null,"x",undefined "x"
        probe<{ a: string; b: 'x' | (string & {}); c: 'x' | 'x'[]; d(): 1; e: any; f: never }>() // - - - - - -
        probe((a: 1, b?: 'x', ...c: 1[]) => 1) // 1 "x" -`,
      'of enums': `
        enum Level { Low = 'low', High = 'high' }
        enum Rank { First, Tenth = 10, Next }
        declare enum Ambient { A }
        probe<{ a: Level; b?: Level.Low; c: Rank.First; d: Rank.Next; e: Rank; f: Ambient }>() // "high","low" "low" 0 11 - -`,
      'order the instances of a generic type': `
        interface Message<K> { type: K }
        probe<Message<'open'> | Message<'close'>>() // "close" "open"`,
      'that only the checker can open': {
        needsChecker: true,
        code: `
          const OPEN = 'open'
          enum Bit { One = 1 << 0 }
          probe<{ a: typeof OPEN; b: Bit; c: Missing }>() // "open" 1 -`,
      },
    },
    asking((each) => each.literals()?.map(spellLiteral).join()),
  )

  playCases(
    {
      strings: `
        enum Level { Low = 'low', High = 'high' }
        probe<{ a: 'b' | 'a' | (string & {}); b?: 'a' | 1 | { a: 1 } | null; c: Level; d: Level | string; e: 1 }>() // a,b a high,low - -
        probe((level = Level.Low, other: 1) => 1) // high,low -`,
    },
    asking((each) => each.strings().join()),
  )

  playCases(
    {
      collections: `
        probe<{ a?: string | string[] | null; b: Set<1> | 1; c: Map<1, 1> | false; d: '' | Record<string, 1> }>() // array set map record
        probe<{ a: 1[] | null; b: 1[] | Set<1> | 1; c: string | 1; d: 1[] | { a: 1 } }>() // - - - array`,
    },
    asking((each) => each.collectionInUnion()),
  )
})

test.each(COMPILERS)('a member that needs %s is looked up in its own alternative', (typescript) => {
  const subject = project({ 'tsconfig.json': tsconfig({ lib: ['es5'] }) }, { typescript })
  const code = "const a = 'a', b = 'b'\ninterface B { k: typeof b }\ninterface A { k: typeof a }\nprobe<A | B>()"
  expect(subject.ask(code).map(([member]) => member.literals())).toEqual([['b'], ['a']])
})

test.each(['', 'typescript'])('a union may have 500 alternatives, with the TypeScript "%s"', (typescript) => {
  const subject = project({ 'tsconfig.json': tsconfig({ lib: ['es5'] }) }, { typescript })
  const union = (count, key = 'k') => Array.from({ length: count }, (_, index) => `{ ${key}: ${index} }`).join(' | ')
  const ask = (type) => subject.ask(`probe<${type}>()`, { checker: typescript ? 'always' : 'auto' })
  expect(ask(union(500))).toHaveLength(500)
  expect(outcome(() => ask(union(501)))).toBe('limit-exceeded')
  expect(failure(() => ask(`(${union(30)}) & (${union(30, 'j')})`)).fix).toContain('Extract')
})
