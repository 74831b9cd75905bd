import { playCases } from './cases.ts'
import { spellValue } from './support.ts'

function show(answer) {
  if (Array.isArray(answer)) return answer.map(spellValue).join(' ')
  if (answer.parameters.length === 0) return show(answer.fields())
  return show(answer.parameters.length === 1 ? answer.loneParameter().alternatives[0] : answer.parameters)
}

playCases(
  {
    'booleans and literals': `
      type Mode = 'xx' | 'nx'
      enum Level { Low = 'low' }
      probe<{ a: boolean; b?: true | false | null; c: true; d: any; e: boolean | 1 }>() // boolean boolean other other other
      probe<{ a?: Mode; b: 'one'; c: Mode | string; d: Mode | 1; e: Level; f: Mode | (string & {}) }>() // nx|xx one other other other other
      probe<{ a: keyof { b: 1; a: 1 } }>() // a|b`,
    collections: `
      probe<{ a: 1[]; b?: readonly 1[]; c: Array<1>; d: ReadonlyArray<Missing>; e: [1] }>() // array array array array other
      probe<{ a: Set<1>; b: ReadonlySet<1>; c: Map<1, 1> | null; d: ReadonlyMap<1, 1> }>() // set set map map
      function scope() {
        interface Set<T> { own: T }
        class Mine extends Map<1, 1> {}
        probe<{ a: Set<1>; b: Mine; c: Date }>() // other other other
      }`,
    records: `
      class Loose { a?: 1 }
      probe<{ a: Record<string, 1>; b: { [key: number]: 1 }; c: { a?: 1 }; d: Partial<Record<'a', 1>> }>() // record record record record
      probe<{ a: Record<'a', 1>; b: { a: 1; [key: string]: 1 }; c: Loose; d: () => void; e(): void }>() // other other other other other`,
    'through generics and operators': `
      interface Base<T> { value: T }
      probe<Base<string>>() // other
      probe<Base<boolean>>() // boolean
      probe<Partial<Base<1[]>>>() // array
      probe<{ a: 'x' | 'y' } & { a?: 'y' | 'z' }>() // y
      probe<Record<'a', boolean>>() // boolean
      probe<{ [K in 'a' | 'b']: K }>() // a b`,
    'inferred from a default': `
      const ON = true
      enum Level { Low }
      probe(class { a = Level.Low; b = undefined; c = null }) // other other other
      probe((a = false, b = [1], c = new Set<1>(), d = 'x', e = ON, ...f: 1[]) => 1) // boolean array set other boolean array
      probe(class { a = true; b: 1[] = []; c = new Map<1, 1>() }) // boolean array map`,
    'without types': {
      name: 'main.js',
      code: `
        probe(({ a, b = [], c = false, d = new Map(), e = {}, f = new Set(), g = null, h = 1 }) => 1) // untyped array boolean map record set untyped other
        probe((a, b = [], ...c) => 1) // untyped array array
        probe(class { a; b = []; constructor() { this.c = false } }) // untyped array boolean`,
    },
    'that only the checker can open': {
      needsChecker: true,
      code: `
        const MODES = ['b', 'a'] as const
        interface List extends Array<1> {}
        probe<{ mode: (typeof MODES)[number] }>() // a|b
        probe<{ list: List }>() // other
        probe<{ a: Missing }>() // unresolved-type
        probe((a: 1, b: ReturnType<() => boolean>) => 1) // other boolean`,
    },
  },
  { show },
)
