// The typestate. Everything that leads from one state to the next is here, as these types refer to each other.
import type { Base, PositionalArguments, Stored } from './arguments.ts'
import type { AnyDefinition } from './definition.ts'
import type { AnyExtras, Extras, Offers } from './extras.ts'
import type { Finish, Thenable, TryFinish, WhenComplete } from './finishers.ts'
import type { MemberName, Unset } from './keys.ts'
import type { HasValue } from './markers.ts'

/**
 * The key of a builder's state, which exists only in its type. A well-known symbol is the same in every copy of these
 * declarations, as a symbol of our own would not be, and editors do not offer it.
 */
export type StateKey = typeof Symbol.species

/** A builder of the definition `D` on which the members `Set` have been set. Name one with `BuilderOf`. */
export type Builder<D extends AnyDefinition, Set extends PropertyKey> = {
  // One state passes for another only if it has the same members set, or more that may be overwritten.
  readonly [K in StateKey]: {
    definition: D
    alreadySet: (member: Set) => void
    cannotBeSetAgain: Exclude<Set, Exclude<D['overwritable'], D['ruled']> | HasValue<D['mayHaveValue']>>
  }
} & Setters<D, Set, D['values'], Unset<D['byName'], Set>[D['ordinary']]> &
  Methods<D, Set, D['entries'], Unset<D['maybeNames'], Set>[D['maybeOnce']] | D['finisher']> &
  Further<D, Set, Extras<D>>[D['further']]

type Setters<D extends AnyDefinition, Set extends PropertyKey, Values, Open extends keyof Values> = {
  readonly [K in Open]: (value: Values[K]) => Builder<D, Set | K>
}

interface Further<in out D extends AnyDefinition, in out Set extends PropertyKey, in out X extends AnyExtras> {
  nothing: unknown
  extras: Methods<D, Set, X['entries'], Offers<D, X, Set & X['watched']>[X['rows']]>
  /** Where a builder has no method called `constructor`, the one that every object inherits would take the call. */
  inherited: this['extras'] & { readonly [K in D['inherited']]: unknown }
}

/** The start function of the definition `D`. `This` is the receiver that a method builder needs. */
export type Start<D extends AnyDefinition, This> = (
  this: This,
  ...args: PositionalArguments<D, 'start'>
) => Builder<D, never>

// With no `as`, each method keeps the link to its member that its entry has.
type Methods<
  D extends AnyDefinition,
  Set extends PropertyKey,
  Entries extends Record<any, any>,
  Names extends keyof Entries,
> = {
  readonly [Name in Names]: Signatures<D, Set, Entries[Name]>[Entries[Name]['signature']]
}

/** The type of the method that has the entry `E`, for each kind of entry. */
interface Signatures<
  in out D extends AnyDefinition,
  in out Set extends PropertyKey,
  in out E extends Record<any, any>,
> {
  step: (...args: E['takes']) => Builder<D, Set | E['sets']>
  custom: (...args: E['takes']) => Builders<D, Set, E['sets']>
  getter: () => HasValue<E['member']> extends Set ? D['values'][E['member']] : Stored<D, E['member']>
  finish: WhenComplete<D, Set, Finish<D>>
  try: WhenComplete<D, Set, TryFinish<D>>
  finishFrom: (base: Base<D, Set>) => D['result']
  then: Thenable<D>['then']
}

type Builders<D extends AnyDefinition, Set extends PropertyKey, Sets> = Sets extends [infer K extends MemberName]
  ? Builder<D, Set | K>
  : never
