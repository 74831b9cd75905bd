import type { ByName, Get, ItemsOf, KeysOf, MemberName, Members, RequiredIn, Unset, Without } from './keys.ts'

/** What the settings `S` make of each member of `T`. Most properties are a set of members. */
// An interface, because `tsc` works out each property once, and only when something asks for it.
export interface Roles<in out T, in out R, in out F extends string, in out S> {
  type: T
  result: R
  finisher: 'finishName' extends keyof S ? S['finishName'] & string : F
  settings: S
  /** The names of the options in use. */
  uses: keyof S
  members: Members<T>
  byName: ByName<this['members']>
  values: Required<T>

  positional: ItemsOf<Get<S, 'start' | 'finish'>>
  fields: Get<S, 'fields'>
  derived: Get<S, 'computed' | 'fields'>
  hidden: Selected<Get<S, 'hidden'>, this['members']>
  flags: Get<S, 'flags'>
  collections: KeysOf<Get<S, 'each'>>
  /** Named in `groups` or `requires`. */
  ruled: keyof S & ('groups' | 'requires') extends never
    ? never
    : ItemsOf<Get<Get<S, 'groups'>, 'of'>> | KeysAndValues<Get<S, 'requires'>>
  /** Gets a value from an option if it is not given one. */
  filled: Get<S, 'defaults' | 'defaultsFrom' | 'flags' | 'computed' | 'fields'>

  /** Must be given, by a setter or as an argument. */
  mandatory: keyof S extends never
    ? RequiredIn<T, this['members']>
    :
        | Omitting<this, RequiredIn<T, this['members']>, this['filled'] | this['collections']>
        | (true extends Get<S, 'required'>
            ? Omitting<this, this['members'], this['filled'] | this['ruled']>
            : Get<S, 'required'>)
  /** Has a setter. Custom methods, which are `inside`, also see those of hidden members and fields. */
  settable: keyof S & NoSetterOption extends never
    ? this['members']
    : Omitting<
        this,
        this['members'],
        this['positional'] | ('inside' extends keyof S ? Get<S, 'computed'> : this['derived'] | this['hidden'])
      >
  /** Must be set before the finisher can be called. */
  needed: keyof S & NoSetterOption extends never
    ? this['mandatory']
    : Omitting<this, this['mandatory'], this['positional']>
  /** Has no `maybe` setter. */
  noMaybe: keyof S extends never ? this['mandatory'] : this['mandatory'] | this['ruled'] | this['fields']
  overwritable: Selected<Get<S, 'overwritable'>, this['members']> | this['fields']
  /** Loses its setter when it is set. */
  setOnce: Omitting<this, this['members'], this['overwritable']>
  /** Has a getter while it is set. */
  getters:
    | Selected<Get<S, 'getters'>, Without<this['members'], this['derived'] | ItemsOf<Get<S, 'finish'>>>>
    | ('inside' extends keyof S ? this['fields'] : never)
  /** Is optional and has a getter, and its plain setter always gives it a value that stays. */
  mayHaveValue: Exclude<
    this['getters'],
    this['noMaybe'] | this['overwritable'] | this['flags'] | KeysOf<Get<S, 'convert'>>
  >
  /** Is set from the start. */
  started: ItemsOf<Get<S, 'start'>> | this['fields']
  /** Setting these changes nothing that a builder offers, so its type stays the same and `b = b.x(1)` compiles. */
  untracked: Exclude<this['overwritable'], this['needed'] | this['ruled'] | this['getters']> | this['fields']
  /** The state notes when one of these is set whole. */
  notedWhole: 'inside' extends keyof S ? this['collections'] & this['setOnce'] : never
}

/** A definition, as far as it is needed to tell what its methods are. */
export type AnyRoles = Record<keyof Roles<unknown, unknown, string, unknown>, any>

/** One of a definition's settings, or `never` if it does not use that option. */
export type Setting<D extends AnyRoles, Option> = Get<D['settings'], Option>

/** The members `Keys` of the definition `D`, other than `Taken`. */
export type Omitting<D extends { byName: any }, Keys, Taken> = Unset<D['byName'], Taken & MemberName>[Keys & MemberName]

type NoSetterOption = 'start' | 'finish' | 'computed' | 'fields' | 'hidden'

type Selected<Selection, All> = Selection extends true ? All : Selection

type KeysAndValues<T> = T extends unknown ? keyof T | T[keyof T] : never
