// What is wrong with an option's value `V`, as a sentence for `tsc` to print, or `never` if nothing is.
import type { StateKey } from './builder.ts'
import type { Draft } from './callbacks.ts'
import type { Get, ItemsOf, KeysOf, MemberName, Members, Named, Opaque, RequiredMembers, Spellings } from './keys.ts'
import type { MayBeUndefined } from './settings.ts'

type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never

/** Whether the type leaves open which name or count the macro will read from the source. */
type IsWide<V> =
  true extends IsUnion<V> ? true : V extends PropertyKey ? ({} extends Record<V, 0> ? true : false) : false

type IsWideList<V> =
  true extends IsUnion<V>
    ? true
    : V extends readonly unknown[]
      ? number extends V['length']
        ? true
        : IsUnion<V['length']> | { [I in keyof V]: IsWide<V[I]> }[number]
      : false

type HasOpenKeys<V> = [keyof V] extends [RequiredMembers<V>] ? IsUnion<V> : true

type HasWideValues<V> = { [K in keyof V]: IsWide<V[K]> | IsWideList<V[K]> }[keyof V]

/** The macro does not read these options' values, so they may be any expression. */
type OfFunctions = 'defaultsFrom' | 'computed' | 'fields' | 'convert' | 'nested'

type AsConst<Option extends string, Wide> = true extends Wide
  ? `The type of '${Option}' is too wide to tell what it holds: write it in place, or add 'as const' and no annotation`
  : never

export type NameProblem<Option extends string, V> = AsConst<Option, IsWide<V>>

export type ListProblem<Option extends string, V> = [V] extends [never] ? never : AsConst<Option, IsWideList<V>>

export type MapProblem<Option extends string, V> = [V] extends [never]
  ? never
  : Option extends OfFunctions
    ? AsConst<Option, HasOpenKeys<V>> | UndefinedEntry<V, keyof V>
    : AsConst<Option, HasOpenKeys<V> | HasWideValues<V>>

type UndefinedEntry<V, K> = K extends keyof V & MemberName
  ? MayBeUndefined<V[K]> extends true
    ? `The function for '${K}' may be undefined: give it one that is always there`
    : never
  : never

/** A builder whose type lacks a member that the defaults may yet hold would be thenable without its type saying so. */
export type AwaitableProblem<T, O> = 'awaitable' extends keyof O
  ? PerhapsFilled<
      Exclude<Named<T, KeysOf<Get<O, 'defaults'>>>, Named<T, ItemsOf<Get<O, 'required'>>>> & Draft<T, O>['needed']
    >
  : never

type PerhapsFilled<K> = K extends MemberName
  ? `awaitable must know when a builder is complete, but the default for '${K}' may be missing: make sure of it, or list it in required`
  : never

export type GroupsProblem<V> = [V] extends [never] ? never : ListProblem<'groups', V> | GroupProblem<ItemsOf<V>>

type GroupProblem<Group> = Group extends unknown
  ? MapProblem<'groups', { [K in keyof Group as Group[K] extends undefined ? never : K]: Group[K] }>
  : never

/**
 * `tsc` finds a misspelt key, and suggests the right one, only in an object literal. For an object declared elsewhere,
 * this demands a property whose name says what is wrong.
 */
export type OnlyMembers<T, V> = KeysOf<V> extends Members<T> ? unknown : Opaque<Strangers<T, V>>

type Strangers<T, V> = V extends unknown
  ? { [K in Exclude<keyof V, Spellings<Members<T>>> as `${K & MemberName} is not a member`]: never }
  : never

export type FlagsProblem<T, V> = NotBoolean<T, Named<T, ItemsOf<V>>>

type NotBoolean<T, K> = K extends keyof T & (string | number)
  ? boolean extends T[K]
    ? never
    : `'${K}' cannot be a flag, as it does not take both true and false`
  : never

/** `Value` is the member's type, and `V` the start function given for it. */
export type NestedProblem<Value, V> = [V] extends [never]
  ? never
  : CanBeFunction<NonNullable<Value>> extends true
    ? 'A member that can hold a function cannot be nested: its setter would take the function for a callback'
    : V extends (this: void) => { [K in StateKey]: { definition: infer D } }
      ? D extends { finisher: 'build'; result: Value }
        ? [ItemsOf<Get<Get<D, 'settings'>, 'finish'>> & Get<D, 'mandatory'>] extends [never]
          ? never
          : 'A nested builder must finish with build() and no arguments'
        : "A nested builder must finish with build(), and give a value of the member's type"
      : 'nested takes the start function of a builder, and it must need no arguments'

type CanBeFunction<V> = [Extract<V, Function>] extends [never]
  ? [keyof V] extends [never]
    ? TakesFunctions<V>
    : false
  : true

type TakesFunctions<V> = (() => void) extends V ? true : false
