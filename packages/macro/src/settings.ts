// Boils the options down to what a builder's type depends on. The result is printed in errors and declaration
// files, so it holds names where it can, and never a default's value, a callback or a schema.
import type { Flatten, Get, HasStrictNulls, IsAny, IsUnion, ItemsOf, Named, RequiredMembers } from './keys.ts'
import type { Constants, Flags, Variants } from './selections.ts'
import type { Merged } from './unions/alternatives.ts'
import type { UnionSettings } from './unions/settings.ts'

export type Settings<T, O> = keyof O extends never
  ? {}
  : undefined extends O[keyof O & DataOption]
    ? SettingsOf<T, SwitchedOn<O>>
    : SettingsOf<T, O>

type SettingsOf<T, O> =
  true extends IsUnion<T> ? UnionSettings<T, O, Read<Merged<T>, O, Select<Merged<T>, O>>> : Read<T, O, Select<T, O>>

/** Their values are literals. A test of any other might have to wait for a type argument. */
type DataOption = Exclude<
  keyof Readers<unknown, unknown>,
  'defaults' | 'defaultsFrom' | 'computed' | 'fields' | 'convert' | 'nested' | 'validate'
>

/** `undefined` takes a shared option back. */
type SwitchedOn<O> = { [K in keyof O as K extends DataOption ? UnlessUndefined<K, O[K]> : K]: O[K] }

type UnlessUndefined<K, V> = IsAny<V> extends true ? K : [V] extends [undefined] ? never : K

type Read<T, O, Selected> = {
  -readonly [K in keyof O & (keyof Readers<T, unknown> | keyof Selected)]: K extends keyof Selected
    ? Selected[K]
    : Readers<T, O[K]>[K & keyof Readers<T, unknown>]
} & {}

// These depend on the members' types. As arguments they are fixed here: a later type argument must not make new ones.
type Select<T, O> = keyof O & keyof Selections<never, never, never> extends never
  ? {}
  : Selections<Flags<T, O>, Variants<T, O>, Constants<T, O>>

type Selections<FlagNames, VariantNames, ConstantNames> = {
  flags: FlagNames
  variants: VariantNames
  constants: ConstantNames
}

/** How each option's value `V` is read. Options that are not here change no method of the builder. */
interface Readers<in out T, in out V> {
  defaults: Named<T, Filled<T, V>>
  defaultsFrom: Named<T, keyof V>
  computed: Named<T, keyof V>
  fields: Named<T, keyof V>
  required: Selection<T, V>
  overwritable: Selection<T, V>
  getters: Selection<T, V>
  hidden: Selection<T, V>
  without: Selection<T, V>
  start: InOrder<T, V>
  finish: InOrder<T, V>
  convert: ByMember<T, { [K in keyof V]: V[K] extends (...args: infer A) => unknown ? A : never }>
  nested: ByMember<T, { [K in keyof V]: V[K] extends () => infer Started ? Started : never }>
  each: ByMember<T, V>
  rename: ByMember<T, V>
  requires: ByMember<T, { [K in keyof V]: Selection<T, V[K]> }>
  groups: Group<T, ItemsOf<V>>
  camelCase: true
  prefix: V
  finishName: V
  from: V
  validate: true
  buildFrom: true
  buildWith: true
  buildList: true
  awaitable: true
}

type ByMember<T, V> = { -readonly [K in keyof V as Named<T, K>]: V[K] } & {}

type Selection<T, V> = V extends true ? true : Named<T, ItemsOf<V>>

type InOrder<T, List> = { -readonly [I in keyof List]: Named<T, List[I]> }

// In a list of literals, TypeScript gives each group the keys of the others as `?: undefined`.
type Group<T, G> = G extends unknown
  ? Flatten<{
      -readonly [K in keyof G as G[K] extends undefined ? never : K]: K extends 'of' ? InOrder<T, G[K]> : G[K]
    }>
  : never

/** The keys for which `Defaults` certainly holds a value of the member's type. */
type Filled<T, Defaults, K = RequiredMembers<Defaults>> = K extends keyof Defaults
  ? MayBeUndefined<Defaults[K]> extends true
    ? undefined extends Get<T, Named<T, K>>
      ? K
      : never
    : K
  : never

export type MayBeUndefined<V> = undefined extends V ? (IsAny<V> extends true ? false : HasStrictNulls) : false
