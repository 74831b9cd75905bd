// The objects of members that `buildFrom`, `from`, `buildWith` and `buildList` take. `Lacking` is what they must hold.
import type { Flatten, Get, InheritedName, IsAny, MemberName, NotAFunction } from './keys.ts'

/** A definition, or one alternative of a union. */
export type Source = Record<'members' | 'values' | 'fixed', any>

export type Base<D extends Source, Lacking extends PropertyKey> = Flatten<
  { readonly [K in Lacking]: Get<D['values'], K> } & Optional<D, Exclude<D['members'], Lacking>>
>

export type Overrides<D extends Source, Lacking extends PropertyKey> = Flatten<
  { readonly [K in Lacking]: Defined<Get<D['values'], K>> } & Optional<
    D,
    Exclude<D['members'], Lacking | D['fixed']>
  > & {
      readonly [K in D['fixed']]?: `'${K & MemberName}' is computed or constant, so it cannot be overridden`
    }
>

/** The overrides `V` for every element, or a function that gives them for each. */
export type ForEach<V> = [V] extends [unknown] ? NotAFunction<V> | ((index: number) => V) : never

/** The overrides that an argument of the type `ForEach` stands for. */
export type Returned<Argument> = Argument extends (index: never) => infer V ? V : Argument

type Optional<D extends Source, Keys extends PropertyKey> = {
  readonly [K in Keys]?: Get<D['values'], K> | Get<Object, K & InheritedName> | undefined
}

/** `undefined` is no override. */
type Defined<V> = undefined extends V ? (IsAny<V> extends true ? unknown : V) & ({} | null) : V
