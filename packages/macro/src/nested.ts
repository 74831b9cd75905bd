// What the setter or adder of a `nested` member takes.
import type { NotAFunction } from './keys.ts'
import type { StateKey } from './markers.ts'

/** A `Value`, or a callback that completes the builder `Started` to give one. */
export type ValueOrCallback<Started, Value> = [Value] extends [unknown]
  ? NotAFunction<Value> | ((builder: Resolved<Started>) => { build: () => Value })
  : never

/**
 * Names the builder of a definition that is `nested` in itself, or in one that it nests.
 *
 * @example
 * type MenuBuilder = Recursive<() => typeof menu>
 * const menu = defineBuilder<Menu>().with({ nested: { sub: (): MenuBuilder => menu() } })
 */
// `tsc` can list these keys without knowing the definition's type, which it is still working out.
export interface Recursive<Later extends () => () => { [K in StateKey]: unknown }> {
  readonly [Symbol.species]: ReturnType<ReturnType<Later>>[StateKey]
  readonly [Symbol.unscopables]?: Later
}

export type IsRecursive<Started> = typeof Symbol.unscopables extends keyof Started ? true : false

type Resolved<Started> =
  IsRecursive<Started> extends true
    ? Started extends Recursive<infer Later>
      ? ReturnType<ReturnType<Later>>
      : never
    : Started
