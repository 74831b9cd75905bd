/** Thrown when a caller without types breaks a builder's rules, or when `validate` finds problems. */
export interface BuilderError extends Error {
  name: 'BuilderError'
  issues: readonly { readonly member?: string; readonly message: string }[]
}

/** Stands in place of a finisher that cannot be called yet, and names the members to set first. */
export interface Missing<Members> extends Object {
  // Optional, on top of `Object`, so that a builder which can finish passes for one that cannot.
  readonly missing?: Members
}

/** Stands beside `Missing`, and spells out the entries of `groups` or `requires` that ask for the members. */
export interface Rule<Text> extends Object {
  readonly rule?: Text
}

/** `Accepted`, unless there is a problem. Its sentence then takes the place of the type, so that `tsc` prints it. */
export type Unless<Problem, Accepted> = [Problem] extends [never] ? Accepted : Sentence<Problem>

// Keeps inference from working through the checks that found the problem.
type Sentence<Problem> = [Problem] extends [infer Text extends string] ? Text : never
