// What is wrong with an option's value `V`, as a sentence for `tsc` to print, or `never` if nothing is.

import type { Draft } from './callbacks.ts'
import type { CollectionIn, ItemArguments, ItemIn } from './collections.ts'
import type {
  Get,
  IsUnion,
  ItemsOf,
  KeysOf,
  MemberName,
  Members,
  Named,
  Opaque,
  RequiredMembers,
  Spellings,
  StringLiterals,
} from './keys.ts'
import type { StateKey } from './markers.ts'
import type { BaseNames, VariantName } from './names.ts'
import type { IsRecursive } from './nested.ts'
import type { AnyRoles, Setting } from './roles.ts'
import type { OneLiteral } from './selections.ts'
import type { MayBeUndefined } from './settings.ts'
import type { Common, Merged } from './unions/alternatives.ts'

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

// A count that may be missing is a union with `undefined`.
type GroupProblem<Group> = Group extends unknown
  ? AsConst<
      'groups',
      | IsWideList<Get<Group, 'of'>>
      | IsWide<Get<Group, 'exactly'>>
      | IsWide<Get<Group, 'atLeast'>>
      | IsWide<Get<Group, 'atMost'>>
    >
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

export type ConstantsProblem<T, V> = NotConstant<
  Exclude<Named<T, ItemsOf<V>>, OneLiteral<T, Named<T, ItemsOf<V>> & RequiredMembers<T>>>
>

type NotConstant<K> = K extends MemberName
  ? `'${K}' cannot be a constant, as it is not a required member whose type is one literal`
  : never

export type VariantsProblem<T, V> = NoStrings<T, Named<T, ItemsOf<V>>>

type NoStrings<T, K> = K extends keyof T & MemberName
  ? [StringLiterals<T[K]>] extends [never]
    ? `'${K}' can have no variants, as there is no string literal in its type`
    : never
  : never

/** Real types have many a `{ type: 'text'; text: string }`, whose variant would have its setter's name. */
export type NameClash<D extends AnyRoles> = 'prefix' extends D['uses']
  ? never
  : Shared<
      VariantName<D['settings'], StringsIn<D['values'], D['settable'] & Setting<D, 'variants'>>>,
      Get<BaseNames<D['settings'], D['members']>, D['settable']>
    >

type StringsIn<T, K> = K extends keyof T ? StringLiterals<T[K]> : never

type Shared<Name, Others> = Name extends Others & string
  ? `A variant and a setter would both be called '${Name}': add a prefix for the setters, or rename the member`
  : never

export type WithoutProblem<T, V> = NotOptional<Named<T, ItemsOf<V>> & RequiredMembers<T>>

type NotOptional<K> = K extends MemberName ? `'${K}' cannot be left out, as it has no question mark` : never

/** For an option that fills the members `K`, or makes them arguments, where `T` may be a union. */
export type FillingProblem<T, O, Option extends string> =
  true extends IsUnion<T> ? NotCommon<Option, Exclude<Named<Merged<T>, NamesIn<Get<O, Option>>>, Common<T>>> : never

type NamesIn<V> = V extends readonly unknown[] ? V[number] : V extends object ? keyof V : never

type NotCommon<Option extends string, K> = K extends MemberName
  ? `${Option} needs a member that every alternative has, and some lack '${K}'`
  : never

/** `V` is the start function given for a member of the type `Value`, or for its items if it has an adder. */
export type NestedProblem<Value, V, Adder> = [V] extends [never]
  ? never
  : StartProblem<[Adder] extends [never] ? Value : ItemIn<ItemArguments<CollectionIn<Value>>>, V>

type StartProblem<Value, V> =
  CanBeFunction<NonNullable<Value>> extends true
    ? 'A member that can hold a function cannot be nested: its setter would take the function for a callback'
    : V extends (this: void) => infer Started
      ? BuilderProblem<Value, Started>
      : NotAStart

type NotAStart = 'nested takes the start function of a builder, and it must need no arguments'

// A recursive builder has no type yet. What it builds is checked where a callback completes it.
type BuilderProblem<Value, Started> =
  IsRecursive<Started> extends true
    ? never
    : Started extends { [K in StateKey]: { definition: infer D } }
      ? D extends { finisher: 'build'; result: Value }
        ? [ItemsOf<Get<Get<D, 'settings'>, 'finish'>> & Get<D, 'mandatory'>] extends [never]
          ? never
          : 'A nested builder must finish with build() and no arguments'
        : "A nested builder must finish with build(), and give a value of the member's type"
      : NotAStart

type CanBeFunction<V> = [Extract<V, Function>] extends [never]
  ? [keyof V] extends [never]
    ? TakesFunctions<V>
    : false
  : true

type TakesFunctions<V> = (() => void) extends V ? true : false
