// The typestate. Everything that leads from one state to the next is here, as these types refer to each other.
import type {
  AdderArguments,
  MaybeArgument,
  PositionalArguments,
  SetterArguments,
  Stored,
  Variant,
} from './arguments.ts'
import type { AnyDefinition, MethodName, Setting } from './definition.ts'
import type { Missing } from './errors.ts'
import type { Finish, Finishers } from './finishers.ts'
import type { Get, InheritedName, MemberName } from './keys.ts'
import type { Overfull, ShutOut } from './rules.ts'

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
} & (D['basic'] extends true
  ? BasicMethods<D, Set, Remaining<D, Set>>
  : AllMethods<D, Set, Remaining<D, Closed<D, Set>>>)

/** The start function of the definition `D`. `This` is the receiver that a method builder needs. */
export type Start<D extends AnyDefinition, This> = (
  this: This,
  ...args: PositionalArguments<D, 'start'>
) => Builder<D, never>

/** The settable members other than `Taken`. One look-up, where `Exclude` would test every member in every state. */
type Remaining<D extends AnyDefinition, Taken extends PropertyKey> = (D['settableByName'] & {
  [K in Taken]: never
})[D['settable']]

type Closed<D extends AnyDefinition, Set> = (Set & D['setOnce']) | Blocked<D, Set>

type Blocked<D extends AnyDefinition, Set> = 'groups' extends D['uses']
  ? ShutOut<Setting<D, 'groups'>, Set> & MemberName
  : never

// Most builders take this path, which pays nothing for any option.
// Mapping over a key of the members' type, with no `as`, is what keeps doc comments and go-to-definition.
type BasicMethods<D extends AnyDefinition, Set extends PropertyKey, Open extends keyof D['type']> = {
  readonly [K in Open]-?: (value: D['values'][K]) => Builder<D, Set | K>
} & {
  readonly [Name in D['maybeNames'][Open]]: (
    value: D['values'][D['maybeMembers'][Name]] | undefined,
  ) => Builder<D, Set | D['maybeMembers'][Name]>
} & {
  readonly [Name in D['finisher']]: Exclude<D['needed'], Set> extends never
    ? Finish<D>
    : Missing<`${Exclude<D['needed'], Set> & MemberName}`>
}

type AllMethods<D extends AnyDefinition, Set extends PropertyKey, Open extends MemberName> = MaybeSetters<
  D,
  Set,
  Open
> &
  Finishers<D, Set> &
  ('rename' extends D['uses']
    ? Setters<D, Set, Exclude<Open, D['renamed']>> & RenamedSetters<D, Set, Open & D['renamed']>
    : Setters<D, Set, Open>) &
  ('variants' extends D['uses'] ? Variants<D, Set, Open & Setting<D, 'variants'>> : unknown) &
  ('each' extends D['uses'] ? Adders<D, Set> : unknown) &
  ('methods' extends D['uses'] ? CustomMethods<D, Set, Setting<D, 'methods'>> : unknown) &
  (D['getters'] extends never ? unknown : Getters<D, Set, D['getters'] & (Set | D['started'])>) &
  (D['members'] & InheritedName extends never
    ? unknown
    : Uninherited<Exclude<D['members'], Exclude<Open, D['renamed']>>>)

/** Inside a custom method, marks a collection that was set whole: a method that only adds to it can be repeated. */
export type SetWhole<K extends MemberName> = `${K}, as a whole`

/** Marks an optional member that a plain setter has set, so that its getter cannot give `undefined`. */
type HasValue<K extends MemberName> = `${K}, with a value`

// These two are conditional types, so that editors print the members and not the helper.
type Added<D extends AnyDefinition, Set, K> = K extends D['untracked'] ? Set : Set | K

type Assigned<D extends AnyDefinition, Set, K> = 'inside' extends D['uses']
  ? Added<D, Set, K> | SetWhole<K & D['collections'] & D['setOnce']>
  : Added<D, Set, K>

type Setters<D extends AnyDefinition, Set extends PropertyKey, Open extends keyof D['type']> = {
  readonly [K in Open]-?: (
    ...args: SetterArguments<D, K>
  ) => Builder<D, Assigned<D, Set, K> | HasValue<K & D['mayHaveValue']>>
}

type RenamedSetters<D extends AnyDefinition, Set extends PropertyKey, Open extends MemberName> = {
  readonly [K in Open as MethodName<D['settings'], K>]: (
    ...args: SetterArguments<D, K>
  ) => Builder<D, Assigned<D, Set, K> | HasValue<K & D['mayHaveValue']>>
}

type MaybeSetters<D extends AnyDefinition, Set extends PropertyKey, Open extends MemberName> = {
  readonly [Name in D['maybeNames'][Open]]: (
    value: MaybeArgument<SetterArguments<D, D['maybeMembers'][Name]>>,
  ) => Builder<D, Assigned<D, Set, D['maybeMembers'][Name]>>
}

type Variants<D extends AnyDefinition, Set extends PropertyKey, Open extends MemberName> = {
  readonly [K in Open as Variant<D, K>]: () => Builder<D, Assigned<D, Set, K> | HasValue<K & D['mayHaveValue']>>
}

type Adders<D extends AnyDefinition, Set extends PropertyKey> = {
  readonly [K in Exclude<D['collections'], Blocked<D, Set>> as Get<Setting<D, 'each'>, K> & string]: (
    ...args: AdderArguments<D, K>
  ) => Builder<D, Added<D, Set, K>>
}

type Getters<D extends AnyDefinition, Set, Readable extends MemberName> = {
  readonly [K in Readable as `get${Capitalize<MethodName<D['settings'], K>>}`]: () => HasValue<K> extends Set
    ? D['values'][K]
    : Stored<D, K>
}

/** Where there is no setter called `constructor`, the one that every object inherits would take the call. */
type Uninherited<Gone> = { readonly [K in Gone & InheritedName]: unknown }

/** What a builder knows of a custom method. `sets` has one entry for each state that the method may return. */
interface CustomMethod {
  takes: unknown[]
  sets: [MemberName]
  once: MemberName
}

type CustomMethods<D extends AnyDefinition, Set extends PropertyKey, Methods> = {
  readonly [Name in keyof Methods as IsOffered<D, Set, Methods[Name]> extends true
    ? Name
    : never]: Methods[Name] extends infer Method extends CustomMethod
    ? (...args: Method['takes']) => AfterMethod<D, Set, Method['sets']>
    : never
}

type IsOffered<D extends AnyDefinition, Set, Method> = [
  (Get<Method, 'once'> & Set) | Overfilled<D, Set, Get<Method, 'sets'>>,
] extends [never]
  ? true
  : false

type Overfilled<D extends AnyDefinition, Set, Sets> = Sets extends [infer K]
  ? Overfull<Setting<D, 'groups'>, Set | K>
  : never

type AfterMethod<D extends AnyDefinition, Set extends PropertyKey, Sets> = Sets extends [infer K extends MemberName]
  ? Builder<D, Set | K>
  : never
