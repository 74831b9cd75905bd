// The typestate. Everything that leads from one state to the next is here, as these types refer to each other.
import type { PositionalArguments, Stored } from './arguments.ts'
import type { Base, ForEach, Overrides, Returned } from './bases.ts'
import type { AnyDefinition } from './definition.ts'
import type { AnyEntry } from './entries.ts'
import type { AnyExtras, Extras, Offers } from './extras.ts'
import type { Finish, Lacking, Then, Tried, WhenComplete } from './finishers.ts'
import type { Unset } from './keys.ts'
import type { Copied, HasValue, SetWhole, StateKey } from './markers.ts'
import type { Setting } from './roles.ts'
import type { Differs } from './unions/alternatives.ts'
import type { Clear, ResultWith, UnionFinish } from './unions/endings.ts'
import type { Added, Fact, Learnt } from './unions/facts.ts'
import type { Anything, Inferring, InState, Once } from './unions/generic.ts'
import type { AfterMethod, Both, Given, Possible, Started } from './unions/narrowing.ts'
import type { AnyState, ExtraNames, Overriding, State, WhenFitting } from './unions/state.ts'
import type { ArgumentValue, ConvertedValue, Source, Stepped, VariantValue } from './unions/steps.ts'
import type { AnyView, View } from './unions/view.ts'

/** A builder of the definition `D` on which the members `Set` have been set. Name one with `BuilderOf`. */
export type Builder<D extends AnyDefinition, Set extends D['marks']> = {
  // One state passes for another only if it has the same members set, or more that may be overwritten.
  readonly [K in StateKey]: {
    definition: D
    alreadySet: (member: Exclude<Set, object>) => void
    cannotBeSetAgain: Exclude<Set, Exclude<D['overwritable'], D['ruled']> | HasValue<D['mayHaveValue']>>
  }
} & Setters<D, Set, D['values'], Unset<D['byName'], Set>[D['ordinary']]> &
  Methods<D, Set, D['entries'], Unset<D['names'], Set>[D['namedKeys']]> &
  Further<D, Set, Extras<D>>[D['further']]

/** The start function of the definition `D`. `This` is the receiver that a method builder needs. */
export type Start<D extends AnyDefinition, This> = (
  this: This,
  ...args: PositionalArguments<D, 'start'>
) => Builder<D, never>

/** The start function of a union whose `start` members tell its alternatives apart. */
export type UnionStart<D extends AnyDefinition, This> = <Values extends Anything[]>(
  this: This,
  ...values: Inferring<Values, PositionalArguments<D, 'start'>>
) => Builders<D, Started<D, Setting<D, 'start'>, Values>>

/** A union of builders, one for each of the `States` in tuples. */
export type Builders<D extends AnyDefinition, States> = States extends [infer Set extends D['marks']]
  ? Builder<D, Set>
  : never

// Most setters are these, which need no entry. Mapping over keys of the members' type keeps their documentation.
type Setters<D extends AnyDefinition, Set extends D['marks'], Values, Open extends keyof Values> = {
  readonly [K in Open]: (value: Values[K]) => Builder<D, Set | K>
}

/** The rest of a builder's methods, by what its definition has `further`. */
interface Further<in out D extends AnyDefinition, in out Set extends D['marks'], in out X extends AnyExtras> {
  nothing: unknown
  extras: Methods<D, Set, X['entries'], Offers<D, X, Set & X['watched']>[X['rows']]>
  union: UnionMethods<D, Set, View<D, Possible<D, Set>>>
  /** Where a builder has no method called `constructor`, the one that every object inherits would take the call. */
  inherited: this[D['alternatives'] extends never ? 'extras' : 'union'] & { readonly [K in D['inherited']]: unknown }
}

// With no `as`, each method keeps the link to its member that its entry has.
type Methods<D extends AnyDefinition, Set extends D['marks'], Entries extends AnyEntry, Names extends keyof Entries> = {
  readonly [Name in Names]: Signatures<D, Set, Entries[Name]>[Entries[Name]['signature']]
}

/** The type of the method that has the entry `E`, for each kind of entry. */
interface Signatures<in out D extends AnyDefinition, in out Set extends D['marks'], in out E extends AnyEntry> {
  step: (...args: E['takes']) => Builder<D, Set | E['sets']>
  renamed: (value: D['values'][E['member']]) => Builder<D, Set | E['member']>
  custom: (...args: E['takes']) => Builders<D, Both<[Set | Wholes<D, E>], E['sets']>>
  getter: () => HasValue<E['member']> extends Set ? D['values'][E['member']] : Stored<D, E['member']>
  from: (base: Base<D, D['needed']>) => Builder<D, Copied>

  finish: WhenComplete<D, Set, Finish<PositionalArguments<D, 'finish'>, D['result']>>
  validate: WhenComplete<D, Set, Finish<PositionalArguments<D, 'finish'>, Tried<D['result']>>>
  buildFrom: (base: Base<D, Lacking<D, Set>>) => D['result']
  buildWith: (overrides: Overrides<D, Lacking<D, Set>>) => D['result']
  // Not a tuple of parameters: on a union of builders, `tsc` would forget that the overrides are required.
  buildList: [Lacking<D, Set>] extends [never]
    ? (count: number, overrides?: ForEach<Overrides<D, never>>) => D['result'][]
    : (count: number, overrides: ForEach<Overrides<D, Lacking<D, Set>>>) => D['result'][]
  awaitable: Then<D['result']>
}

