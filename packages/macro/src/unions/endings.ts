// What each alternative of the definition `D` still needs in the state `Set`, and what finishing with it gives.
import type { PositionalArguments } from '../arguments.ts'
import type { Base, Overrides } from '../bases.ts'
import type { AnyDefinition, Built } from '../definition.ts'
import type { Tried } from '../finishers.ts'
import type { Flatten, Get, Identical, IsUnion, ItemsOf, KeysOf, Unset } from '../keys.ts'
import type { Copied, StateKey } from '../markers.ts'
import type { Omitting, Setting } from '../roles.ts'
import type { NonNullish } from '../selections.ts'
import type { AnyAlternative, Foreign } from './alternatives.ts'
import type { Forgetting, Refused, Takes } from './facts.ts'
import type { Anything, Inferring, InState, Once } from './generic.ts'
import type { BaseIn } from './narrowing.ts'

interface Ending<in out D extends AnyDefinition, in out Set extends D['marks'], in out A extends AnyAlternative> {
  settings: D['settings']
  members: A['members']
  values: A['values']
  fixed: D['fixed']
  result: 'makesObjects' extends keyof D ? Built<A['type'], D['settings']> : D['result']

  /** Must be given, since nothing fills it with a value that this alternative takes. */
  unfilled:
    | Omitting<D, A['required'], D['filledInAll']>
    | Setting<D, 'required'>
    | Unsuited<A, Setting<D, 'assumed'>>
    | Nullish<A, Exclude<D['emptied'], D['filled']>>
  /** The same, after `from`. */
  unfilledInCopy: Omitting<D, this['unfilled'], D['droppable']> | (A['required'] & D['droppable'])
  /** An argument of the finisher cannot be left off where the base would give the wrong value. */
  mandatory: Copied extends Set ? this['unfilledInCopy' | 'lacking'] : this['unfilled']
  /** Must still be given, by a setter, an argument of the finisher, a base or an override. */
  lacking: Unset<D['byName'], Set | ItemsOf<Setting<D, 'start'>>>[Copied extends Set
    ? NotInBase<A, BaseIn<Set>, this['unfilledInCopy'], A['members']>
    : this['unfilled']]
  /** Is lacking, and `from` has decided it, so that a second base comes too late. */
  decided: Copied extends Set ? this['lacking'] & (keyof BaseIn<Set> | D['droppable']) : never
  /** Was set to what this alternative does not take. */
  refused: Refused<A, Forgetting<Set & object, Copied>>
  /** Is worked out as what this alternative does not take, which no override changes. */
  stuck: Unsuited<A, Setting<D, 'assumed'>> & D['fixed']
  wrong: this['refused'] | this['stuck']
  /** Keeps the finisher from being called. */
  missing: Omitting<D, this['lacking'], D['positional']> | this['wrong']

  foreign: Foreign<A, D['members']>
  base: Flatten<Base<this, this['lacking']> & this['foreign']>
  copy: Flatten<
    Base<this, Omitting<D, this['unfilledInCopy'], Omitting<D, D['positional'], D['droppable'] & D['filledInAll']>>> &
      this['foreign']
  >
  overrides: Flatten<Overrides<this, this['lacking'] | this['refused']> & this['foreign']>
  arguments: PositionalArguments<this, 'finish'>
}

/** Those of the members `K` that the alternative requires to be `null`, so that an empty collection will not do. */
type Nullish<A extends AnyAlternative, K> = K extends A['required']
  ? Identical<NonNullish<A['values'], K>, [never]> extends true
    ? K
    : never
  : never

export type AnyEnding = Record<keyof Ending<any, any, any>, any>

export type Endings<D extends AnyDefinition, Set extends D['marks'], A extends AnyAlternative> = A extends unknown
  ? Ending<D, Set, A>
  : never

/** Those of the endings `E` for which there is no member under `Obstacle`. */
export type Clear<
  E extends AnyEnding,
  Obstacle extends 'decided' | 'stuck' | 'wrong' | 'missing' | 'lacking',
> = E extends unknown ? ([E[Obstacle]] extends [never] ? E : never) : never

/** The finisher, or its `try` form, for the complete endings `E`. Its arguments may leave only some of them. */
export type UnionFinish<D extends AnyDefinition, Set, E extends AnyEnding, Form> = 'finish' extends D['uses']
  ? true extends Disagree<E['arguments']>
    ? <Values extends Anything[], Self = unknown>(
        this: OneState<Self>,
        ...values: Inferring<Values, E['arguments']>
      ) => InState<Set, As<Form, ResultWith<E, 'arguments', Values>>>[Once<Values>]
    : Finisher<E['arguments'], As<Form, E['result']>>
  : () => As<Form, E['result']>

type Disagree<Each, All = Each> = Each extends unknown ? ([All] extends [Each] ? false : true) : never

/** On a union of builders, `tsc` joins generic lists of parameters into a list of any length. */
type OneState<Self> = [Self] extends [unknown]
  ? true extends IsUnion<Get<Self, StateKey>>
    ? 'This builder may be in several states. Finish each on its own'
    : unknown
  : Self

/** `tsc` also forgets which parameters of a tuple are required, so the first two are spelt out. */
type Finisher<Arguments extends unknown[], R> = [Arguments] extends [[infer First, infer Second, ...infer Others]]
  ? (first: First, second: Second, ...others: Others) => R
  : [Arguments] extends [[infer First, ...infer Others]]
    ? (first: First, ...others: Others) => R
    : (...args: Arguments) => R

type As<Form, R> = Form extends 'validate' ? Tried<R> : R

/** The result of those of the endings `E` that take a `V` as their `base`, `overrides` or `arguments`. */
export type ResultWith<E extends AnyEnding, Part extends 'base' | 'overrides' | 'arguments', V> = OrAll<
  V extends unknown ? OrAll<Taking<E, Part, V>, E> : never,
  E
>['result']

type Taking<E extends AnyEnding, Part extends keyof AnyEnding, V> = E extends unknown
  ? V extends E[Part]
    ? E
    : never
  : never

// An object with members of union types may fit the alternatives together, and no single one.
type OrAll<Some extends AnyEnding, All extends AnyEnding> = [Some] extends [never] ? All : Some

/** The members that an option fills with a value which the alternative `A` may not take. */
type Unsuited<A extends AnyAlternative, Assumed, K = KeysOf<Assumed>> = K extends keyof Assumed
  ? Takes<A, K, Assumed[K]> extends true
    ? never
    : K
  : never

/** Those of the members `K` for which a base of the type `B` has nothing that the alternative `A` takes. */
type NotInBase<A extends AnyAlternative, B, Mandatory, K> = K extends keyof B
  ? [B[K]] extends [Get<A['values'], K> | (K extends Mandatory ? never : undefined)]
    ? never
    : K
  : K & Mandatory
