// The alternatives of a union, and the one type of all their members that options and setters go by.
import type { ByName, Identical, IsUnion, MemberName, Members, OptionalIn, Unset, Without } from '../keys.ts'

export interface Alternative<in out A> {
  type: A
  values: Required<A>
  /** Has `?`. A member typed `?: never` or `?: undefined` is one that the alternative lacks. */
  marked: OptionalIn<A, Members<A>>
  lacked: Empty<Boxes<A>, this['marked']>
  members: Without<Members<A>, this['lacked']>
  optional: Without<this['marked'], this['lacked']>
  required: Unset<ByName<Members<A>>, this['marked']>[Members<A>]
  /** As a parameter, so that those of a union can be inferred as one intersection. */
  boxes: Taking<Boxes<A>>
}

export type AnyAlternative = Record<keyof Alternative<unknown>, any>

export type Alternatives<T> = T extends unknown ? Alternative<T> : never

/** In a box, a type can be compared while it still has type parameters, and does not merge with another. */
interface Box<in out V> {
  value: V
}

type Boxes<A> = { [K in keyof A]-?: Box<A[K]> }

/** For each member, the intersection of the boxes that the alternatives `Among` have for it. */
export type AllBoxes<Among extends AnyAlternative> = Intersected<[Among] extends [unknown] ? [Among['boxes']] : never>

// `object` passes the test at once, where `tsc` would compare each alternative's boxes with those of every other.
type Intersected<List> = List extends object | [Taking<infer All>] ? All : never

interface Taking<in V> {
  take: (value: V) => void
}

type Empty<Table extends Record<any, any>, K> = K extends MemberName
  ? IsEmpty<Table[K]> extends true
    ? K
    : never
  : never

type IsEmpty<B> = Identical<B, Box<undefined>> extends true ? true : Identical<B, Box<never>>

/** `never` unless the alternatives differ in the `Boxed` types of a member, so that its value tells them apart. */
export type Differs<Boxed extends Box<any>> = Identical<Boxed, Box<Boxed['value']>> extends true ? never : true

/** Makes the members `K` differ, whatever boxes it is joined with. */
export type Differing<K extends PropertyKey> = Record<K, Box<0> & Box<1>>

/** Those of the members `K` whose types differ between alternatives. None unless `T` is a union. */
export type Deciding<T, K> = true extends IsUnion<T> ? DifferentIn<AllBoxes<Alternatives<T>>, K> : never

type DifferentIn<Table, K> = K extends keyof Table
  ? Differs<Extract<Table[K], Box<any>>> extends never
    ? never
    : K
  : never

/** `T` itself, unless it is a union. */
export type Merged<T> = true extends IsUnion<T> ? Merge<Alternatives<T>> : T

/** Has the members of all the alternatives `Among`, each with `?` if one of them gives it that. */
export type Merge<Among extends AnyAlternative> = Always<
  Among,
  AllBoxes<Among>,
  Unset<ByName<Among['members']>, Among['optional']>[Among['members']]
> &
  Sometimes<Among, AllBoxes<Among>, Among['optional']>

// Mapping over keys of `Source` keeps the members' documentation.
type Always<Among extends AnyAlternative, Source, Keys extends keyof Source> = {
  [K in Keys]: ValueIn<Among, 'type', K>
}
type Sometimes<Among extends AnyAlternative, Source, Keys extends keyof Source> = {
  [K in Keys]?: ValueIn<Among, 'values', K>
}

type ValueIn<A extends AnyAlternative, From extends 'type' | 'values', K> = A extends unknown
  ? A[From][K & A['members']]
  : never

/** The members that every alternative of `T` has. */
export type Common<T> = keyof Keyed<Alternatives<T>>

type Keyed<A extends AnyAlternative> = A extends unknown ? ByName<A['members']> : never

/** Rules out those of the members `Keys` that the alternative `A` lacks. */
export type Foreign<A extends AnyAlternative, Keys extends PropertyKey> = {
  readonly [K in Unset<ByName<Keys>, A['members']>[Keys]]?: undefined
}
