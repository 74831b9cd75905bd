// Beside the members that are set, a builder's state may hold these notes on how they were set.
import type { MemberName } from './keys.ts'

/** Inside a custom method, marks a collection that was set whole: a method that only adds to it can be repeated. */
export type SetWhole<K> = `${K & MemberName}, as a whole`

/** Marks an optional member that a plain setter has set, so that its getter cannot give `undefined`. */
export type HasValue<K> = `${K & MemberName}, with a value`
