// The members that `flags`, `variants` and `constants` apply to. For `true`, that depends on each member's type.
import type { Get, Identical, IsUnion, ItemsOf, KeysOf, Members, Named, RequiredMembers } from './keys.ts'

/** The members that have no setter, by the options `O` as written. */
type NoSetter<O> = ItemsOf<Get<O, 'start' | 'finish'>> | KeysOf<Get<O, 'computed' | 'fields'>>

type MembersExcept<T, Names> = Exclude<Members<T>, Named<T, Names>>

export type Flags<T, O> = 'flags' extends keyof O
  ? O['flags'] extends true
    ? Booleans<T, MembersExcept<T, NoSetter<O> | ItemsOf<Get<O, 'required'>> | KeysOf<Get<O, 'convert' | 'nested'>>>>
    : Named<T, ItemsOf<O['flags']>>
  : never

type Booleans<T, K> = K extends unknown ? (Identical<NonNullish<T, K>, [boolean]> extends true ? K : never) : never

export type NonNullish<T, K> = K extends keyof T ? [NonNullable<T[K]>] : never

export type Variants<T, O> = 'variants' extends keyof O
  ? O['variants'] extends true
    ? LiteralUnions<T, MembersExcept<T, NoSetter<O> | KeysOf<Get<O, 'nested'>> | Constants<T, O>>>
    : Named<T, ItemsOf<O['variants']>>
  : never

type LiteralUnions<T, K> = K extends unknown ? (Identical<HoldsLiterals<T, K>, [true]> extends true ? K : never) : never

type HoldsLiterals<T, K> = K extends keyof T ? [IsStringLiteral<NonNullable<T[K]>>] : never

// A pattern or `string` makes an index signature, which `{}` satisfies. An enum does not take its own value.
type IsStringLiteral<V> = V extends string ? ({} extends Record<V, 0> ? false : `${V}` extends V ? true : false) : false

export type Constants<T, O> = 'constants' extends keyof O
  ? O['constants'] extends true
    ? OneLiteral<T, Exclude<RequiredMembers<T>, Named<T, Mentioned<O>>>>
    : Named<T, ItemsOf<O['constants']>>
  : never

/** The members that options name, other than `defaults`, whose keys may have come from a spread. */
type Mentioned<O> =
  | ItemsOf<
      Get<O, 'required' | 'overwritable' | 'getters' | 'flags' | 'variants' | 'hidden' | 'without' | 'start' | 'finish'>
    >
  | KeysOf<Get<O, 'defaultsFrom' | 'computed' | 'fields' | 'convert' | 'nested' | 'each' | 'rename' | 'requires'>>
  | ItemsOf<Get<Get<O, 'requires'>, PropertyKey> | Get<ItemsOf<Get<O, 'groups'>>, 'of'>>

/** Those of the members `K` whose type is one literal. */
export type OneLiteral<T, K> = K extends keyof T
  ? Identical<HoldsOneLiteral<T, K>, [true]> extends true
    ? K
    : never
  : never

type HoldsOneLiteral<T, K> = K extends keyof T ? [IsOneLiteral<T[K]>] : never

type IsOneLiteral<V> = true extends IsUnion<V> ? false : IsLiteral<V>

type IsLiteral<V> = V extends string | number
  ? {} extends Record<V, 0>
    ? false
    : true
  : V extends bigint
    ? bigint extends V
      ? false
      : true
    : V extends boolean | null
      ? true
      : false
