import type { Entries } from './entries.ts'
import type { Get, Having, InheritedName, IsUnion } from './keys.ts'
import type { StateKey } from './markers.ts'
import type { BaseNames, DerivedNames } from './names.ts'
import type { Omitting, Roles } from './roles.ts'
import type { AllBoxes, Alternatives, Common, Differing, Merged } from './unions/alternatives.ts'

/**
 * Everything about a builder that stays the same along a chain: the type `T` that holds its members, the result `R`,
 * the finisher's usual name `F` and the settings `S`. Its properties are internal.
 */
export interface Definition<in out T, in out R, in out F extends string, in out S> extends Roles<Merged<T>, R, F, S> {
  /** `never` unless `T` is a union, whose methods come from the `View` of the alternatives that are left. */
  alternatives: true extends IsUnion<T> ? Alternatives<T> : never
  /** The types that the alternatives have for each member. */
  boxes: AllBoxes<this['alternatives']>
  /** Boxes for the members that an option may give a value which not every alternative takes. */
  differing: Differing<this['typedByOptions']>
  /** Has a value in every alternative, if it is not given one. A collection is empty only if all of them need it. */
  filledInAll: 'each' extends keyof S
    ? this['filled'] | (this['emptied'] & this['required'] & Common<T>)
    : this['filled']
  /** Stays absent in a copy if the base lacks it, whatever would fill it. */
  droppable: Omitting<this, Get<this['alternatives'], 'optional'>, this['fixed'] | Get<S, 'required'>>

  /** The members whose plain setter an option has changed. */
  special: keyof S & ('camelCase' | 'prefix') extends never
    ? this['settable'] & (this['shaped'] | ('rename' extends keyof S ? keyof S['rename'] : never))
    : this['settable']
  /** The members whose setter has their name, takes their type and can be called once. */
  ordinary: this['further'] extends 'nothing'
    ? this['settable']
    : this['alternatives'] extends never
      ? Omitting<this, this['settable'], this['special']>
      : never

  /** The members that have a `maybe` setter. */
  maybe: this['alternatives'] extends never ? Omitting<this, this['settable'], this['noMaybe']> : never
  baseNames: this['uses'] & ('rename' | 'camelCase') extends never ? this['byName'] : BaseNames<S, this['members']>
  maybeNames: DerivedNames<'maybe', this['baseNames'], this['maybe']>
  /** The finisher's name stands under a key that is never set, so that one look-up finds it with the others. */
  names: this['maybeNames'] & Record<StateKey, this['finisher']>
  /** The keys of `names` that are offered until they are set. */
  namedKeys: this['further'] extends 'nothing'
    ? this['maybe'] | StateKey
    : this['alternatives'] extends never
      ? Omitting<this, this['maybe'], this['overwritable']> | StateKey
      : never
  /** The entries of the `maybe` setters and the finisher. */
  entries: Entries<this, 'maybe', this['maybe'], this['maybeNames']> & Record<this['finisher'], { signature: 'finish' }>

  inherited: this['members'] & InheritedName
  /** What builders have beside ordinary setters, `maybe` setters and the finisher. */
  further: keyof S | this['inherited'] | this['alternatives'] extends BasicOption
    ? 'nothing'
    : this['inherited'] extends never
      ? this['alternatives'] extends never
        ? 'extras'
        : 'union'
      : 'inherited'
}

/** The definition of a builder for plain objects of the type `T`, with the settings `S`. */
// Only so that editors and errors print `T` once.
export interface Of<in out T, in out S> extends Definition<T, Built<T, S>, 'build', S> {
  /** So the result of a union has the type of the alternatives that are complete. */
  makesObjects?: true
}

// A result must pass as `base`, so there its type says that the members listed in `required` are present.
export type Built<T, S> = 'required' extends keyof S
  ? keyof S & ('buildFrom' | 'from') extends never
    ? T
    : T extends unknown
      ? Having<T, Roles<T, T, string, S>['mandatory']>
      : never
  : T

export type AnyDefinition = Record<keyof Definition<{}, unknown, string, unknown>, any>

/** These only decide which members have a setter, and which are needed. */
type BasicOption =
  | 'start'
  | 'finish'
  | 'computed'
  | 'constants'
  | 'fields'
  | 'hidden'
  | 'defaults'
  | 'defaultsFrom'
  | 'required'
  | 'finishName'
  | 'view'
