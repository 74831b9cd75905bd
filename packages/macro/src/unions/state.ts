// What a builder of a union offers in the state `Set`.
import type { AnyDefinition } from '../definition.ts'
import type { AnyExtras, Extras, Offers } from '../extras.ts'
import type { BrokenRules, UnlessMissing } from '../finishers.ts'
import type { KeysOf, MemberName, Without } from '../keys.ts'
import type { Copied } from '../markers.ts'
import type { Setting } from '../roles.ts'
import type { AnyEnding, Clear, Endings } from './endings.ts'
import type { Forgetting } from './facts.ts'
import type { Contradicting, Possible } from './narrowing.ts'
import type { AnyView } from './view.ts'

export interface State<in out D extends AnyDefinition, in out Set extends D['marks'], in out V extends AnyView> {
  view: V
  possible: V['possible']
  endings: Endings<D, Set, this['possible']>
  /** The endings that take all that is set. */
  open: Clear<this['endings'], 'wrong'>
  /** The endings that the base of `buildFrom` can complete. */
  undecided: Clear<this['open'], 'decided'>
  /** The members whose values have ruled an alternative out. */
  deciding: KeysOf<Set & object>
  /** The endings that overrides can complete by replacing those values. */
  reopened: Clear<Endings<D, Set, Possible<D, Forgetting<Set, D['members']>>>, 'stuck'>
  complete: Clear<this['endings'], 'missing'>
  missing: MissingIn<this['endings'], this['complete']>
  brokenRules: D['ruled'] extends never ? never : Copied extends Set ? never : BrokenRules<D, Extract<Set, MemberName>>
}

export type AnyState = Record<keyof State<any, any, any>, any>

/** The endings that overrides of the type `V` are held against. The fewer they are, the clearer an error is. */
export type Overriding<S extends AnyState, V> = KeysOf<V> & S['deciding'] extends never ? S['open'] : S['reopened']

/** `Finisher`, or what keeps the state `S` from finishing. */
export type WhenFitting<S extends Record<'missing' | 'brokenRules', any>, Finisher> = UnlessMissing<
  S['missing'],
  S['brokenRules'],
  Finisher
>

/** The names of the methods that options add, by what the view `V` has `further`. */
export interface ExtraNames<in out D extends AnyDefinition, in out Set extends D['marks'], in out V extends AnyView> {
  nothing: never
  extras:
    | Without<Offered<V, Extras<V>, Extract<Set, MemberName>>, Contradicting<D, Set, Setting<D, 'methods'>>>
    | Awaitable<D, State<D, Set, V>>
  inherited: this['extras']
}

type Offered<V extends AnyDefinition, X extends AnyExtras, Set extends V['marks']> = X extends unknown
  ? Offers<V, X, Set & X['watched']>[Exclude<X['rows'], 'awaitable'>]
  : never

type Awaitable<
  D extends AnyDefinition,
  S extends Record<'missing' | 'brokenRules', any>,
> = 'awaitable' extends D['uses'] ? (WhenFitting<S, true> extends true ? 'then' : never) : never

type MissingIn<All extends AnyEnding, Complete> = [All] extends [never]
  ? 'members that one alternative has together'
  : [Complete] extends [never]
    ? All['missing']
    : never
