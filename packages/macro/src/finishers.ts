import type { PositionalArguments } from './arguments.ts'
import type { BuilderError, Missing, Rule } from './errors.ts'
import type { Get, MemberName } from './keys.ts'
import type { AnyRoles, Omitting } from './roles.ts'
import type { Unmet } from './rules.ts'

type Returning<D extends AnyRoles, R> = D extends unknown ? (...args: PositionalArguments<D, 'finish'>) => R : never

export type Finish<D extends AnyRoles> = Returning<D, D['result']>

export type TryFinish<D extends AnyRoles> = Returning<
  D,
  { ok: true; value: D['result'] } | { ok: false; error: BuilderError }
>

/** What every complete builder of `D` has, whichever optional members it has set. */
export type CompleteFinishers<D extends AnyRoles> = {
  readonly [Name in D['finisher']]: Finish<D>
} & ('validate' extends D['uses'] ? { readonly [Name in TryName<D>]: TryFinish<D> } : unknown) &
  ('awaitable' extends D['uses'] ? Thenable<D> : unknown)

type TryName<D extends AnyRoles> = `try${Capitalize<D['finisher']>}`

export type Thenable<D extends AnyRoles> = PromiseLike<Awaited<D['result']>>

// The template literals make `tsc` print the names, where it would print the helper that found them.
export type WhenComplete<
  D extends AnyRoles,
  Set,
  Finisher,
  Lacking = Omitting<D, D['needed'], Set>,
  Rules = D['ruled'] extends never ? never : Unmet<D['settings'], Set>,
> = [Rules] extends [never]
  ? [Lacking] extends [never]
    ? Finisher
    : Missing<`${Lacking & MemberName}`>
  : Missing<`${(Lacking | Get<Rules, 'members'>) & MemberName}`> & Rule<`${Get<Rules, 'text'> & string}`>
