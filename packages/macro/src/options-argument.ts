// How the options get from the call to type parameters, with their callbacks typed and their keys still checked.
import type { Get, Opaque } from './keys.ts'
import type { IsPending } from './members.ts'
import type { Options } from './options.ts'
import type { Merged } from './unions/alternatives.ts'

/**
 * Lets `tsc` infer type arguments from `Sites`, and is `never` once it has inferred `Anchor`. The argument is then held
 * against the rest of the union alone, which keeps the check for misspelt keys that an inferred type would switch off.
 */
export type InferOnly<Anchor, Sites> = [Anchor] extends [never] ? Sites : never

/** `O` is inferred last, from the whole literal. The others are known before any callback is typed. */
export type OptionsArgument<T, Whole, O, Early, Fields extends PropertyKey, Derived extends PropertyKey> =
  | Options<T, Whole, O, Early, Fields, Derived>
  | InferOnly<O, O | { [K in keyof Early]: Early[K] } | CallbackKeys<Fields, Derived>>

interface CallbackKeys<Fields extends PropertyKey, Derived extends PropertyKey> {
  fields?: Record<Fields, unknown>
  defaultsFrom?: Record<Derived, unknown>
  computed?: Record<Derived, unknown>
}

/** The same, for members that come from the parameter list `A`. */
export type TargetOptions<A, T, O, Early, Fields extends PropertyKey, Derived extends PropertyKey> =
  | OptionsArgument<Opaque<Merged<T>>, Opaque<T>, O, Early, Fields, Derived>
  | (IsPending<A> extends true ? Record<string, unknown> : never)

/**
 * `() => 'fast'` and `new Set()` are typed before `assign` has been read, when a field is no member yet. Until then,
 * this gives them the field's type to go by.
 */
export type UnassignedContext<Instance, T, Early> =
  | { defaults?: { [K in keyof Opaque<Instance>]?: K extends keyof Merged<T> ? never : Get<Instance, K> } }
  | Opaque<keyof Early extends never ? FieldContext<Omit<Instance, keyof Merged<T>>> : never>

interface FieldContext<Fields> {
  defaultsFrom?: Giving<Fields>
  computed?: Giving<Fields>
  fields?: Giving<Fields>
  convert?: Giving<Fields>
}

type Giving<Fields> = { [K in keyof Fields]?: (...args: never) => Fields[K] }
