// A builder's state notes what a member was given, as `{ kind: 'circle' }`, where that rules an alternative out.
import type { CollectionIn, ItemArguments } from '../collections.ts'
import type { IsAny } from '../keys.ts'
import type { AnyAlternative } from './alternatives.ts'

/** `V` is `never` for a member that was cleared. A conditional type, so that editors print the object. */
export type Fact<K, V> = K extends PropertyKey ? { [Member in K]: V } : never

/** In a fact, stands for a collection to which an adder gave these arguments. */
export type Added<Arguments> = { '(added)': Arguments }

/** The state `Set` without its facts on the members `K`. */
export type Forgetting<Set, K> = Set extends object ? (keyof Set extends K ? never : Set) : Set

/** For each of the alternatives `A` that has the member `K`, whether it takes a `V` for it. */
export type Takes<A extends AnyAlternative, K, V> = [V] extends [never]
  ? Spares<A, K>
  : [V] extends [Added<infer Arguments>]
    ? IsAny<V> extends true
      ? TakesValue<A, K, V>
      : TakesItem<A, K, Arguments>
    : TakesValue<A, K, V>

type TakesValue<A extends AnyAlternative, K, V> = A extends unknown
  ? K extends A['members']
    ? Fits<V, A['type'][K]>
    : never
  : never

type TakesItem<A extends AnyAlternative, K, Arguments> = A extends unknown
  ? K extends A['members']
    ? Fits<Arguments, ItemArguments<CollectionIn<A['values'][K]>>>
    : never
  : never

type Spares<A extends AnyAlternative, K> = A extends unknown ? (K extends A['required'] ? false : true) : never

type Fits<V, Type> = [V] extends [Type] ? true : false

/** The members whose facts the alternative `A` does not take. */
export type Refused<A extends AnyAlternative, Facts> = Facts extends unknown
  ? Takes<A, keyof Facts, Facts[keyof Facts]> extends true
    ? never
    : keyof Facts
  : never

/**
 * What there is to note when the member `K` is given a `V`: one tuple for each state that may follow. There are several
 * if none of the alternatives `Left` takes all of a union. It goes by `All` of them, which overrides may bring back.
 */
export type Learnt<All extends AnyAlternative, Left extends AnyAlternative, K, V> =
  Takes<All, K, V> extends true ? [never] : true extends Takes<Left, K, V> ? [Fact<K, V>] : Apart<K, V>

type Apart<K, V> = [V] extends [never] ? [Fact<K, V>] : V extends unknown ? [Fact<K, V>] : never
