// Custom methods, as their author writes them and as a builder's type remembers them.
import type { Builder, StateKey } from './builder.ts'
import type { AnyDefinition, Definition, Of } from './definition.ts'
import type { Flatten, Named, Opaque } from './keys.ts'
import type { SetWhole } from './markers.ts'
import type { InferOnly } from './options-argument.ts'
import type { Settings } from './settings.ts'

/** The definition that the options `O` and the custom methods `M` make. `F` is the finisher's usual name. */
export type DefinitionWith<T, R, F extends string, O, M> = Fixed<T, R, F, AllSettings<T, R, F, O, M>>

/** The same, for plain objects of the type `T`. */
export type OfWith<T, O, M> = FixedOf<T, AllSettings<T, T, 'build', O, M>>

type AllSettings<T, R, F extends string, O, M> = keyof M extends never
  ? Settings<T, O>
  : Flatten<Settings<T, O> & { methods: MethodSettings<Inside<T, R, F, O>, M> }>

/** The definition as custom methods see it, with hidden setters and fields. */
type Inside<T, R, F extends string, O> = Fixed<T, R, F, Flatten<Settings<T, O> & { inside: true }>>

// These work the settings out now, where `tsc` would keep the options and read them again for each type argument.
type Fixed<T, R, F extends string, S> = S extends unknown ? Definition<T, R, F, S> : never
type FixedOf<T, S> = S extends unknown ? Of<T, S> : never

export type MethodsArgument<T, R, F extends string, O, M> = Methods<Inside<T, R, F, O>> | InferOnly<M, M>

interface Methods<in out D extends AnyDefinition> {
  readonly [name: string]: (builder: Opaque<Fresh<D>>, ...args: never[]) => { [K in StateKey]: { definition: D } }
}

type Fresh<D extends AnyDefinition> = D extends unknown ? Builder<D, never> : never

type MethodSettings<D extends AnyDefinition, M> = Flatten<{
  -readonly [Name in keyof M]: M[Name] extends (builder: any, ...args: infer A) => infer Returned
    ? { takes: A; sets: MembersSet<D, StateOf<Returned>>; once: SetOnce<D, StateOf<Returned>[0]> }
    : never
}>

/** In a tuple, so that the states of a method that returns one of several builders stay apart. */
type StateOf<Returned> = Returned extends { [K in StateKey]: { alreadySet: (member: infer Set) => void } }
  ? [Set]
  : never

type MembersSet<D extends AnyDefinition, State> = State extends [infer Set] ? [Extract<Set, D['members']>] : never

/** The members that must not be set yet when the method is called. */
type SetOnce<D extends AnyDefinition, Set> =
  Set extends SetWhole<infer K extends string> ? Named<D['type'], K> : Exclude<Set & D['setOnce'], D['collections']>
