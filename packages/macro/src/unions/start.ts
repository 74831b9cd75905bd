// Picks the start function's type, which must be generic where its arguments tell a union's alternatives apart.
import type { Start, UnionStart } from '../builder.ts'
import type { AnyDefinition } from '../definition.ts'
import type { Get, ItemsOf, Named } from '../keys.ts'
import type { Deciding, Merged } from './alternatives.ts'

/** `true` if the options `O` make the start function of the type `T` narrow it, and otherwise `never`. */
export type StartNarrows<T, O> = Deciding<T, Named<Merged<T>, ItemsOf<Get<O, 'start'>>>>

export type StartFor<D extends AnyDefinition, T, O, This> = 'start' extends keyof O
  ? true extends StartNarrows<T, O>
    ? UnionStart<D, This>
    : Start<D, This>
  : Start<D, This>
