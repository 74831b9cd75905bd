// What a union adds to the settings `S` that its merged members have under the options `O`.
import type { Flatten, Get, IsAny, KeysOf, Named, Spellings } from '../keys.ts'
import type { Roles } from '../roles.ts'
import type { Alternatives, Common, Deciding, Merged } from './alternatives.ts'
import type { Takes } from './facts.ts'

// Behind `infer`, or `tsc` would work through all of this in search of a constraint, even in a program with no union.
export type UnionSettings<T, O, S> = (O extends unknown ? Later<T, O, S> : never) extends { is: infer Read }
  ? Read
  : never

interface Later<in out T, in out O, in out S> {
  is: WithValues<T, O, OnCommon<Merged<T>, S, Common<T>>>
}

/** Options that fill a member pass by those that some alternative lacks. */
type OnCommon<T, S, Shared> = {
  [Option in keyof S]: Option extends 'defaults' | 'flags' | 'constants'
    ? S[Option] & Shared
    : Option extends 'required'
      ? (S[Option] extends true ? Roles<T, T, string, S>['mandatory'] : S[Option]) & Shared
      : S[Option]
}

/**
 * `assumed` has the type that an option fills a member with, and `converted` that of a converter's result. Both have
 * only the members for which some alternative does not take it.
 */
type WithValues<T, O, S> = Flatten<
  S &
    IfAny<'assumed', Telling<T, Fillings<O, S, FilledBy<Merged<T>, O, S> & Common<T>>>> &
    IfAny<'converted', Telling<T, Conversions<O, KeysOf<Get<S, 'convert'>>>>>
>

type FilledBy<T, O, S> = Named<T, KeysOf<Get<O, 'defaults'>>> | Get<S, 'defaultsFrom' | 'computed' | 'fields' | 'flags'>

type Fillings<O, S, Keys> = {
  [K in Keys & PropertyKey]:
    | Thawed<Entry<Get<O, 'defaults'>, K>>
    | Returned<Entry<Get<O, 'defaultsFrom' | 'computed' | 'fields'>, K>>
    | (K extends Exclude<Get<S, 'flags'>, Get<S, 'defaults' | 'defaultsFrom'>> ? false : never)
}

type Conversions<O, Keys> = { [K in Keys & PropertyKey]: Returned<Entry<Get<O, 'convert'>, K>> }

type Entry<Table, K> = Table extends unknown ? Get<Table, Spellings<K>> : never

type Returned<F> = F extends (...args: never) => infer Result ? Thawed<Result> : never

/** The options are inferred as if `as const`, which makes the array literals among them `readonly`. */
type Thawed<V> =
  IsAny<V> extends true
    ? V
    : V extends readonly [] | readonly [unknown, ...unknown[]] | Record<string, unknown>
      ? { -readonly [K in keyof V]: Thawed<V[K]> }
      : V

type Telling<T, Values> = Flatten<{ [K in keyof Values as Untaken<T, Values, K>]: Values[K] }>

// Where the alternatives agree, the option's own type has checked the value. Asking for it again could be circular.
type Untaken<T, Values, K extends keyof Values> =
  K extends Deciding<T, K> ? (false extends Takes<Alternatives<T>, K, Values[K]> ? K : never) : never

type IfAny<Name extends string, Table> = keyof Table extends never ? unknown : Record<Name, Table>
