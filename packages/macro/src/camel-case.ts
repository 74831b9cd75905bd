/** `max_tokens`, `x-request-id`, `BucketName` and `IN_PROGRESS` in camel case. Separators at either end stay. */
export type CamelCase<Name extends string> = Uncapitalize<
  KeepingEnds<Uppercase<Name> extends Name ? Lowercase<Name> : Name>
>

type Separator = '_' | '-' | '.' | ' '

// Most names have at most underscores inside them, and take the last branch.
type KeepingEnds<Name> = Name extends Unusual
  ? Name extends `${infer First extends Separator}${infer Rest}`
    ? `${First}${KeepingEnds<Rest>}`
    : Name extends `${string}${Separator}`
      ? KeepingLast<Name, Separator>
      : Joined<Joined<Joined<Joined<Name, '_'>, '-'>, '.'>, ' '>
  : Joined<Name, '_'>

type Unusual = `_${string}` | `${string}_` | `${string}${'-' | '.' | ' '}${string}`

type KeepingLast<Name, Last> = Last extends Separator
  ? Name extends `${infer Rest}${Last}`
    ? `${KeepingEnds<Rest>}${Last}`
    : never
  : never

type Joined<Name, By extends string> = Name extends `${infer Head}${By}${infer Tail}`
  ? `${Head}${Capitalize<Joined<Tail, By>>}`
  : Name & string
