import type { Node } from '@babel/types'
import type { Property } from '@builder-macro/resolver'
import type { Path } from '@builder-macro/syntax'
import type { Code } from '../code.ts'
import type { Site } from '../find/sites.ts'

/** One of the user's expressions that the builder needs at run time. It is evaluated where the user wrote it. */
export interface Input {
  /** Words for the name of the variable that holds it. */
  readonly hint: string
  readonly path: Path
  readonly code: Code
  /** Evaluated at each use, rather than once at the definition. */
  readonly lazy: boolean
  /** `code` is `path` and no more. */
  readonly verbatim: boolean
  /** Its text, if it is a literal that means the same anywhere and so needs no variable. */
  readonly literal?: string | undefined
  /** The primitive literal that it names, if it is such a `const`. */
  readonly shown?: Node | undefined
}

/** The options that name a member. */
export type MemberOption =
  | 'defaults'
  | 'defaultsFrom'
  | 'computed'
  | 'fields'
  | 'required'
  | 'overwritable'
  | 'flags'
  | 'variants'
  | 'convert'
  | 'each'
  | 'nested'
  | 'rename'
  | 'start'
  | 'finish'
  | 'getters'
  | 'hidden'
  | 'groups'
  | 'requires'

export type CollectionKind = 'array' | 'set' | 'map' | 'record'

export interface Member {
  readonly name: string
  /** Its position among the members. */
  readonly slot: number
  readonly property: Omit<Property, 'name'>
  /** The options that apply to it, each with the place that says so. */
  options: ReadonlyMap<MemberOption, Node>
  /** What its setter is called. */
  setterName: string
  /** A shared default may fill it. Whether one does is known only at the finish. */
  mayBeShared: boolean
  converter?: { readonly input: Input; takesTuple(): boolean }
  nested?: Input
  adder?: { readonly name: string; readonly collection: CollectionKind }
  variants?: readonly string[]
}

/** A callback that takes the members. */
export interface Reader {
  readonly callback: Input
  /** The members that the callback is seen to read. */
  readonly reads: readonly { readonly name: string; readonly node: Node }[]
  /** It may read other members too. */
  readonly opaque: boolean
}

/** A member that a callback works out from others. */
export interface Derivation extends Reader {
  readonly member: Member
}

export interface Group {
  readonly node: Node
  readonly members: readonly Member[]
  readonly atLeast: number
  readonly atMost: number
  /** For messages: `exactly 1 of "a", "b"`. */
  readonly description: string
}

export interface Requirement {
  readonly member: Member
  readonly needs: readonly Member[]
}

export type Callee =
  | { readonly kind: 'class'; readonly input: Input }
  | { readonly kind: 'function'; readonly input: Input; readonly takesReceiver: boolean }
  /** `input` is the object. `key` is the text that reads the method from it, or the expression in its brackets. */
  | { readonly kind: 'method'; readonly input: Input; readonly key: string | Input }

/** What the finisher does with the settled members. */
export type Target =
  | { readonly passes: 'nowhere' }
  | { readonly passes: 'object'; readonly callee: Callee }
  | { readonly passes: 'arguments'; readonly callee: Callee; readonly hasRest: boolean }
  | { readonly passes: 'fields'; readonly callee: Callee }

export interface MemberMethod {
  readonly name: string
  readonly kind: 'setter' | 'maybe' | 'variant' | 'adder' | 'getter'
  readonly member: Member
  /** Only custom methods can call it. */
  readonly hidden: boolean
}

export type Method = { readonly name: string; readonly node: Node } & (
  | MemberMethod
  | { readonly kind: 'finisher' | 'try' | 'from'; readonly hidden: false }
  | { readonly kind: 'custom'; readonly callback: Input; readonly hidden: false }
)

/** A macro call, validated, in the one shape that all forms share. */
export interface Definition {
  readonly site: Site
  /** What the user calls it, for the names in generated code. */
  readonly name: string
  /** It stands in a TypeScript file, so `tsc` has its own view of it. */
  readonly isTyped: boolean
  readonly members: readonly Member[]
  readonly target: Target
  /** The names of positional parameters that were taken from the source, for want of `params`. */
  readonly impliedParams: readonly string[] | undefined
  readonly inputs: Input[]
  /** Every method of the builder, by name. */
  readonly methods: Map<string, Method>
  readonly start: Member[]
  readonly finish: Member[]
  readonly fields: Derivation[]
  /** In the order in which they are consulted. */
  readonly sharedDefaults: { readonly source: Input; readonly members: readonly Member[] }[]
  readonly defaults: { readonly member: Member; readonly value: Input }[]
  /** `defaultsFrom`, then `computed`. */
  readonly derived: Derivation[]
  readonly groups: Group[]
  readonly requirements: Requirement[]
  finisher: { readonly name: string; readonly node: Node }
  validator?: Reader
  readonly switches: Set<'buildFrom' | 'awaitable' | 'inspect'>
}
