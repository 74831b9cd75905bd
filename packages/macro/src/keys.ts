/** What a member can be called. Symbol keys are never members. */
export type MemberName = string | number

/** The keys that `T` declares by name, without its index signatures. */
export type Members<T> =
  object extends Unknowns<Partial<T>>
    ? keyof T & MemberName // No index signature, which spares a visit to each key.
    : keyof { [K in keyof T as {} extends Record<K, 0> ? never : K]: 0 } & MemberName

type Unknowns<T> = { [K in keyof T]: unknown }

/** The shape of `T` without its value types, which may be generic and would then defer every test on them. */
export type Shape<T> = { [K in keyof T]: 0 }

/** Those of the keys `K` that have no `?` in `T`. */
export type RequiredIn<T, K> = HasStrictNulls extends true ? NeverUndefined<Shape<T>, K> : AlwaysThere<Shape<T>, K>

/** Those of the keys `K` that have `?` in `T`. */
export type OptionalIn<T, K> = HasStrictNulls extends true
  ? MaybeUndefined<Shape<T>, K>
  : Exclude<K, AlwaysThere<Shape<T>, K>>

export type HasStrictNulls = undefined extends 0 ? false : true

// The first costs half as much as the second, but needs `strictNullChecks`.
type NeverUndefined<S extends Record<any, any>, K> = K extends MemberName ? (S[K] extends 0 ? K : never) : never
type MaybeUndefined<S extends Record<any, any>, K> = K extends MemberName ? (S[K] extends 0 ? never : K) : never
type AlwaysThere<S, K> = K extends MemberName ? (S extends Record<K, 0> ? K : never) : never

export type RequiredMembers<T> = RequiredIn<T, Members<T>>

/** `T` with no `?` on the keys `K`. */
export type Having<T, K> = Tightened<T, keyof T & Exclude<K, RequiredMembers<T>>>

type Tightened<T, K extends keyof T> = [K] extends [never] ? T : T & Required<Pick<T, K>>

/** `0` and `'0'` name the same property, though they are different types. So do an enum's member and its value. */
export type Spellings<K> = (K & MemberName) | `${K & MemberName}` | AsNumber<K & `${number}`>

type AsNumber<Text> = Text extends `${infer N extends number}` ? N : never

export type ByName<Keys extends PropertyKey> = { [K in Keys]: K }

/** The members of `T` that the names `K` mean, spelt as `T` spells them. */
export type Named<T, K> = K extends MemberName ? (`${K}` extends Members<T> ? `${K}` : Respelt<T, K>) : never

type Respelt<T, K extends MemberName> =
  ByName<Members<T>> extends Record<K, infer Member extends MemberName> ? Member : never

/** `Exclude`, which visits every key, skipped when there is nothing to take away. */
export type Without<Keys, Taken> = [Taken] extends [never] ? Keys : Exclude<Keys, Taken>

/** The table `Names` with nothing for the keys `Taken`. One look-up in it does what `Exclude` does key by key. */
export type Unset<Names, Taken extends PropertyKey> = Names & { [K in Taken]: never }

/** `T[K]`, or `never` if there is no such key. */
export type Get<T, K> = T[K & keyof T]

/** The keys of `T`, or none if `T` itself is `never`. */
export type KeysOf<T> = T extends unknown ? keyof T : never

export type ItemsOf<List> = List extends readonly unknown[] ? List[number] : never

/** Every object has these, as far as TypeScript is concerned: `constructor`, `toString` and so on. */
export type InheritedName = keyof Object

/**
 * Stricter than assignability both ways: it sees `readonly` and `any`. It also answers `false` at once for a tuple that
 * holds a type parameter, where other tests would wait for the type argument and let that change a builder's methods.
 */
export type Identical<A, B> = (<X>() => X extends A ? 1 : 0) extends <X>() => X extends B ? 1 : 0 ? true : false

/** `true` for a union, maybe beside `false`. The keys tell `{ a: 1 }` from `{ a: 1; b?: 1 }`, which take each other. */
export type IsUnion<T, Whole = T> = T extends unknown
  ? [Whole, keyof T] extends [T, keyof Whole]
    ? false
    : true
  : never

/** The literals among the strings `V`. A pattern or `string` makes an index signature, which `{}` satisfies. */
export type StringLiterals<V> = V extends string ? ({} extends Record<V, 0> ? never : V) : never

export type IsAny<T> = 0 extends 1 & T ? true : false

/** Makes editors and declaration files print the properties of `T`, not the helper that made it. */
export type Flatten<T> = { [K in keyof T]: T[K] } & {}

/** Hides `T` from inference, which would otherwise work through all of it. Unlike `NoInfer`, it leaves no trace. */
export type Opaque<T> = [T] extends [infer Same] ? Same : never

/** A function has a `name` and a `length`, so a faulty callback would pass for a value such as `{ name: string }`. */
export type NotAFunction<V> = V extends unknown ? ((() => void) extends V ? V & { caller?: never } : V) : never
