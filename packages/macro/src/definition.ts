import type { ByName, Get, InheritedName, ItemsOf, KeysOf, MemberName, Members, RequiredIn, Without } from './keys.ts'

/**
 * Everything about a builder that stays the same along a chain: the type `T` that holds its members, the result `R`,
 * the finisher's name `F` and the settings `S`. Its properties are internal.
 */
// An interface, because `tsc` works out each property once, and only when something asks for it.
export interface Definition<in out T, in out R, in out F extends string, in out S> {
  type: T
  result: R
  finisher: F
  settings: S
  /** The names of the options in use. */
  uses: keyof S
  members: Members<T>
  values: Required<T>

  /** Whether plain setters, `maybe` setters and one finisher are all there is. */
  basic: Without<keyof S, BasicOption> | (this['members'] & InheritedName) extends never ? true : false

  positional: ItemsOf<Get<S, 'start' | 'finish'>>
  fields: Get<S, 'fields'>
  derived: Get<S, 'computed' | 'fields'>
  hidden: Selected<Get<S, 'hidden'>, this['members']>
  flags: Get<S, 'flags'>
  collections: KeysOf<Get<S, 'each'>>
  renamed: KeysOf<Get<S, 'rename'>>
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
        | RequiredIn<T, Without<this['members'], this['filled'] | this['collections']>>
        | (true extends Get<S, 'required'>
            ? Exclude<this['members'], this['filled'] | this['ruled']>
            : Get<S, 'required'>)
  /** Has a setter. Custom methods, which are `inside`, also see those of hidden members and fields. */
  settable: keyof S & NoSetterOption extends never
    ? this['members']
    : Exclude<
        this['members'],
        this['positional'] | ('inside' extends keyof S ? Get<S, 'computed'> : this['derived'] | this['hidden'])
      >
  /** Must be set before the finisher can be called. */
  needed: keyof S & NoSetterOption extends never ? this['mandatory'] : Exclude<this['mandatory'], this['positional']>
  /** Has no `maybe` setter. */
  noMaybe: keyof S extends never ? this['mandatory'] : this['mandatory'] | this['ruled'] | this['fields']
  overwritable: Selected<Get<S, 'overwritable'>, this['members']> | this['fields']
  /** Loses its setter when it is set. */
  setOnce: Without<this['members'], this['overwritable']>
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

  // Tables, which let each state look names up where it would otherwise work them out again.
  settableByName: ByName<this['settable']>
  maybeNames: MaybeNames<this['members'], this['noMaybe'], S>
  maybeMembers: Inverse<this['maybeNames']>
}

export type AnyDefinition = Record<keyof Definition<unknown, unknown, string, unknown>, any>

/** One of a definition's settings, or `never` if it does not use that option. */
export type Setting<D extends AnyDefinition, Option> = Get<D['settings'], Option>

/** What the member `K` is called in its setter, `maybe` setter and getter, under the settings `S`. */
export type MethodName<S, K> = 'rename' extends keyof S
  ? `${(K extends keyof S['rename'] ? S['rename'][K] : K) & MemberName}`
  : `${K & MemberName}`

type NoSetterOption = 'start' | 'finish' | 'computed' | 'fields' | 'hidden'

/** These only decide which members have a setter, and which are needed. */
type BasicOption = NoSetterOption | 'defaults' | 'defaultsFrom' | 'required'

type Selected<Selection, All> = Selection extends true ? All : Selection

type KeysAndValues<T> = T extends unknown ? keyof T | T[keyof T] : never

type MaybeNames<Keys extends MemberName, Except, S> = {
  [K in Keys]: K extends Except ? never : `maybe${Capitalize<MethodName<S, K>>}`
}

type Inverse<Table extends Record<keyof Table, string>> = { [K in keyof Table as Table[K]]: K }
