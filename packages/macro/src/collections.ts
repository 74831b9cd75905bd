// The collections that `each` adds to.
import type { Identical, IsUnion } from './keys.ts'

type Iterated = readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** Those of the members `K` that may also hold something other than their collection, as in `string | string[]`. */
export type Mixed<T, K> = K extends unknown ? (Identical<HoldsMixed<T, K>, [false]> extends true ? never : K) : never

type HoldsMixed<T, K> = K extends keyof T ? [IsMixed<NonNullable<T[K]>>] : never

type IsMixed<V> = [V] extends [readonly unknown[]]
  ? boolean extends IsGrowable<V>
    ? true
    : false
  : true extends IsUnion<V>
    ? true
    : false

/** False for tuples and subclasses of arrays, which adders cannot make. */
type IsGrowable<V> = V extends readonly (infer Item)[] ? (Item[] extends V ? true : false) : true

type Growable<V> = V extends unknown ? (IsGrowable<V> extends true ? V : never) : never

/** The collection among the types `V`. */
export type CollectionIn<V> = [Extract<V, Iterated>] extends [never]
  ? RecordIn<Extract<V, object>>
  : Growable<Extract<V, Iterated>>

type RecordIn<V> = [Indexed<V>] extends [never] ? Exclude<V, Function> : Indexed<V>

type Indexed<V> = V extends unknown ? (string extends keyof V ? V : never) : never

/** What an adder takes. */
export type ItemArguments<Collection> = [Collection] extends [never]
  ? never
  : [Collection] extends [ReadonlyMap<infer Key, infer Item>]
    ? [key: Key, value: Item]
    : [Collection] extends [Iterable<infer Item>]
      ? [item: Item]
      : Extract<Entries<Required<Collection>>, unknown[]>

type Entries<T> = { [K in keyof T]: [key: K, value: T[K]] }[keyof T]

export type ItemIn<Arguments> = Arguments extends [...unknown[], infer Item] ? Item : never
