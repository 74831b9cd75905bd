// What the start function, setters, adders and finishers take, and what getters give.
import type { CollectionIn, ItemArguments } from './collections.ts'
import type { Get } from './keys.ts'
import type { ValueOrCallback } from './nested.ts'
import type { AnyRoles, Setting } from './roles.ts'

/** A definition, or one alternative of a union. */
type Demands = Record<'settings' | 'values' | 'mandatory', any>

type Value<D extends Demands, K> = Get<D['values'], K>

/** For an optional member, `undefined` means left out. */
type ValueOrLeftOut<D extends Demands, K> = K extends D['mandatory'] ? Value<D, K> : Value<D, K> | undefined

/** A rule counts a member when its setter is called, so that call must not be able to leave the member out. */
type Accepted<D extends AnyRoles, K> =
  K extends Exclude<D['ruled'], D['mandatory']> ? Value<D, K> & ({} | null) : Value<D, K>

export type SetterArguments<D extends AnyRoles, K> = K extends D['converted']
  ? Extract<Get<Setting<D, 'convert'>, K>, unknown[]>
  : K extends Exclude<D['nested'], D['collections']>
    ? [value: ValueOrCallback<Get<Setting<D, 'nested'>, K>, Accepted<D, K>>]
    : K extends D['flags']
      ? K extends D['ruled']
        ? [] | [value: Accepted<D, K>]
        : [value?: Value<D, K>]
      : [value: Accepted<D, K>]

export type MaybeArgument<A extends unknown[]> = Required<A>['length'] extends 1 ? A[0] | undefined : A | undefined

export type AdderArguments<D extends AnyRoles, K> = K extends D['nested']
  ? OrCallback<Items<D, K>, Get<Setting<D, 'nested'>, K>>
  : Items<D, K>

type Items<D extends AnyRoles, K> = ItemArguments<
  K extends D['mixed'] ? CollectionIn<Value<D, K>> : NonNullable<Value<D, K>>
>

type OrCallback<Arguments, Started> = Arguments extends [infer Key, infer Item]
  ? [key: Key, value: ValueOrCallback<Started, Item>]
  : Arguments extends [infer Item]
    ? [item: ValueOrCallback<Started, Item>]
    : never

/** What the member `K` holds once it is set: the result of its converter, and so of its getter. */
export type Stored<D extends AnyRoles, K> = K extends D['fields']
  ? Get<D['type'], K>
  : K extends D['ruled']
    ? Accepted<D, K>
    : ValueOrLeftOut<D, K>

/** The arguments for the members listed in `start` or `finish`. Optional ones at the end may be left off. */
export type PositionalArguments<D extends Demands, Option> = Option extends keyof D['settings']
  ? Trailing<D, D['settings'][Option]>
  : []

type Trailing<D extends Demands, List> = List extends [...infer Leading, infer Last]
  ? Last extends D['mandatory']
    ? Each<D, List>
    : [...Trailing<D, Leading>, ...Partial<Labelled<Leading['length'], ValueOrLeftOut<D, Last>>>]
  : []

type Each<D extends Demands, List> = List extends [...infer Leading, infer Last]
  ? [...Each<D, Leading>, ...Labelled<Leading['length'], ValueOrLeftOut<D, Last>>]
  : []

// A type cannot make a parameter's name from a string, so these go by position.
type Labelled<Index, V> = Index extends keyof Ordinals<V> ? Ordinals<V>[Index] : [further: V]

interface Ordinals<V> {
  0: [first: V]
  1: [second: V]
  2: [third: V]
  3: [fourth: V]
  4: [fifth: V]
  5: [sixth: V]
}
