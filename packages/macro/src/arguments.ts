// What the start function, setters, adders and finishers take, and what getters give.

import type { Flatten, Get, InheritedName, KeysOf } from './keys.ts'
import type { AnyRoles, Setting } from './roles.ts'

type Value<D extends AnyRoles, K> = Get<D['values'], K>

/** For an optional member, `undefined` means left out. */
type ValueOrLeftOut<D extends AnyRoles, K> = K extends D['mandatory'] ? Value<D, K> : Value<D, K> | undefined

/** A rule counts a member when its setter is called, so that call must not be able to leave the member out. */
type Accepted<D extends AnyRoles, K> =
  K extends Exclude<D['ruled'], D['mandatory']> ? Value<D, K> & ({} | null) : Value<D, K>

export type SetterArguments<D extends AnyRoles, K> =
  K extends KeysOf<Setting<D, 'convert'>>
    ? Extract<Get<Setting<D, 'convert'>, K>, unknown[]>
    : K extends KeysOf<Setting<D, 'nested'>>
      ? [value: NotAFunction<Accepted<D, K>> | NestedCallback<Get<Setting<D, 'nested'>, K>, Accepted<D, K>>]
      : K extends D['flags']
        ? K extends D['ruled']
          ? [] | [value: Accepted<D, K>]
          : [value?: Value<D, K>]
        : [value: Accepted<D, K>]

type NestedCallback<Started, V> = (builder: Started) => { build: () => V }

// A function has a `name` and a `length`, so an incomplete callback would pass for a value such as `{ name: string }`.
type NotAFunction<V> = V extends unknown ? ((() => void) extends V ? V & { caller?: never } : V) : never

export type MaybeArgument<A extends unknown[]> = Required<A>['length'] extends 1 ? A[0] | undefined : A | undefined

export type AdderArguments<D extends AnyRoles, K, Collection = NonNullable<Value<D, K>>> = [Collection] extends [
  ReadonlyMap<infer Key, infer Item>,
]
  ? [key: Key, value: Item]
  : [Collection] extends [Iterable<infer Item>]
    ? [item: Item]
    : Extract<Entries<Required<Collection>>, unknown[]>

type Entries<T> = { [K in keyof T]: [key: K, value: T[K]] }[keyof T]

export type Variant<D extends AnyRoles, K> = `${Value<D, K> & string}`

/** What the member `K` holds once it is set: the result of its converter, and so of its getter. */
export type Stored<D extends AnyRoles, K> = K extends D['fields']
  ? Get<D['type'], K>
  : K extends D['ruled']
    ? Accepted<D, K>
    : ValueOrLeftOut<D, K>

/** The arguments for the members listed in `start` or `finish`. Optional ones at the end may be left off. */
export type PositionalArguments<D extends AnyRoles, Option> = Option extends keyof D['settings']
  ? Trailing<D, D['settings'][Option]>
  : []

type Trailing<D extends AnyRoles, List> = List extends [...infer Leading, infer Last]
  ? Last extends D['mandatory']
    ? Each<D, List>
    : [...Trailing<D, Leading>, ...Partial<Labelled<Leading['length'], ValueOrLeftOut<D, Last>>>]
  : []

type Each<D extends AnyRoles, List> = List extends [...infer Leading, infer Last]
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

/** What `buildFrom` takes: it must hold each mandatory member that the builder lacks. */
export type Base<
  D extends AnyRoles,
  Set,
  Lacking extends PropertyKey = Exclude<D['mandatory'], Set | D['started']>,
> = Flatten<
  { readonly [K in Lacking]: Value<D, K> } & {
    readonly [K in Exclude<D['members'], Lacking>]?: Value<D, K> | Get<Object, K & InheritedName> | undefined
  }
>
