// The typestate. Everything that leads from one state to the next is here, as these types refer to each other.
import type {
  AdderArguments,
  Base,
  GetterResult,
  MaybeArgument,
  PositionalArguments,
  SetterArguments,
  Variant,
} from './arguments.ts'
import type { AnyDefinition, Setting } from './definition.ts'
import type { Missing } from './errors.ts'
import type { Finish, Finishers } from './finishers.ts'
import type { Get, InheritedName, ItemsOf, MemberName, Spellings } from './keys.ts'
import type { Overfull, ShutOut } from './rules.ts'

/**
 * The key of a builder's state, which exists only in its type. A well-known symbol is the same in every copy of these
 * declarations, as a symbol of our own would not be, and editors do not offer it.
 */
export type StateKey = typeof Symbol.species

/** A builder of the definition `D` on which the members `Set` have been set. Name one with `BuilderOf`. */
export type Builder<D extends AnyDefinition, Set> = {
  // One state passes for another only if it has the same members set, or more that may be overwritten.
  readonly [K in StateKey]: {
    definition: D
    alreadySet: (member: Set) => void
    cannotBeSetAgain: Exclude<Set, Exclude<D['overwritable'], D['ruled']>>
  }
} & (D['basic'] extends true
  ? BasicMethods<D, Set, Exclude<D['settable'], Set>>
  : AllMethods<D, Set, Exclude<D['settable'], Closed<D, Set>>>)

/** The start function of the definition `D`. `This` is the receiver that a method builder needs. */
export type Start<D extends AnyDefinition, This> = (
  this: This,
  ...args: PositionalArguments<D, 'start'>
) => Builder<D, never>

// Most builders take this path, which costs one pass over the members per state and nothing for any option.
// Mapping over a key of the members' type, with no `as`, is what keeps doc comments and go-to-definition.
type BasicMethods<D extends AnyDefinition, Set, Open extends keyof D['type']> = {
  readonly [K in Open]-?: (value: D['values'][K]) => Builder<D, Set | K>
} & {
  readonly [K in Open & D['optional'] as `maybe${Capitalize<`${K}`>}`]: (
    value: D['values'][K] | undefined,
  ) => Builder<D, Set | K>
} & {
  readonly [Name in D['finisher']]: [Open & D['needed']] extends [never] ? Finish<D> : Missing<`${Open & D['needed']}`>
}

type AllMethods<D extends AnyDefinition, Set, Open extends MemberName> = Setters<D, Set, Exclude<Open, D['renamed']>> &
  MaybeSetters<D, Set, Open & D['optional']> &
  Finishers<D, Set> &
  ('rename' extends keyof D['settings'] ? RenamedSetters<D, Set, Open & D['renamed']> : unknown) &
  ('variants' extends keyof D['settings'] ? Variants<D, Set, Open & Setting<D, 'variants'>> : unknown) &
  ('each' extends keyof D['settings'] ? Adders<D, Set> : unknown) &
  ('methods' extends keyof D['settings'] ? CustomMethods<D, Set, Setting<D, 'methods'>> : unknown) &
  ([D['getters']] extends [never] ? unknown : Getters<D, Set>) &
  ([D['members'] & InheritedName] extends [never] ? unknown : Uninherited<Exclude<D['settable'], Open | D['renamed']>>)

type Closed<D extends AnyDefinition, Set> = Exclude<Set, D['overwritable']> | ShutOut<Setting<D, 'groups'>, Set>

/** Inside a custom method, marks a collection that was set whole: a method that only adds to it can be repeated. */
export type SetWhole<K> = K extends unknown ? [whole: K] : never

type AfterAdder<D extends AnyDefinition, Set, K> = Builder<D, Set | Exclude<K, D['untracked']>>

type AfterSetter<D extends AnyDefinition, Set, K> = AfterAdder<
  D,
  Set | ('inside' extends keyof D['settings'] ? SetWhole<Exclude<K & D['collections'], D['overwritable']>> : never),
  K
>

type MethodName<
  D extends AnyDefinition,
  K,
> = `${(K extends D['renamed'] ? Get<Setting<D, 'rename'>, K> : K) & MemberName}`

type Setters<D extends AnyDefinition, Set, Open extends keyof D['type']> = {
  readonly [K in Open]-?: (...args: SetterArguments<D, K>) => AfterSetter<D, Set, K>
}

type RenamedSetters<D extends AnyDefinition, Set, Open extends MemberName> = {
  readonly [K in Open as MethodName<D, K>]: (...args: SetterArguments<D, K>) => AfterSetter<D, Set, K>
}

type MaybeSetters<D extends AnyDefinition, Set, Open extends MemberName> = {
  readonly [K in Open as `maybe${Capitalize<MethodName<D, K>>}`]: (
    value: MaybeArgument<SetterArguments<D, K>>,
  ) => AfterSetter<D, Set, K>
}

type Variants<D extends AnyDefinition, Set, Open extends MemberName> = {
  readonly [K in Open as Variant<D, K>]: () => AfterSetter<D, Set, K>
}

type Adders<D extends AnyDefinition, Set> = {
  readonly [K in Exclude<D['collections'], ShutOut<Setting<D, 'groups'>, Set>> as Get<Setting<D, 'each'>, K> &
    string]: (...args: AdderArguments<D, K>) => AfterAdder<D, Set, K>
}

type Getters<D extends AnyDefinition, Set> = {
  readonly [K in D['getters'] &
    (Set | D['fields'] | ItemsOf<Setting<D, 'start'>>) as `get${Capitalize<MethodName<D, K>>}`]: () => GetterResult<
    D,
    K
  >
}

/** Once a setter called `constructor` is gone, the one that every object inherits would take a second call. */
type Uninherited<Gone> = { readonly [K in Gone & InheritedName]: unknown }

/** What a builder knows of a custom method. `sets` has one entry for each state that the method may return. */
interface CustomMethod {
  takes: unknown[]
  sets: [unknown]
  once: unknown
}

type CustomMethods<D extends AnyDefinition, Set, Methods> = {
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

type AfterMethod<D extends AnyDefinition, Set, Sets> = Sets extends [infer K] ? AfterAdder<D, Set, K> : never
