// Which alternatives of the definition `D` are left in the state `Set`, and how a value narrows them.
import type { CollectionIn } from '../collections.ts'
import type { AnyDefinition } from '../definition.ts'
import type { Get, ItemsOf, KeysOf, MemberName, Unset, Without } from '../keys.ts'
import type { Copied } from '../markers.ts'
import type { Setting } from '../roles.ts'
import type { Alternatives, AnyAlternative, Differs } from './alternatives.ts'
import type { Fact, Forgetting, Learnt, Refused } from './facts.ts'

/** The alternatives that a chain can still lead to. What a member holds does not count while it can be overwritten. */
export type Possible<D extends AnyDefinition, Set extends D['marks']> = Having<
  ByFacts<D, Set & object>,
  D['members'],
  Unset<D['byName'], Set>[D['members']]
>

// A step apart, since most setters add no fact, and `tsc` then remembers the answer.
type ByFacts<D extends AnyDefinition, Facts> = [Facts] extends [never]
  ? D['alternatives']
  : Having<
      Taking<D['alternatives'], Forgetting<Facts, D['overwritable'] | Copied>>,
      KeysOfBase<Facts> & D['members'],
      never
    >

type Taking<A extends AnyAlternative, Facts> = A extends unknown
  ? [Refused<A, Facts>] extends [never]
    ? A
    : never
  : never

/** Those of the alternatives `A` that have all of the `Keys`, but for the `Spared` ones. */
type Having<A extends AnyAlternative, Keys, Spared> = A extends unknown
  ? Keys | Spared extends A['members'] | Spared
    ? A
    : never
  : never

/** The type of what `from` was given, or `never`. */
export type BaseIn<Set> = Set extends Record<Copied, infer Base> ? Base : never

type KeysOfBase<Set> = Get<Alternatives<BaseIn<Set>>, 'members'>

/** The facts on those of the collections `K` that an adder takes over from the base, items and all. */
export type AddedTo<D extends AnyDefinition, Set, K> = Copied extends Set
  ? K extends Exclude<keyof BaseIn<Set>, Set>
    ? Differs<D['boxes'][K]> extends never
      ? never
      : Holding<K, CollectionIn<NonNullable<Get<BaseIn<Set>, K>>>>
    : never
  : never

type Holding<K, Collection> = [Collection] extends [never] ? never : Fact<K, Collection>

/** What there is to note when the member `K` is given a `V` in the state `Set`. `undefined` means left out. */
export type Given<D extends AnyDefinition, Set extends D['marks'], K, V> = Noting<
  D,
  Possible<D, Set>,
  K,
  undefined extends V ? OrLeftOut<D, Set, K, V> : V
>

// A custom method may be called on a copy of anything.
type OrLeftOut<D extends AnyDefinition, Set, K, V> = Copied extends Set
  ? OrCopied<D, BaseIn<Set>, K, V>
  : 'inside' | 'from' extends D['uses']
    ? OrFilled<D, K, V> | OrCopied<D, D['type'], K, V>
    : OrFilled<D, K, V>

type Noting<D extends AnyDefinition, Among extends AnyAlternative, K, V> = [V] extends [never]
  ? [never]
  : Learnt<D['alternatives'], Among, K, V>

// A filling that every alternative takes is not among the `assumed`, and so comes to nothing here.
type OrFilled<D extends AnyDefinition, K, V> = V extends undefined
  ? K extends D['filledInAll']
    ? Get<Setting<D, 'assumed'>, K>
    : V
  : V

type OrCopied<D extends AnyDefinition, Base, K, V> = V extends undefined
  ? K extends D['droppable']
    ? HeldBy<Base, K>
    : OrFilled<D, K, HeldBy<Base, K>>
  : V

type HeldBy<Base, K> = K extends keyof Base ? Base[K] : undefined

/** The states in which the arguments `Values` of the start function leave a builder, each in a tuple. */
export type Started<D extends AnyDefinition, List, Values, States = [never]> = List extends [infer K, ...infer Others]
  ? Values extends readonly [infer V, ...infer OtherValues]
    ? Started<D, Others, OtherValues, Both<States, Given<D, never, K, V>>>
    : Started<
        D,
        Others,
        [],
        Both<States, Given<D, never, K, Values extends readonly [] ? undefined : Get<D['type'], K> | undefined>>
      >
  : States

/** Each of the `States` joined with each of the `Others`. */
export type Both<States, Others> = States extends [infer Set]
  ? Others extends [infer More]
    ? [Set | More]
    : never
  : never

/** The states that follow a custom method. What it overwrites is forgotten, unless it may only have added to it. */
export type AfterMethod<D extends AnyDefinition, Set, Sets> = Sets extends [infer More]
  ? [
      | Forgetting<Set, Without<Extract<More, MemberName>, D['collections']>>
      | AddedTo<D, Set, More & D['collections']>
      | More,
    ]
  : never

/** The custom methods that would leave no alternative. */
export type Contradicting<D extends AnyDefinition, Set, Methods, Name = KeysOf<Methods>> = Name extends keyof Methods
  ? true extends IsDeadEnd<D, AfterMethod<D, Set, Get<Methods[Name], 'sets'>>>
    ? Name
    : never
  : never

type IsDeadEnd<D extends AnyDefinition, States> = States extends [infer Set extends D['marks']]
  ? [Possible<D, Set>] extends [never]
    ? true
    : false
  : never

/** The states, each in a tuple, in which the members `Keys` are set: to the `Values`, or else to anything. */
export type Described<D extends AnyDefinition, Keys extends D['marks'], Values extends D['marks']> = Both<
  [Exclude<Keys, D['positional' | 'derived']>],
  AsIn<D, Possible<D, Keys | Values>, Keys | ItemsOf<Setting<D, 'start'>>, Values>
>

type AsIn<D extends AnyDefinition, A extends AnyAlternative, Keys, Values> = A extends unknown
  ? [Keys extends unknown ? Get<Learnt<D['alternatives'], A, Keys, HeldIn<Values, Keys, A>>, '0'> : never]
  : never

type HeldIn<Values, K, A extends AnyAlternative> =
  K extends KeysOf<Values> ? Get<Extract<Values, Record<K & PropertyKey, unknown>>, K> : Get<A['values'], K>
