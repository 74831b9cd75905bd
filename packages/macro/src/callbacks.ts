// The callbacks that options take. `Early` is the options that hold no callback, which `tsc` infers first.
import type { Stored } from './arguments.ts'
import type { Flatten, Get, Having, IsUnion, ItemsOf, KeysOf, Members, Named, Opaque, Spellings } from './keys.ts'
import type { Roles } from './roles.ts'
import type { MayBeUndefined, Settings } from './settings.ts'
import type { Alternatives, AnyAlternative, Common, Foreign, Merged } from './unions/alternatives.ts'

/** The definition so far, for options whose types depend on others. */
export type Draft<T, O> = Roles<Merged<T>, unknown, string, Settings<T, O>>

export type FromMembers<T, Known> = { [K in keyof T]-?: (members: Known) => T[K] }

export type FromStart<T, Early, Fields> = {
  [K in keyof T]-?: (
    members: Flatten<Pick<T, keyof T & Exclude<Named<T, ItemsOf<Get<Early, 'start'>> | Fields>, K>>>,
  ) => T[K]
}

/** The members as callbacks get them: one with `?` is there for certain if a default, flag or `required` sees to it. */
export type Settled<T, Early, Derived> = Opaque<WithFilled<T, Early, Derived>>

type WithFilled<T, Early, Derived> =
  true extends IsUnion<T>
    ? EachSettled<Alternatives<T>, Members<Merged<T>>, Exclude<Certain<T, Early>, Spellings<Derived>> & Common<T>>
    : keyof Early & ('defaults' | 'flags' | 'required') extends never
      ? T
      : Having<T, Exclude<Certain<T, Early>, Spellings<Derived>>>

/** Every alternative has all the keys, so that a callback can destructure any member, and narrow by another. */
type EachSettled<A extends AnyAlternative, Keys extends PropertyKey, Present> = A extends unknown
  ? Having<A['type'], Present> & Foreign<A, Keys>
  : never

// A flag's own default replaces its `false`, and might be `undefined`.
type Certain<T, Early, Defaults = Get<Early, 'defaults'>> =
  | Draft<T, Early>['mandatory']
  | Exclude<
      Exclude<Draft<T, Early>['flags'], KeysOf<Defaults>> | Named<T, DefinedKeys<Defaults, KeysOf<Defaults>>>,
      Clearable<Early>
    >

/** The members that a caller or a custom method may leave out, default and all. */
type Clearable<Early> = keyof Early & ('buildWith' | 'buildList' | 'from') extends never
  ? true extends Get<Early, 'without'>
    ? PropertyKey
    : Spellings<ItemsOf<Get<Early, 'without'>>>
  : PropertyKey

type DefinedKeys<T, K> = K extends keyof T ? (MayBeUndefined<T[K]> extends true ? never : K) : never

export type Converters<T, O> = {
  [K in keyof T]-?: Spellings<K> & KeysOf<Get<O, 'convert'>> extends never
    ? UnreadConverter<Required<T>[K], T[K]>
    : (...args: ParametersOf<Get<Get<O, 'convert'>, Spellings<K>>>) => Opaque<Converted<T, O, K>>
}

type Converted<T, O, K> = O extends unknown ? Stored<Draft<T, O>, K> : never

/** What the setter takes. A generic or overloaded converter must give the member's type for all of it. */
type ParametersOf<Converter> = Converter extends (...args: infer A) => unknown ? A : never[]

/** Gives a parameter with no annotation the member's own type, while `Function` lets any other parameters pass. */
type UnreadConverter<Value, Result> = ((value: Value, ...more: never[]) => Result) | Function
