// Picks the start function's type, which must be generic where its arguments tell a union's alternatives apart.
import type { Start, UnionStart } from '../builder.ts'
import type { AnyDefinition } from '../definition.ts'
import type { Get, ItemsOf, Named } from '../keys.ts'
import type { Deciding, Merged } from './alternatives.ts'

/** The `start` members in the options `O` whose values tell the alternatives of `T` apart. */
export type DecidingStart<T, O> = Deciding<T, Named<Merged<T>, ItemsOf<Get<O, 'start'>>>>

export type StartFor<D extends AnyDefinition, T, O, This> = 'start' extends keyof O
  ? [DecidingStart<T, O>] extends [never]
    ? Start<D, This>
    : UnionStart<D, This>
  : Start<D, This>
