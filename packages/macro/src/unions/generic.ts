// For the methods of a union's builder that need their argument's own type `V`.

/** As a constraint, takes any value and keeps its literal type. It is the same everywhere, so that states can be joined. */
export type Anything = {} | string | null | undefined

/**
 * Always `Accepted`, with the check for misspelt keys and the context for an argument such as `new Set()`. The branch
 * that is never taken lets `tsc` infer `V`.
 */
export type Inferring<V, Accepted> = [V] extends [unknown] ? Accepted : V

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
