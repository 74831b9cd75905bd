// Finds the members of a function or class from its parameter list `A`.
import type { Flatten, Get, Identical, IsAny, ItemsOf, KeysOf, Members, Named, Shape } from './keys.ts'

export type ParameterList = readonly unknown[]

/**
 * `tsc` checks a call twice if its first argument is generic or needs context, and knows no parameters the first
 * time. The macro's signatures use this as the default, and let everything pass while they see it.
 */
export type Pending = never[]

// Also true for `never`, which is what a call nested in the options sees.
export type IsPending<A> = [A] extends [Pending]
  ? [A] extends [never]
    ? true
    : Pending extends A
      ? true
      : false
  : false

/** `O` is the options, of which only `params` matters here. */
export type FunctionMembers<A extends ParameterList, O> = [Get<O, 'params'>] extends [never]
  ? IsPending<A> extends true
    ? Unnamed<AnyValue>
    : [A] extends [[]]
      ? {}
      : IsPositional<A> extends true
        ? Unnamed<A[number]>
        : A[0] extends {}
          ? A[0]
          : NonNullable<A[0]>
  : Positional<A, Get<O, 'params'>>

/**
 * Stands for the members until `params` has been read. Expressions such as `new Set()` and `() => 'fast'` are typed
 * only once, maybe that early, and take their type arguments and literal types from this.
 */
type Unnamed<Value> = Record<string, Value>

type AnyValue = AnyLiteral | Set<any> | Map<any, any> | Promise<any> | [AnyValue] | { [key: string]: AnyValue }

type AnyLiteral = '' | 0 | 0n | boolean

export type ClassMembers<A extends ParameterList, Instance, O> = 'assign' extends keyof O
  ? WithFields<OwnMembers<A, Instance, O>, Instance, O['assign']>
  : OwnMembers<A, Instance, O>

type OwnMembers<A extends ParameterList, Instance, O> =
  Identical<A, []> extends true ? DataFields<Instance> : FunctionMembers<A, O>

/** The members `T`, and beside them the fields that `assign` selects. */
type WithFields<T, Instance, Selection> = Flatten<
  T & Pick<Instance, keyof Instance & Exclude<Assigned<Instance, Selection>, KeysOf<T>>>
>

type Assigned<Instance, Selection> = Selection extends true
  ? keyof DataFields<Instance>
  : Named<Instance, ItemsOf<Selection>>

/** The public, writable fields of a class that do not hold functions. */
type DataFields<Instance> = Flatten<
  Pick<Instance, Writable<Shape<Instance>, DataKeys<Instance, keyof Instance & Members<Instance>>>>
>

type DataKeys<Instance, K extends keyof Instance> = K extends unknown
  ? Identical<HoldsFunction<Instance, K>, [true]> extends true
    ? never
    : K
  : never

// Most classes have nothing `readonly`, which one test tells.
type Writable<S, K extends keyof S> = IsMutable<S> extends true ? K : EachWritable<S, K>

type EachWritable<S, K extends keyof S> = K extends unknown ? (IsMutable<Pick<S, K>> extends true ? K : never) : never

type IsMutable<T> = Identical<T, Mutable<T>>

type HoldsFunction<T, K> = K extends keyof T ? [IsFunction<NonNullable<T[K]>>] : never

type IsFunction<V> = [V] extends [never] ? false : V extends Function ? true : false

type Mutable<T> = { -readonly [K in keyof T]: T[K] }

type Index<List> = keyof List & `${number}`

type Positional<A extends ParameterList, Params> = Flatten<
  { [I in keyof Pick<A, Index<A>> as NameAt<Params, I>]: A[I] } & {
    [I in Exclude<Index<Params>, Index<A>> as NameAt<Params, I>]?: RestOf<A>
  }
>

type NameAt<Params, I> = I extends keyof Params ? Params[I] & string : never

type RestOf<A> = '0' extends keyof A ? (A extends readonly [unknown?, ...infer Rest] ? RestOf<Rest> : never) : A

type NotAnObjectType = string | number | bigint | boolean | symbol | readonly unknown[] | Function

// Without `strictNullChecks`, `unknown` also passes for an object whose members are all optional.
type IsAnything<V> = unknown extends V ? IsAnyOrUnknown<V> : false

type IsAnyOrUnknown<V> = IsAny<V> extends true ? true : Identical<V, unknown>

type IsPositional<A extends ParameterList> = A extends []
  ? false
  : Required<A>['length'] extends 1
    ? IsAnything<A[0]> extends true
      ? true
      : [Extract<A[0], NotAnObjectType>] extends [never]
        ? false
        : true
    : true

/** How many names `params` must have: one for each index, and one for a rest parameter. */
type FitsParams<A extends ParameterList, Params> = Params extends readonly [...infer Leading, unknown]
  ? SameKeys<Index<A>, Index<number extends A['length'] ? Leading : Params>>
  : Params extends readonly []
    ? SameKeys<A['length'], 0>
    : true // Too wide to count, which the option itself reports.

type SameKeys<A, B> = [A, B] extends [B, A] ? true : false

/** What is wrong with `params`, or with its absence, as a sentence. `never` if nothing is. */
export type ParamsProblem<A extends ParameterList, O> =
  IsPending<A> extends true
    ? never
    : 'params' extends keyof O
      ? FitsParams<A, O['params']> extends true
        ? never
        : 'params must have one name for each parameter'
      : IsPositional<A> extends true
        ? "Types cannot see parameter names: add { params: ['a', 'b'] } as the options, or run builder-macro check --fix"
        : never
