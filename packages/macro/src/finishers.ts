import type { Base, PositionalArguments } from './arguments.ts'
import type { AnyDefinition } from './definition.ts'
import type { BuilderError, Missing, Rule } from './errors.ts'
import type { Get, MemberName } from './keys.ts'
import type { Unmet } from './rules.ts'

type Returning<D extends AnyDefinition, R> = D extends unknown
  ? (...args: PositionalArguments<D, 'finish'>) => R
  : never

export type Finish<D extends AnyDefinition> = Returning<D, D['result']>

type TryFinish<D extends AnyDefinition> = Returning<
  D,
  { ok: true; value: D['result'] } | { ok: false; error: BuilderError }
>

/** The finishers of a builder that has the members `Set`. */
export type Finishers<D extends AnyDefinition, Set> = {
  readonly [Name in D['finisher']]: WhenComplete<D, Set, Finish<D>>
} & ('validate' extends D['uses'] ? { readonly [Name in TryName<D>]: WhenComplete<D, Set, TryFinish<D>> } : unknown) &
  ('buildFrom' extends D['uses']
    ? { readonly [Name in `${D['finisher']}From`]: (base: Base<D, Set>) => D['result'] }
    : unknown) &
  ('awaitable' extends D['uses'] ? (WhenComplete<D, Set, true> extends true ? Thenable<D> : unknown) : unknown)

/** What every complete builder of `D` has, whichever optional members it has set. */
export type CompleteFinishers<D extends AnyDefinition> = {
  readonly [Name in D['finisher']]: Finish<D>
} & ('validate' extends D['uses'] ? { readonly [Name in TryName<D>]: TryFinish<D> } : unknown) &
  ('awaitable' extends D['uses'] ? Thenable<D> : unknown)

type TryName<D extends AnyDefinition> = `try${Capitalize<D['finisher']>}`

type Thenable<D extends AnyDefinition> = PromiseLike<Awaited<D['result']>>

// The template literals make `tsc` print the names, where it would print the helper that found them.
type WhenComplete<
  D extends AnyDefinition,
  Set,
  Finisher,
  Lacking = Exclude<D['needed'], Set>,
  Rules = D['ruled'] extends never ? never : Unmet<D['settings'], Set>,
> = [Rules] extends [never]
  ? [Lacking] extends [never]
    ? Finisher
    : Missing<`${Lacking & MemberName}`>
  : Missing<`${(Lacking | Get<Rules, 'members'>) & MemberName}`> & Rule<`${Get<Rules, 'text'> & string}`>
