// The signatures of `defineBuilder`.
import type { Start } from './builder.ts'
import type { Of } from './definition.ts'
import type { RequiredMembers } from './keys.ts'
import type { MethodsArgument, OfWith } from './methods.ts'
import type { Inherited, Options, Validator } from './options.ts'
import type { OptionsArgument } from './options-argument.ts'
import type { Deciding, Merged } from './unions/alternatives.ts'
import type { StartFor } from './unions/start.ts'

export interface DefineBuilderMacro {
  /** Makes a builder for plain objects of the type `T`. Options and custom methods go in `.with({ ... })`. */
  <T>(): TypeStart<T>
  /** Makes a builder for plain objects of the type `T`, with defaults for members that are optional already. */
  <T>(options: DirectOptions<T, never>): Start<Of<T, {}>, unknown>
  /** Makes a builder for plain objects of the type `T` that validates them. */
  <T>(options: DirectOptions<T, Validator<T>>): Start<Of<T, { validate: true }>, unknown>
  /** Custom methods go in `defineBuilder<T>().with({}, { ... })`. */
  <T>(options: unknown, methods: UseWith<'A custom method'>): TypeStart<T>
}

/** What `defineBuilder<T>()` returns: a start function, unless `.with` follows at once. */
export interface TypeStart<in out T> extends Start<Of<T, {}>, unknown> {
  /** Gives the definition its options and custom methods. It must stand directly on the `defineBuilder` call. */
  with<const O = {}, const Early = {}, Fields extends PropertyKey = never, Derived extends PropertyKey = never, M = {}>(
    options: OptionsArgument<Merged<T>, T, O, Early, Fields, Derived>,
    methods?: MethodsArgument<T, T, 'build', O, M>,
  ): StartFor<OfWith<T, O, M>, T, O, unknown>
  /** Gives the definition its options, and custom methods in layers. A method may call those of earlier layers. */
  with<
    const O = {},
    const Early = {},
    Fields extends PropertyKey = never,
    Derived extends PropertyKey = never,
    M1 = {},
    M2 = {},
    M3 = {},
    M4 = {},
  >(
    options: OptionsArgument<Merged<T>, T, O, Early, Fields, Derived>,
    first: MethodsArgument<T, T, 'build', O, M1>,
    second: MethodsArgument<T, T, 'build', O, M2, M1>,
    third?: MethodsArgument<T, T, 'build', O, M3, M1, M2>,
    fourth?: MethodsArgument<T, T, 'build', O, M4, M1, M2, M3>,
  ): StartFor<OfWith<T, O, M1, M2, M3, M4>, T, O, unknown>
}

type UseWith<What extends string> = `${What} needs inference: write defineBuilder<T>().with({ ... })`

type OtherOption = Exclude<keyof Options<{}, {}, {}, {}, never, never>, 'defaults' | 'validate' | 'params'>

// TypeScript infers nothing beside an explicit type argument, so only options that need no inference can stand here.
type DirectOptions<T, Validate> = { [Option in OtherOption]?: UseWith<`'${Option}'`> } & {
  /** Values for members that are optional already. Each is evaluated at the finish, anew, and only if it is needed. */
  defaults?: DirectDefaults<Merged<T>, T>
  /** Checks the settled members, and adds `tryBuild()`. A function or a Standard Schema. */
  validate?: Validate
}

type DirectDefaults<T, Whole> = {
  [K in keyof T]?:
    | (K extends RequiredMembers<T>
        ? UseWith<'A default for a required member'>
        : K extends Deciding<Whole, K>
          ? UseWith<'A default for a member whose type differs between alternatives'>
          : T[K] | undefined)
    | Inherited<K, {}>
}
