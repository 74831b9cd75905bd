// What each kind of method does, whatever the state. An entry's `signature` picks its row of `Signatures`.
import type { AdderArguments, MaybeArgument, SetterArguments } from './arguments.ts'
import type { HasValue, SetWhole } from './markers.ts'
import type { AnyRoles } from './roles.ts'

/** The entries of one kind for the members `Keys`, under the names that the table `Names` has for them. */
// Mapping over keys of the members' type is what gives a method its member's doc comment, `@deprecated` and
// go-to-definition. With `as`, `tsc` keeps that link only if the new name might be the key itself, as `any` might.
export type Entries<
  D extends AnyRoles,
  Kind extends keyof MemberEntries<D, never>,
  Keys extends keyof D['type'],
  Names extends Record<any, any>,
> = { [K in Keys as Names[K]]-?: MemberEntries<D, K>[Kind] }

export type AnyEntry = Record<any, any>

/** The entry for each kind of method that stands for the member `K`. */
interface MemberEntries<in out D extends AnyRoles, in out K> {
  setter: Setter<D, K>
  maybe: Step<'maybe', K, [value: MaybeArgument<SetterArguments<D, K>>], Assigned<D, K>>
  variant: Step<'variant', K, [], Valued<D, K>>
  without: Step<'without', K, [], Assigned<D, K>>
  adder: Step<'adder', K, AdderArguments<D, K>, Exclude<K, D['untracked']>>
  getter: { signature: 'getter'; member: K }
}

// Spelt out, so that a setter that only has another name costs no more than that.
interface Setter<in out D extends AnyRoles, in out K> {
  signature: K extends D['shaped'] ? 'step' : 'renamed'
  kind: 'setter'
  member: K
  takes: SetterArguments<D, K>
  sets: Valued<D, K>
}

/** A method that `Takes` these arguments, and gives a builder whose state also holds `Sets`. */
interface Step<in out Kind, in out K, in out Takes, in out Sets> {
  signature: 'step'
  kind: Kind
  member: K
  takes: Takes
  sets: Sets
}

type Assigned<D extends AnyRoles, K> = Exclude<K, D['untracked']> | SetWhole<K & D['notedWhole']>

type Valued<D extends AnyRoles, K> = K extends D['untracked' | 'notedWhole' | 'mayHaveValue']
  ? Assigned<D, K> | HasValue<K & D['mayHaveValue']>
  : K