/** A custom method that calls another must know which collections that one sets whole. */
type Wholes<D extends AnyDefinition, E extends AnyEntry> = SetWhole<E['once'] & D['notedWhole'] & D['emptied']>

/** A builder of a union has the methods of the view `V` of the alternatives that are left. */
type UnionMethods<D extends AnyDefinition, Set extends D['marks'], V extends AnyView> = V extends unknown
  ? NarrowingSetters<D, Set, V['rivals'], V['values'], Unset<V['byName'], Set>[V['ordinary']]> &
      NarrowingMethods<
        D,
        Set,
        V,
        V['allEntries'],
        Unset<V['names'], Set>[V['namedKeys']] | ExtraNames<D, Set, V>[V['further']]
      >
  : never

type NarrowingSetters<
  D extends AnyDefinition,
  Set extends D['marks'],
  Rivals extends Record<any, any>,
  Values,
  Open extends keyof Values,
> = {
  readonly [K in Open]: Differs<Rivals[K]> extends never
    ? (value: Values[K]) => Builder<D, Set | K>
    : <V extends Anything>(value: Inferring<V, Values[K]>) => After<D, Set | K, K, V>[Once<V>]
}

type NarrowingMethods<
  D extends AnyDefinition,
  Set extends D['marks'],
  V extends AnyView,
  Entries extends AnyEntry,
  Names extends keyof Entries,
> = {
  readonly [Name in Names]: UnionSignatures<D, Set, State<D, Set, V>, Entries[Name], Name>[Entries[Name]['signature']]
}

/** `Signatures`, for a union in the state `S`. */
interface UnionSignatures<
  in out D extends AnyDefinition,
  in out Set extends D['marks'],
  in out S extends AnyState,
  in out E extends AnyEntry,
  in out Name,
> {
  step: UnionSteps<D, Stepped<D, Set, E>, E, E['member'], Name>[Source<D, S['view'], E>]
  renamed: this['step']
  custom: (...args: E['takes']) => Builders<D, AfterMethod<D, Set | Wholes<D, E>, E['sets']>>
  // What an overwritable member holds for now need not suit the alternatives that are left.
  getter: Signatures<E['member'] extends D['overwritable'] ? D : S['view'], Set, E>['getter']
  from: <V extends Anything>(
    base: Inferring<V, S['open']['copy']>,
  ) => InState<Set, Builders<D, Copies<Set, V>>>[Once<V>]

  finish: WhenFitting<S, UnionFinish<D, Set, S['complete'], 'finish'>>
  validate: WhenFitting<S, UnionFinish<D, Set, S['complete'], 'validate'>>
  buildFrom: <V extends Anything>(
    base: Inferring<V, S['undecided']['base']>,
  ) => InState<Set, ResultWith<S['undecided'], 'base', V>>[Once<V>]
  buildWith: <V extends Anything>(
    overrides: Inferring<V, Overriding<S, V>['overrides']>,
  ) => InState<Set, ResultWith<Overriding<S, V>, 'overrides', V>>[Once<V>]
  buildList: [Clear<S['open'], 'lacking'>] extends [never]
    ? <V extends Anything = {}>(count: number, overrides: ListOverrides<S, V>) => ListResult<Set, S, V>
    : <V extends Anything = {}>(count: number, overrides?: ListOverrides<S, V>) => ListResult<Set, S, V>
  awaitable: Then<S['complete']['result']>
}

type ListOverrides<S extends AnyState, V> = Inferring<V, ForEach<Overriding<S, Returned<V>>['overrides']>>

type ListResult<Set, S extends AnyState, V> = InState<
  Set,
  ResultWith<Overriding<S, Returned<V>>, 'overrides', Returned<V>>[]
>[Once<V>]

type Copies<Set, Base> = Base extends unknown ? [Set | Copied | Fact<Copied, Base>] : never

/** The type of a setter, variant or adder of the member `K`, for each `Source`. It leads to the state `Set`. */
interface UnionSteps<D extends AnyDefinition, Set extends D['marks'], E extends AnyEntry, K, Name> {
  irrelevant: (...args: E['takes']) => Builder<D, Set>
  cleared: () => Builders<D, Both<[Set], Learnt<D['alternatives'], D['alternatives'], K, never>>>
  variant: () => After<D, Set, K, VariantValue<D, K, Name>>['is']
  converter: (...args: E['takes']) => After<D, Set, K, ConvertedValue<D, E>>['is']
  argument: <V extends Anything>(
    value: Inferring<V, E['takes'][0]>,
  ) => After<D, Set, K, ArgumentValue<D, K, V>>[Once<V>]
  flag: (() => After<D, Set, K, true>['is']) & this['argument']
  item: <V extends Anything>(
    item: Inferring<V, E['takes'][0]>,
  ) => After<D, Set, K, Added<[ArgumentValue<D, K, V>]>>[Once<V>]
  entry: <V extends Anything>(
    key: E['takes'][0],
    value: Inferring<V, E['takes'][1]>,
  ) => After<D, Set, K, Added<[E['takes'][0], ArgumentValue<D, K, V>]>>[Once<V>]
}

/** The builders in the state `Set` whose member `K` has just been given a `V`. */
interface After<in out D extends AnyDefinition, in out Set extends D['marks'], in out K, in out V> {
  is: Builders<D, Both<[Set], Given<D, Set, K, V>>>
}
