// For the methods of a union's builder that need their argument's own type `V`.

/** As a constraint, takes any value and keeps its literal type. It is the same everywhere, so that states can be joined. */
export type Anything = {} | string | null | undefined

/** Lets `tsc` infer `V` at `Site`, and then holds the argument against `Accepted`, with the check for misspelt keys. */
export type Inferring<V, Site, Accepted> = [V] extends [never] ? Site : Accepted

/**
 * The key `'is'`, once `V` is known. To call a method on a union of states, `tsc` drops return types that look like
 * another's while `V` is open, as conditional types do. A look-up in an invariant interface stays apart.
 */
export type Once<V> = [V] extends [unknown] ? 'is' : never

/** Holds a return type for the state `Set`, to be read with `Once`. */
export interface InState<in out Set, in out Result> {
  set: Set
  is: Result
}
