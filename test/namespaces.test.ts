// Babel compiles neither merged namespaces nor their variables as `tsc` does, so these are no samples.
import { describe, expect, test } from 'vitest'
import { IMPORT, run, swc } from './support/front-ends.ts'

describe.each([true, false])('with inline: %s', (inline) => {
  const resultOf = (source: string) => run(swc, IMPORT + source, { inline }).result

  test("a namespace's variable is read before a later argument changes it", () => {
    const source = `
      namespace Ids {
        export let last = 0
        const pair = defineBuilder<{ a: number; b: number }>()
        export const make = () => pair().b(last).a(next()).build()
      }
      const next = () => ++Ids.last
      export const result = Ids.make()`
    expect(resultOf(source)).toEqual({ a: 1, b: 0 })
  })

  test('a function that a namespace exports does not get it as `this`', () => {
    const source = `
      namespace Who {
        export const who = function (this: unknown, _: { a: 1 }) { return this }
        const ask = builder(who)
        export const answer = ask().a(1).call()
      }
      export const result = Who.answer`
    expect(resultOf(source)).toBeUndefined()
  })

  test("an enum's member does not capture a default's name", () => {
    const source = `
      const A = 100
      const echo = builder(({ a }: { a: number }) => a, { defaults: { a: A } })
      enum E { 'A' = 1, B = echo().call() }
      export const result = E.B`
    expect(resultOf(source)).toBe(100)
  })

  test('what another block exports hides a global', () => {
    const source = `
      namespace Geo.Flat { export class Map {} }
      namespace Geo {
        export namespace Flat {
          export const index = defineBuilder<{ all: ReadonlyMap<string, number> }>().with({ each: { all: 'put' } })
        }
      }
      export const result = Geo.Flat.index().put('a', 1).build()`
    expect(resultOf(source)).toEqual({ all: new Map([['a', 1]]) })
  })

  test('and hides a constant further out, unless it is not exported', () => {
    const source = `
      const shared = ['a'] as const, own = ['b'] as const
      namespace Options { export const shared = ['b'] as const; const own = ['a'] as const }
      namespace Options { export namespace own { export type Unused = 1 } }
      namespace Options {
        export const one = defineBuilder<{ a?: 1; b?: 2 }>().with({ start: shared })
        export const other = defineBuilder<{ a?: 1; b?: 2 }>().with({ start: own })
      }
      export const result = [Options.one(2).build(), Options.other(2).build()]`
    expect(resultOf(source)).toEqual([{ b: 2 }, { b: 2 }])
  })
})
