type Same<A, B> = (<X>() => X extends A ? 1 : 0) extends <X>() => X extends B ? 1 : 0 ? true : false

/** `typeOf(value).is<T>()` compiles only if the type is exactly `T`. */
export declare function typeOf<const Actual>(value: Actual): {
  is<Expected>(this: Same<Actual, Expected> extends true ? unknown : { actual: Actual; expected: Expected }): void
}

/** The names of a builder's methods, for `typeOf`. */
export declare function methodsOf<B>(builder: B): Extract<keyof B, string | number>

export declare const condition: boolean
