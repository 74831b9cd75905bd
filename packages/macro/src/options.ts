import type { Converters, FromMembers, FromStart, Settled } from './callbacks.ts'
import type { Unless } from './errors.ts'
import type { Get, InheritedName, KeysOf, Members, Spellings } from './keys.ts'
import type {
  AwaitableProblem,
  FlagsProblem,
  GroupsProblem,
  ListProblem,
  MapProblem,
  NameProblem,
  NestedProblem,
  OnlyMembers,
} from './option-checks.ts'

/**
 * The options for the members `T`. `O` is the options as written, which `tsc` knows only after it has typed their
 * callbacks. Before that it knows `Early`, the options that hold no callback, and the names of the `Fields`.
 */
export interface Options<in out T, in out O, in out Early, in out Fields> {
  /** The names of a positional function's parameters, in order. */
  params?: Unless<ListProblem<'params', Get<O, 'params'>>, readonly string[]>
  /** Makes members optional. Each value is evaluated at the finish, anew, and only if it is needed. */
  defaults?: Defaults<T, Get<O, 'defaults'>>
  /** Defaults that are worked out from other members. */
  defaultsFrom?: ByMember<T, O, 'defaultsFrom', FromMembers<T, Settled<T, Early>>>
  /** Members with no setter, which are worked out at the finish. */
  computed?: ByMember<T, O, 'computed', FromMembers<T, Settled<T, Early>>>
  /** Members that are worked out at the start. Only custom methods can read or overwrite them. */
  fields?: ByMember<T, O, 'fields', FromStart<T, Early, Fields>>
  /** Optional members that must be set, or `true` for all of them. */
  required?: ListOrAll<T, O, 'required'>
  /** Members that may be set again, or `true` for all. The last value wins. */
  overwritable?: ListOrAll<T, O, 'overwritable'>
  /** Members that get a `getName()` once they are set, or `true` for all. */
  getters?: ListOrAll<T, O, 'getters'>
  /** Boolean members that are `false` unless set, and whose setter needs no argument. `true` means all of them. */
  flags?: Unless<FlagsProblem<T, Get<O, 'flags'>>, ListOrAll<T, O, 'flags'>>
  /** Members, each a union of string literals, that get a method for every value. `true` means all of them. */
  variants?: ListOrAll<T, O, 'variants'>
  /** Members whose setter only custom methods can call, or `true` for all. */
  hidden?: ListOrAll<T, O, 'hidden'>
  /** The setter takes the function's parameters and stores its result. */
  convert?: ByMember<T, O, 'convert', Converters<T, O>>
  /** The setter also takes a callback, which completes a builder from this start function. */
  nested?: ByMember<T, O, 'nested', NestedStarts<T, Get<O, 'nested'>>>
  /** Names a method that adds one item to an array, `Set`, `Map` or record. */
  each?: ByMember<T, O, 'each', Record<keyof T, string>>
  /** Renames a member's setter, `maybe` setter and getter. */
  rename?: ByMember<T, O, 'rename', Record<keyof T, string>>
  /** Members that are arguments of the start function, in this order. */
  start?: List<T, O, 'start'>
  /** Members that are arguments of the finisher, in this order. */
  finish?: List<T, O, 'finish'>
  /** Renames the finisher. */
  finishName?: Unless<NameProblem<'finishName', Get<O, 'finishName'>>, string>
  /** How many members of each list may or must be set. */
  groups?: Unless<GroupsProblem<Get<O, 'groups'>>, readonly Group<Name<T>>[]>
  /** If the key is set, the listed members must be set too. */
  requires?: ByMember<T, O, 'requires', Record<keyof T, readonly Name<T>[]>>
  /** Checks the settled members, and adds `tryBuild()` or `tryCall()`. A function or a Standard Schema. */
  validate?: Validator<Settled<T, Early>>
  /** Adds `buildFrom(base)` or `callFrom(base)`, which takes what is not set from `base`. */
  buildFrom?: true
  /** A complete builder can be awaited, which finishes it. */
  awaitable?: Unless<AwaitableProblem<T, O>, true>
  /** `String(builder)` and `console.log(builder)` show the members set so far. */
  inspect?: true
}

type Name<T> = Spellings<Members<T>>

type List<T, O, Option extends string> = Unless<ListProblem<Option, Get<O, Option>>, readonly Name<T>[]>

type ListOrAll<T, O, Option extends string> = Unless<ListProblem<Option, Get<O, Option>>, true | readonly Name<T>[]>

interface Group<Member> {
  of: readonly Member[]
  exactly?: number
  atLeast?: number
  atMost?: number
}

export type Validator<T> =
  | ((members: T) => void | undefined | string | readonly string[])
  | { readonly '~standard': { readonly validate: (value: unknown) => unknown } }

/** An option that leaves out a member called `toString` still has the one that it inherits. */
export type Inherited<K, Given> = K extends InheritedName ? (K extends KeysOf<Given> ? never : Object[K]) : never

type Entries<T, Given, Values> = Values extends unknown
  ? { [K in keyof T]?: Values[K & keyof Values] | Inherited<K, Given> }
  : never

type ByMember<T, O, Option extends string, Values, Given = Get<O, Option>> = Unless<
  MapProblem<Option, Given>,
  Entries<T, Given, Values> & OnlyMembers<T, Given>
>

type Defaults<T, Given> = Entries<T, Given, { [K in keyof T]: T[K] | undefined }>

type NestedStarts<T, Given> = {
  [K in keyof T]-?: Unless<NestedProblem<Required<T>[K], Get<Given, Spellings<K>>>, (...args: never) => unknown>
}
