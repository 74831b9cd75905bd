// Beside the members that are set, a builder's state may hold these notes on how they were set.
import type { MemberName } from './keys.ts'

/**
 * The key of a builder's state, which exists only in its type. A well-known symbol is the same in every copy of these
 * declarations, as a symbol of our own would not be, and editors do not offer it.
 */
export type StateKey = typeof Symbol.species

/**
 * Marks a collection that was set whole. That shuts out the adder of a `string | string[]`. Inside a custom method it
 * is noted for every collection, since a method that only adds can be repeated.
 */
export type SetWhole<K> = `${K & MemberName}, as a whole`

/** Marks an optional member that a plain setter has set, so that its getter cannot give `undefined`. */
export type HasValue<K> = `${K & MemberName}, with a value`

/** Marks a builder that `from` has given a base. */
export type Copied = '(from a base)'
