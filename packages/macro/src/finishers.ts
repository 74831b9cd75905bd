import type { PositionalArguments } from './arguments.ts'
import type { BuilderError, Missing, Rule } from './errors.ts'
import type { Get, ItemsOf, MemberName, Unset } from './keys.ts'
import type { Copied } from './markers.ts'
import type { AnyRoles, Omitting, Setting } from './roles.ts'
import type { Unmet } from './rules.ts'

/** What the finisher that each option adds is called, beside the finisher `F`. */
export interface FinisherNames<F extends string> {
  validate: `try${Capitalize<F>}`
  buildFrom: `${F}From`
  buildWith: `${F}With`
  buildList: `${F}List`
  awaitable: 'then'
}

// Conditional types, so that editors print the function and the union, and not these helpers.
export type Finish<Arguments extends unknown[], R> = [R] extends [unknown] ? (...args: Arguments) => R : never

export type Tried<R> = [R] extends [unknown] ? { ok: true; value: R } | { ok: false; error: BuilderError } : never

export type Then<R> = PromiseLike<Awaited<R>>['then']

/** What every complete builder of `D` has, whichever optional members it has set. */
export type CompleteFinishers<D extends AnyRoles, Arguments extends unknown[] = PositionalArguments<D, 'finish'>> = {
  readonly [Name in D['finisher']]: Finish<Arguments, D['result']>
} & ('validate' extends D['uses']
  ? { readonly [Name in FinisherNames<D['finisher']>['validate']]: Finish<Arguments, Tried<D['result']>> }
  : unknown) &
  ('awaitable' extends D['uses'] ? PromiseLike<Awaited<D['result']>> : unknown)

/** The members that a base or the overrides must hold in the state `Set`. */
export type Lacking<D extends AnyRoles, Set> = Copied extends Set
  ? D['mandatory'] & ItemsOf<Setting<D, 'finish'>>
  : Omitting<D, D['mandatory'], Set | D['started']>

/** `Finisher`, or what keeps a builder in the state `Set` from finishing. */
export type WhenComplete<D extends AnyRoles, Set extends D['marks'], Finisher> = Copied extends Set
  ? Finisher
  : UnlessMissing<Unset<D['byName'], Set>[D['needed']], BrokenRules<D, Set>, Finisher>

/** Rules that depend on the values of a base are checked at run time. */
export type BrokenRules<D extends AnyRoles, Set> = D['ruled'] extends never ? never : Unmet<D['settings'], Set>

// The template literals make `tsc` print the names, where it would print the helper that found them.
export type UnlessMissing<Members, Rules, Finisher> = [Rules] extends [never]
  ? [Members] extends [never]
    ? Finisher
    : Missing<`${Members & MemberName}`>
  : Missing<`${(Members | Get<Rules, 'members'>) & MemberName}`> & Rule<`${Get<Rules, 'text'> & string}`>
