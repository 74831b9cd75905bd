// The objects of members that `buildFrom`, `from`, `buildWith` and `buildList` take. `Lacking` is what they must hold.
import type { Flatten, Get, InheritedName, MemberName, NotAFunction } from './keys.ts'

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

/** What `buildList` takes. The overrides may be left off if none is `Needed`. */
export type ListArguments<Each, Needed> = Needed extends true
  ? [count: number, overrides: NotAFunction<Each> | ((index: number) => Each)]
  : [count: number, overrides?: NotAFunction<Each> | ((index: number) => Each)]

type Optional<D extends Source, Keys extends PropertyKey> = {
  readonly [K in Keys]?: Get<D['values'], K> | Get<Object, K & InheritedName> | undefined
}

/** `undefined` is no override. */
type Defined<V> = undefined extends V ? V & ({} | null) : V
