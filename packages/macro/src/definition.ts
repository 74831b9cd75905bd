import type { Get, InheritedName, ItemsOf, KeysOf, Members, RequiredIn, Shape, Without } from './keys.ts'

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
  members: Members<T>
  values: Required<T>

  /** Whether plain setters, `maybe` setters and one finisher are all there is. */
  basic: [(keyof S & BeyondBasic) | (this['members'] & InheritedName)] extends [never] ? true : false

  positional: ItemsOf<Get<S, 'start' | 'finish'>>
  fields: Get<S, 'fields'>
  derived: Get<S, 'computed' | 'fields'>
  collections: KeysOf<Get<S, 'each'>>
  renamed: KeysOf<Get<S, 'rename'>>
  ruled: ItemsOf<Get<Get<S, 'groups'>, 'of'>> | RequiresMembers<Get<S, 'requires'>>
  flags: Get<S, 'flags'>
  filled: Get<S, 'defaults' | 'defaultsFrom'> | this['flags'] | this['derived']

  /** Must be given, by a setter or as an argument. */
  mandatory: keyof S extends never
    ? RequiredIn<Shape<T>, this['members']>
    :
        | Without<RequiredIn<Shape<T>, this['members']>, this['filled'] | this['collections']>
        | ([true] extends [Get<S, 'required'>]
            ? Exclude<this['members'], this['filled'] | this['ruled']>
            : Get<S, 'required'>)
  /** Must be set before the finisher can be called. */
  needed: keyof S extends never ? this['mandatory'] : Without<this['mandatory'], this['positional']>
  /** Has a setter. Custom methods, which are `inside`, also see those of hidden members and fields. */
  settable: keyof S extends never
    ? this['members']
    : Without<
        this['members'],
        this['positional'] | Get<S, 'inside' extends keyof S ? 'computed' : 'computed' | 'fields' | 'hidden'>
      >
  /** Has a `maybe` setter, if it has a setter. */
  optional: Exclude<
    this['members'],
    this['mandatory'] | (keyof S extends never ? never : this['ruled'] | this['fields'])
  >
  overwritable: Selected<Get<S, 'overwritable'>, this['members']> | this['fields']
  getters:
    | Selected<Get<S, 'getters'>, Exclude<this['members'], this['derived'] | ItemsOf<Get<S, 'finish'>>>>
    | ('inside' extends keyof S ? this['fields'] : never)
  /** Setting these changes nothing that a builder offers, so its type stays the same and `b = b.x(1)` compiles. */
  untracked: Exclude<this['overwritable'], this['needed'] | this['ruled'] | this['getters']> | this['fields']
}

export type AnyDefinition = Record<keyof Definition<unknown, unknown, string, unknown>, any>

/** One of a definition's settings, or `never` if it does not use that option. */
export type Setting<D extends AnyDefinition, Option> = Get<D['settings'], Option>

type BeyondBasic =
  | 'overwritable'
  | 'getters'
  | 'flags'
  | 'variants'
  | 'convert'
  | 'nested'
  | 'each'
  | 'rename'
  | 'groups'
  | 'requires'
  | 'validate'
  | 'buildFrom'
  | 'awaitable'
  | 'methods'
  | 'inside'

type Selected<Selection, All> = Selection extends true ? All : Selection

type RequiresMembers<Requires> = Requires extends unknown ? keyof Requires | Requires[keyof Requires] : never
