// What each kind of method does, whatever the state. `signature` picks its row of `Signatures`.
import type { AdderArguments, MaybeArgument, SetterArguments } from './arguments.ts'
import type { HasValue, SetWhole } from './markers.ts'
import type { AnyRoles } from './roles.ts'

/** A method that takes the arguments `takes`, and gives a builder whose state also holds `sets`. */
interface Step {
  signature: 'step'
}

/** The entries of one kind for the members `Keys`, under the names that the table `Names` has for them. */
// Mapping over keys of the members' type is what gives a method its member's doc comment, `@deprecated` and
// go-to-definition. With `as`, `tsc` keeps that link only if the new name might be the key itself, as `any` might.
export type Entries<
  D extends AnyRoles,
  Kind extends keyof MemberEntries<D, never>,
  Keys extends keyof D['type'],
  Names extends Record<any, any>,
> = { [K in Keys as Names[K]]-?: MemberEntries<D, K>[Kind] }

/** The entry for each kind of method that stands for the member `K`. */
interface MemberEntries<in out D extends AnyRoles, in out K> {
  setter: Setter<D, K>
  maybe: MaybeSetter<D, K>
  variant: VariantSetter<D, K>
  adder: Adder<D, K>
  getter: { signature: 'getter'; member: K }
}

interface Setter<in out D extends AnyRoles, in out K> extends Step {
  takes: SetterArguments<D, K>
  sets: Assigned<D, K> | HasValue<K & D['mayHaveValue']>
}

interface MaybeSetter<in out D extends AnyRoles, in out K> extends Step {
  takes: [value: MaybeArgument<Setter<D, K>['takes']>]
  sets: Assigned<D, K>
}

interface VariantSetter<in out D extends AnyRoles, in out K> extends Step {
  takes: []
  sets: Setter<D, K>['sets']
}

interface Adder<in out D extends AnyRoles, in out K> extends Step {
  takes: AdderArguments<D, K>
  sets: Exclude<K, D['untracked']>
}

type Assigned<D extends AnyRoles, K> = Exclude<K, D['untracked']> | SetWhole<K & D['notedWhole']>
