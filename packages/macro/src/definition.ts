import type { Entries } from './entries.ts'
import type { Get, Having, InheritedName, KeysOf } from './keys.ts'
import type { DerivedNames } from './names.ts'
import type { Omitting, Roles } from './roles.ts'

/**
 * Everything about a builder that stays the same along a chain: the type `T` that holds its members, the result `R`,
 * the finisher's usual name `F` and the settings `S`. Its properties are internal.
 */
export interface Definition<in out T, in out R, in out F extends string, in out S> extends Roles<T, R, F, S> {
  /** The members whose plain setter an option has changed. */
  special: this['settable'] &
    (
      | KeysOf<Get<S, 'convert' | 'nested' | 'rename'>>
      | this['flags' | 'ruled' | 'overwritable' | 'mayHaveValue' | 'notedWhole']
    )
  /** The members whose setter has their name, takes their type and can be called once. */
  ordinary: this['further'] extends 'nothing' ? this['settable'] : Omitting<this, this['settable'], this['special']>

  maybe: Omitting<this, this['settable'], this['noMaybe']>
  maybeOnce: 'overwritable' extends keyof S ? Omitting<this, this['maybe'], this['overwritable']> : this['maybe']
  maybeNames: DerivedNames<'maybe', S, this['maybe']>
  /** The entries of the `maybe` setters and the finisher. */
  entries: Entries<this, 'maybe', this['maybe'], this['maybeNames']> & Record<this['finisher'], { signature: 'finish' }>

  inherited: this['members'] & InheritedName
  /** What builders have beside ordinary setters, `maybe` setters and the finisher. */
  further: keyof S | this['inherited'] extends BasicOption
    ? 'nothing'
    : this['inherited'] extends never
      ? 'extras'
      : 'inherited'
}

/** The definition of a builder for plain objects of the type `T`, with the settings `S`. */
// Only so that editors and errors print `T` once.
export interface Of<in out T, in out S> extends Definition<T, Built<T, S>, 'build', S> {}

// A result must pass as `base`, so there its type says that the members listed in `required` are present.
type Built<T, S> = 'required' extends keyof S
  ? keyof S & 'buildFrom' extends never
    ? T
    : Having<T, Roles<T, T, string, S>['mandatory']>
  : T

export type AnyDefinition = Record<keyof Definition<unknown, unknown, string, unknown>, any>

/** These only decide which members have a setter, and which are needed. */
type BasicOption =
  'start' | 'finish' | 'computed' | 'fields' | 'hidden' | 'defaults' | 'defaultsFrom' | 'required' | 'finishName'
