import type { Converters, Draft, FromMembers, FromStart, Settled } from './callbacks.ts'
import type { Unless } from './errors.ts'
import type { Get, InheritedName, KeysOf, Members, Spellings } from './keys.ts'
import type {
  AwaitableProblem,
  ConstantsProblem,
  FillingProblem,
  FlagsProblem,
  GroupsProblem,
  ListProblem,
  MapProblem,
  NameClash,
  NameProblem,
  NestedProblem,
  OnlyMembers,
  VariantsProblem,
  WithoutProblem,
} from './option-checks.ts'

/**
 * The options for the members `T` of the type `Whole`, which differs from `T` if it is a union.
 * `O` is the options as written, which `tsc` knows only after it has typed their
 * callbacks. Before that it knows `Early`, the options that hold no callback, and the names of the `Fields` and of the
 * members that are `Derived` by `defaultsFrom` or `computed`.
 */
export interface Options<in out T, in out Whole, in out O, in out Early, in out Fields, in out Derived> {
  /** The names of a positional function's parameters, in order. */
  params?: Unless<ListProblem<'params', Get<O, 'params'>>, readonly string[]>
  /** Makes members optional. Each value is evaluated at the finish, anew, and only if it is needed. */
  defaults?: Defaults<T, Get<O, 'defaults'>>
  /** Defaults that are worked out from other members. */
  defaultsFrom?: Unless<
    FillingProblem<Whole, O, 'defaultsFrom'>,
    ByMember<T, O, 'defaultsFrom', FromMembers<T, Settled<Whole, Early, Fields | Derived>>>
  >
  /** Members with no setter, which are worked out at the finish. */
  computed?: Unless<
    FillingProblem<Whole, O, 'computed'>,
    ByMember<T, O, 'computed', FromMembers<T, Settled<Whole, Early, Fields | Derived>>>
  >
  /** Members that are worked out at the start. Only custom methods can read or overwrite them. */
  fields?: Unless<FillingProblem<Whole, O, 'fields'>, ByMember<T, O, 'fields', FromStart<T, Early, Fields>>>
  /** Required members whose type is one literal, which are filled in and have no setter. `true` means all of them. */
  constants?: Unless<
    FillingProblem<Whole, O, 'constants'> | ConstantsProblem<T, Get<O, 'constants'>>,
    ListOrAll<T, O, 'constants'>
  >
  /** Fields of a class that are members too, and are assigned after it is constructed. `true` means the writable ones. */
  assign?: ListOrAll<T, O, 'assign'>
  /** Optional members that must be set, or `true` for all of them. */
  required?: Unless<FillingProblem<Whole, O, 'required'>, ListOrAll<T, O, 'required'>>
  /** Members that may be set again, or `true` for all. The last value wins. */
  overwritable?: ListOrAll<T, O, 'overwritable'>
  /** Members that get a `getName()` once they are set, or `true` for all. */
  getters?: ListOrAll<T, O, 'getters'>
  /** Boolean members that are `false` unless set, and whose setter needs no argument. `true` means all of them. */
  flags?: Unless<FillingProblem<Whole, O, 'flags'>, Unless<FlagsProblem<T, Get<O, 'flags'>>, ListOrAll<T, O, 'flags'>>>
  /** Members that get a method for every string in their type. `true` means each union of string literals. */
  variants?: Unless<VariantsProblem<T, Get<O, 'variants'>> | NameClash<Draft<Whole, O>>, ListOrAll<T, O, 'variants'>>
  /** Members whose setter only custom methods can call, or `true` for all. */
  hidden?: ListOrAll<T, O, 'hidden'>
  /** The setter takes the function's parameters and stores its result. */
  convert?: ByMember<T, O, 'convert', Converters<T, O>>
  /** The setter also takes a callback, which completes a builder from this start function. */
  nested?: ByMember<T, O, 'nested', NestedStarts<T, Get<O, 'nested'>, Get<O, 'each'>>>
  /** Names a method that adds one item to an array, `Set`, `Map` or record. */
  each?: ByMember<T, O, 'each', Record<keyof T, string>>
  /** Renames a member's setter, `maybe` setter and getter. */
  rename?: ByMember<T, O, 'rename', Record<keyof T, string>>
  /** Puts the names of the methods in camel case: `max_tokens` gives `maxTokens` and `maybeMaxTokens`. */
  camelCase?: true
  /** Stands before the names of the plain setters: `'set'` gives `setName`. */
  prefix?: Unless<NameProblem<'prefix', Get<O, 'prefix'>>, string>
  /** Members with `?` that get a `withoutName()`, which leaves them out, default and all. `true` means all of them. */
  without?: Unless<WithoutProblem<T, Get<O, 'without'>>, ListOrAll<T, O, 'without'>>
  /** Members that are arguments of the start function, in this order. */
  start?: Unless<FillingProblem<Whole, O, 'start'>, List<T, O, 'start'>>
  /** Members that are arguments of the finisher, in this order. */
  finish?: Unless<FillingProblem<Whole, O, 'finish'>, List<T, O, 'finish'>>
  /** Renames the finisher. */
  finishName?: Unless<NameProblem<'finishName', Get<O, 'finishName'>>, string>
  /** How many members of each list may or must be set. */
  groups?: Unless<GroupsProblem<Get<O, 'groups'>>, readonly Group<Name<T>>[]>
  /** If the key is set, the listed members must be set too. */
  requires?: ByMember<T, O, 'requires', Record<keyof T, readonly Name<T>[]>>
  /** Checks the settled members, and adds `tryBuild()` or `tryCall()`. A function or a Standard Schema. */
  validate?: Validator<Settled<Whole, Early, Fields | Derived>>
  /** Adds `buildFrom(base)` or `callFrom(base)`, which takes what is not set from `base`. */
  buildFrom?: true
  /** Adds `buildWith(overrides)` or `callWith(overrides)`, whose overrides win over what is set. */
  buildWith?: true
  /** Adds `buildList(count, overrides?)` or `callList(count, overrides?)`, which finishes `count` times. */
  buildList?: true
  /** Adds `from(base)`, under that name or this one, which gives a complete builder that starts from `base`. */
  from?: Unless<NameProblem<'from', Get<O, 'from'>>, true | string>
  /** A complete builder can be awaited, which finishes it. */
  awaitable?: Unless<AwaitableProblem<Whole, O>, true>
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
  ((members: T) => void | undefined | string | readonly string[]) | { readonly '~standard': StandardSchema }

interface StandardSchema {
  readonly validate: (value: unknown) => unknown
  readonly version?: unknown
  readonly vendor?: unknown
  readonly types?: unknown
}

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

type NestedStarts<T, Given, Adders> = {
  [K in keyof T]-?: Unless<
    NestedProblem<Required<T>[K], Get<Given, Spellings<K>>, Get<Adders, Spellings<K>>>,
    (...args: never) => unknown
  >
}
