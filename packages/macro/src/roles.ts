import type { Mixed } from './collections.ts'
import type { ByName, Get, ItemsOf, KeysOf, Members, RequiredIn, Unset } from './keys.ts'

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
  /** What a state is made of: members, markers, and facts on a union's members. */
  marks: PropertyKey | object

  positional: ItemsOf<Get<S, 'start' | 'finish'>>
  fields: Get<S, 'fields'>
  /** Nothing can give these a value. */
  fixed: Get<S, 'computed' | 'constants'>
  derived: Get<S, 'computed' | 'constants' | 'fields'>
  hidden: Selected<Get<S, 'hidden'>, this['members']>
  flags: Get<S, 'flags'>
  converted: 'convert' extends keyof S ? keyof S['convert'] : never
  nested: 'nested' extends keyof S ? keyof S['nested'] : never
  collections: 'each' extends keyof S ? keyof S['each'] & this['members'] : never
  /** A collection that may also hold something else. The view of a union's alternatives is told, for all of them. */
  mixed: 'view' extends keyof S ? Get<S['view'], 'mixed'> : Mixed<T, this['collections']>
  /** A collection that is empty by default. */
  emptied: 'each' extends keyof S
    ? 'view' extends keyof S
      ? Get<S['view'], 'emptied'>
      : Exclude<this['collections'], this['mixed']>
    : never
  /** Named in `groups` or `requires`. */
  ruled: keyof S & ('groups' | 'requires') extends never
    ? never
    : ItemsOf<Get<Get<S, 'groups'>, 'of'>> | KeysAndValues<Get<S, 'requires'>>
  /** Gets a value from an option if it is not given one. */
  filled: Get<S, 'defaults' | 'defaultsFrom' | 'flags' | 'computed' | 'constants' | 'fields'>

  /** In a union, gets a value from an option that not every alternative takes. */
  typedByOptions: KeysOf<Get<S, 'assumed' | 'converted'>>
  /** Has no `?`. */
  required: 'view' extends keyof S ? Get<S['view'], 'required'> : RequiredIn<T, this['members']>
  /** Must be given, by a setter or as an argument. */
  mandatory: keyof S extends never
    ? RequiredIn<T, this['members']>
    : keyof S & DemandOption extends never
      ? this['required']
      :
          | Omitting<this, this['required'], this['filled'] | this['emptied']>
          | (true extends Get<S, 'required'>
              ? Omitting<this, this['members'], this['filled'] | this['ruled'] | Get<S, 'without'>>
              : Get<S, 'required'>)
  /** Has a setter. Custom methods, which are `inside`, also see those of hidden members and fields. */
  settable: keyof S & NoSetterOption extends never
    ? this['members']
    : Omitting<
        this,
        this['members'],
        this['positional'] | ('inside' extends keyof S ? this['fixed'] : this['derived'] | this['hidden'])
      >
  /** Must be set before the finisher can be called. */
  needed: keyof S & NoSetterOption extends never
    ? this['mandatory']
    : Omitting<this, this['mandatory'], this['positional']>
  /** Has no `maybe` setter. */
  noMaybe: keyof S extends 'view' ? this['mandatory'] : this['mandatory' | 'ruled' | 'fields']
  /** Has a `without` method. */
  clearable: this['settable'] &
    Omitting<this, Selected<Get<S, 'without'>, this['members']>, this['required'] | this['noMaybe']>
  overwritable: Selected<Get<S, 'overwritable'>, this['members']> | this['fields']
  /** Loses its setter when it is set. */
  setOnce: this['overwritable'] extends never ? this['members'] : Omitting<this, this['members'], this['overwritable']>
  /** Has a getter while it is set. */
  getters:
    | (true extends Get<S, 'getters'>
        ? Omitting<this, this['members'], this['derived'] | ItemsOf<Get<S, 'finish'>>>
        : Get<S, 'getters'>)
    | ('inside' extends keyof S ? this['fields'] : never)
  /** Is optional and has a getter, and its plain setter always gives it a value that stays. */
  mayHaveValue: 'getters' extends keyof S
    ? Exclude<this['getters'], this['noMaybe' | 'overwritable' | 'flags' | 'converted']>
    : never
  /** Is set from the start. */
  started: ItemsOf<Get<S, 'start'>> | this['fields']
  /** Setting these changes nothing that a builder offers, so its type stays the same and `b = b.x(1)` compiles. */
  untracked: keyof S & ('from' | 'view') extends never
    ? this['overwritable'] extends never
      ? never
      : Exclude<this['overwritable'], this['needed' | 'ruled' | 'getters' | 'mixed']> | this['fields']
    : never
  /** Has a setter that takes or notes something other than usual. */
  shaped: this['converted' | 'nested' | 'flags' | 'ruled' | 'overwritable' | 'mayHaveValue' | 'notedWhole']
  /** The state notes when one of these is set whole. */
  notedWhole: 'each' extends keyof S
    ? this['mixed'] | ('inside' extends keyof S ? this['collections'] & this['setOnce'] : never)
    : never
}

/** A definition, as far as it is needed to tell what its methods are. */
export type AnyRoles = Record<keyof Roles<unknown, unknown, string, unknown>, any>

/** One of a definition's settings, or `never` if it does not use that option. */
export type Setting<D extends AnyRoles, Option> = Get<D['settings'], Option>

/** The members `Keys` of the definition `D`, other than `Taken`. */
export type Omitting<D extends Record<'byName' | 'members', any>, Keys, Taken> = Unset<
  D['byName'],
  Taken & D['members']
>[Keys & D['members']]

type DemandOption = 'defaults' | 'defaultsFrom' | 'flags' | 'computed' | 'constants' | 'fields' | 'each' | 'required'

type NoSetterOption = 'start' | 'finish' | 'computed' | 'constants' | 'fields' | 'hidden'

type Selected<Selection, All> = Selection extends true ? All : Selection

type KeysAndValues<T> = T extends unknown ? keyof T | T[keyof T] : never
