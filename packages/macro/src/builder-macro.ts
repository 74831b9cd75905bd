// The signatures of `builder`. `A` is the target's parameter list, `R` its result and `M1` to `M4` the custom methods.
import type { Start } from './builder.ts'
import type { Unless } from './errors.ts'
import type { ClassMembers, FunctionMembers, IsPending, ParameterList, ParamsProblem, Pending } from './members.ts'
import type { DefinitionWith, MethodsArgument } from './methods.ts'
import type { TargetOptions, UnassignedContext } from './options-argument.ts'
import type { DecidingStart, StartFor } from './unions/start.ts'

// A generic target passes its type parameters on only if both its own type here and the return type are bare
// signatures. That is why functions and classes each have an overload, and why those report problems through `this`.
export interface BuilderMacro {
  // Never matches in the end. `tsc` types an inline function, or an expression such as `new Set()`, only once, for the
  // first overload that gets to it. So the first knows the members of every kind of target, and its union of two call
  // signatures gives an inline target no context, which leaves its parameters the types of their own defaults.
  /** Makes a builder for a function or a class. */
  <
    R,
    A extends ParameterList = Pending,
    const O = {},
    const Early = {},
    Fields extends PropertyKey = never,
    Derived extends PropertyKey = never,
    M1 = {},
    M2 = {},
    M3 = {},
    M4 = {},
  >(
    this: IsPending<A> extends true ? unknown : never,
    target: ((...args: A) => R) | (new (...args: A) => R) | ((...args: never[]) => never),
    options?:
      | TargetOptions<A, ClassMembers<A, R, Early>, O, Early, Fields, Derived>
      | UnassignedContext<R, ClassMembers<A, R, Early>, Early>,
    methods?: MethodsArgument<ClassMembers<A, R, Early>, R, 'call', O, M1>,
    second?: MethodsArgument<ClassMembers<A, R, Early>, R, 'call', O, M2, M1>,
    third?: MethodsArgument<ClassMembers<A, R, Early>, R, 'call', O, M3, M1, M2>,
    fourth?: MethodsArgument<ClassMembers<A, R, Early>, R, 'call', O, M4, M1, M2, M3>,
  ): never

  // Before functions, so that a target that is both, such as `Error`, is constructed, as the macro has it.
  /** Makes a builder for a class, from its constructor's parameters, or from its fields if there are none. */
  <
    R,
    A extends ParameterList = Pending,
    const O = {},
    const Early = {},
    Fields extends PropertyKey = never,
    Derived extends PropertyKey = never,
    M1 = {},
    M2 = {},
    M3 = {},
    M4 = {},
  >(
    this: Unless<Obstacle<A, Early>, unknown>,
    target: new (...args: A) => R,
    options?: TargetOptions<A, ClassMembers<A, R, Early>, O, Early, Fields, Derived>,
    methods?: MethodsArgument<ClassMembers<A, R, Early>, R, 'build', O, M1>,
    second?: MethodsArgument<ClassMembers<A, R, Early>, R, 'build', O, M2, M1>,
    third?: MethodsArgument<ClassMembers<A, R, Early>, R, 'build', O, M3, M1, M2>,
    fourth?: MethodsArgument<ClassMembers<A, R, Early>, R, 'build', O, M4, M1, M2, M3>,
  ): Start<DefinitionWith<ClassMembers<A, R, Early>, R, 'build', O, M1, M2, M3, M4>, unknown>

  /** Makes a builder for a function. `call()` calls it and returns its result. */
  <
    R,
    This,
    A extends ParameterList = Pending,
    const O = {},
    const Early = {},
    Fields extends PropertyKey = never,
    Derived extends PropertyKey = never,
    M1 = {},
    M2 = {},
    M3 = {},
    M4 = {},
  >(
    this: Unless<Obstacle<A, Early>, unknown>,
    fn: (this: This, ...args: A) => R,
    options?: TargetOptions<A, FunctionMembers<A, Early>, O, Early, Fields, Derived>,
    methods?: MethodsArgument<FunctionMembers<A, Early>, R, 'call', O, M1>,
    second?: MethodsArgument<FunctionMembers<A, Early>, R, 'call', O, M2, M1>,
    third?: MethodsArgument<FunctionMembers<A, Early>, R, 'call', O, M3, M1, M2>,
    fourth?: MethodsArgument<FunctionMembers<A, Early>, R, 'call', O, M4, M1, M2, M3>,
  ): Start<DefinitionWith<FunctionMembers<A, Early>, R, 'call', O, M1, M2, M3, M4>, This>

