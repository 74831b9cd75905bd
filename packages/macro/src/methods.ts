// Custom methods, as their author writes them and as a builder's type remembers them.
import type { Builder } from './builder.ts'
import type { AnyDefinition, Definition, Of } from './definition.ts'
import type { Flatten, MemberName, Named, Opaque } from './keys.ts'
import type { SetWhole, StateKey } from './markers.ts'
import type { InferOnly } from './options-argument.ts'
import type { Settings } from './settings.ts'

/** The definition that the options `O` and the layers of custom methods make. `F` is the finisher's usual name. */
export type DefinitionWith<T, R, F extends string, O, M1, M2, M3, M4> = Fixed<
  T,
  R,
  F,
  AllSettings<T, R, F, O, M1, M2, M3, M4>
>

/** The same, for plain objects of the type `T`. */
export type OfWith<T, O, M1, M2 = {}, M3 = {}, M4 = {}> = FixedOf<T, AllSettings<T, T, 'build', O, M1, M2, M3, M4>>

/** An object of custom methods `M`, which may call those of the earlier layers `E1` to `E3`. */
export type MethodsArgument<T, R, F extends string, O, M, E1 = {}, E2 = {}, E3 = {}> =
  Methods<Inside<T, R, F, O, E1, E2, E3>> | InferOnly<M, M>

type AllSettings<T, R, F extends string, O, M1, M2, M3, M4> = keyof M1 | keyof M2 | keyof M3 | keyof M4 extends never
  ? Settings<T, O>
  : Flatten<Settings<T, O> & { methods: Flatten<AllMethods<T, R, F, O, M1, M2, M3, M4>> }>

type AllMethods<T, R, F extends string, O, M1, M2, M3, M4> = Layer<T, R, F, O, M1, {}, {}, {}> &
  Layer<T, R, F, O, M2, M1, {}, {}> &
  Layer<T, R, F, O, M3, M1, M2, {}> &
  Layer<T, R, F, O, M4, M1, M2, M3>

type Layer<T, R, F extends string, O, M, E1, E2, E3> = keyof M extends never
  ? unknown
  : MethodSettings<Inside<T, R, F, O, E1, E2, E3>, M>

/** The definition as custom methods see it, with hidden setters, fields and the methods of earlier layers. */
type Inside<T, R, F extends string, O, E1, E2, E3> = Fixed<
  T,
  R,
  F,
  Flatten<AllSettings<T, R, F, O, E1, E2, E3, {}> & { inside: true }>
>

// These work the settings out now, where `tsc` would keep the options and read them again for each type argument.
type Fixed<T, R, F extends string, S> = S extends unknown ? Definition<T, R, F, S> : never
type FixedOf<T, S> = S extends unknown ? Of<T, S> : never

interface Methods<in out D extends AnyDefinition> {
  readonly [name: string]: (builder: Opaque<Fresh<D>>, ...args: never[]) => { [K in StateKey]: { definition: D } }
}

type Fresh<D extends AnyDefinition> = D extends unknown ? Builder<D, never> : never

type MethodSettings<D extends AnyDefinition, M> = {
  -readonly [Name in keyof M]: M[Name] extends (builder: any, ...args: infer A) => infer Returned
    ? { takes: A; sets: MembersSet<D, StateOf<Returned>>; once: SetOnce<D, StateOf<Returned>[0]> }
    : never
}

/** In a tuple, so that the states of a method that returns one of several builders stay apart. */
type StateOf<Returned> = Returned extends {
  [K in StateKey]: { alreadySet: (member: infer Set) => void; cannotBeSetAgain: infer WithFacts }
}
  ? [Set | WithFacts]
  : never

type MembersSet<D extends AnyDefinition, State> = State extends [infer Set]
  ? [Extract<Set, D['members'] | SetWhole<D['mixed']> | object>]
  : never

/** What the state must not hold yet when the method is called. */
type SetOnce<D extends AnyDefinition, Set> =
  Set extends SetWhole<infer K extends string>
    ? Named<D['type'], K> & D['setOnce']
    : Set extends MemberName
      ? Exclude<Set & D['setOnce'], D['collections']> | SetWhole<Set & D['mixed']>
      : never