  /** Makes a builder for a class whose constructor is private or protected. */
  <
    C,
    R,
    A extends ParameterList = Pending,
    const O = {},
    const Early = {},
    Fields extends PropertyKey = never,
    Derived extends PropertyKey = never,
    M1 = {},
    M2 = {},
    M3 = {},
    M4 = {},
  >(
    this: Unless<Obstacle<A, Early>, unknown>,
    target: (new (...args: A) => R) | GuardedClass<C, A>,
    options?: TargetOptions<A, ClassMembers<A, R, Early>, O, Early, Fields, Derived>,
    methods?: MethodsArgument<ClassMembers<A, R, Early>, R, 'build', O, M1>,
    second?: MethodsArgument<ClassMembers<A, R, Early>, R, 'build', O, M2, M1>,
    third?: MethodsArgument<ClassMembers<A, R, Early>, R, 'build', O, M3, M1, M2>,
    fourth?: MethodsArgument<ClassMembers<A, R, Early>, R, 'build', O, M4, M1, M2, M3>,
  ): Start<DefinitionWith<ClassMembers<A, R, Early>, R, 'build', O, M1, M2, M3, M4>, unknown>

  // When four or more overloads fail, `tsc` prints the last one's error alone. So the last takes every kind of target.
  /** Makes a builder for a function or a class. */
  <
    C,
    R,
    This,
    A extends ParameterList = Pending,
    const O = {},
    const Early = {},
    Fields extends PropertyKey = never,
    Derived extends PropertyKey = never,
    M1 = {},
    M2 = {},
    M3 = {},
    M4 = {},
  >(
    target: Unless<
      TargetProblem<C, A> | ParamsProblem<A, Early>,
      C | ((this: This, ...args: A) => R) | (new (...args: A) => R)
    >,
    options?: TargetOptions<A, AnyMembers<C, A, R, Early>, O, Early, Fields, Derived>,
    methods?: MethodsArgument<AnyMembers<C, A, R, Early>, R, FinisherOf<C>, O, M1>,
    second?: MethodsArgument<AnyMembers<C, A, R, Early>, R, FinisherOf<C>, O, M2, M1>,
    third?: MethodsArgument<AnyMembers<C, A, R, Early>, R, FinisherOf<C>, O, M3, M1, M2>,
    fourth?: MethodsArgument<AnyMembers<C, A, R, Early>, R, FinisherOf<C>, O, M4, M1, M2, M3>,
  ): StartFor<
    DefinitionWith<AnyMembers<C, A, R, Early>, R, FinisherOf<C>, O, M1, M2, M3, M4>,
    AnyMembers<C, A, R, Early>,
    O,
    This
  >
}

/** A start function that narrows a union is no bare signature, so it is left to the last overload. */
type Obstacle<A extends ParameterList, Early> =
  | ParamsProblem<A, Early>
  | ('start' extends keyof Early
      ? [DecidingStart<FunctionMembers<A, Early>, Early>] extends [never]
        ? never
        : 'The start function narrows a union'
      : never)

type AnyFunction = (...args: never) => unknown

/** `tsc` infers from a constructor that is not public, but finds it assignable to no constructor type. */
type GuardedClass<C, A> = C extends AnyFunction | (abstract new (...args: never) => unknown)
  ? never
  : IsPending<A> extends true
    ? never
    : C

type TargetProblem<C, A> = unknown extends C
  ? never
  : C extends AnyFunction | (new (...args: never) => unknown) | GuardedClass<C, A>
    ? never
    : 'builder() takes a function, or a class that is not abstract. For a type, use defineBuilder<T>()'

type AnyMembers<C, A extends ParameterList, R, Early> = C extends AnyFunction
  ? FunctionMembers<A, Early>
  : ClassMembers<A, R, Early>

type FinisherOf<C> = C extends AnyFunction ? 'call' : 'build'
