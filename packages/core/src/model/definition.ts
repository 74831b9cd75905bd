// What a definition means, with every option lowered into plain fields. Later stages see only this.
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
  /** The value in the `const` that `path` names, if it is reached through one. */
  readonly entry?: Path | undefined
}

export type CollectionKind = 'array' | 'set' | 'map' | 'record'

/** A place where a callback is seen to read a member. */
interface Read {
  readonly name: string
  readonly node: Node
  /** Such code may well expect the member to be absent, if it has `?`. */
  readonly isIndirect: boolean
  /** The code has a default of its own for the value, or tests it. */
  isGuarded(): boolean
  /** No build error if it is: the code allows for that, or it is left to the argument itself to throw. */
  readonly mayBeEarly: boolean
}

/** A function of the user's that takes the members. */
export interface Callback {
  readonly input: Input
  readonly reads: readonly Read[]
  /** Its own text may read other members too. */
  readonly hidesReads: boolean
  /** So may that, or a function that takes its place. */
  readonly opaque: boolean
}

/** A value that the finish can make without looking at other members. */
export type Filling =
  | { readonly kind: 'primitive'; readonly text: string; readonly source?: Node }
  | { readonly kind: 'empty'; readonly collection: CollectionKind }
  /** `source` is the expression, or the literal that it names, unless its syntax would mislead. */
  | {
      readonly kind: 'expression'
      readonly input: Input
      readonly source: Node | undefined
      readonly isDefined: boolean
    }

export type Fallback = Filling | { readonly kind: 'callback'; readonly callback: Callback }

export interface Member {
  readonly name: string
  /** Its position among the members. */
  readonly slot: number
  readonly property: Omit<Property, 'name'>
  readonly givenBy: 'setter' | 'custom method' | 'start function' | 'finisher' | 'nobody'
  /** What the names of its methods are made from. */
  readonly stem: string
  /** The plain setter comes first. */
  readonly methods: readonly MemberMethod[]
  /** What its adder fills. */
  readonly collection: CollectionKind | undefined
  /** That is only one of its types, so the whole setter and the adder exclude each other. */
  readonly isWholeOrItems: boolean

  /** It may be left out, and `undefined` means that it was. */
  readonly isOptional: boolean
  /** The caller must give it a value, unless a shared default turns out to. */
  readonly isNeeded: boolean
  /** Only a default in the target's source makes it optional, and `tsc` cannot see those. */
  readonly isNeededByTypes: boolean
  /** It is optional, but an alternative needs it, and there keeps even its `undefined`. */
  readonly isNeededBySome: boolean
  /** The caller has a way to leave it out for good, so that nothing fills it. */
  readonly mayBeCleared: boolean
  /** An override of `undefined` is such a way. It is not where some alternative requires the member. */
  readonly isClearedByUndefined: boolean
  /** A fallback or `fields` gives it to the alternatives that require it, so for those it counts as set until it is cleared. */
  readonly isSetUnlessCleared: boolean
  /** It reaches the result even as `undefined`. */
  readonly keepsUndefined: boolean
  readonly isOverwritable: boolean
  /** It counts for a rule. */
  readonly isRuled: boolean

  /** The text of the one value that it always has. */
  readonly constant: string | undefined
  /** The start function works out its first value. */
  readonly hasInitialValue: boolean
  /** It is not optional, but a shared default may fill it. Whether one does is known only at the finish. */
  readonly mayBeShared: boolean
  /** Where its value comes from if it is left out, after any shared default. The first to give a value wins. */
  readonly fallbacks: readonly Fallback[]
  /** If it has none of those, the target applies a default of its own, which is `source` where that is known. */
  readonly ownDefault: { readonly source: Node | undefined } | undefined
}

/** How a method turns its arguments into the value that it stores. */
export type Storage =
  | { readonly kind: 'argument' }
  | { readonly kind: 'argument or true' }
  | { readonly kind: 'literal'; readonly text: string }
  /** It clears the member. */
  | { readonly kind: 'nothing' }
  | { readonly kind: 'converted'; readonly converter: Input }
  /** Finding out about the tuple may load the checker. */
  | { readonly kind: 'converted if defined'; readonly converter: Input; takesTuple(): boolean }
  | { readonly kind: 'built if callback'; readonly start: Input }
  | { readonly kind: 'entry'; readonly value: Storage }

interface Named {
  readonly name: string
  /** Only custom methods can call it. */
  readonly isHidden: boolean
}

export interface Setter extends Named {
  /** An adder stores one item, and may be repeated. */
  readonly kind: 'setter' | 'adder'
  readonly member: Member
  readonly stores: Storage
  /** Its `undefined` always means that the member is left out. */
  readonly isMaybe: boolean
}

export type MemberMethod = Setter | (Named & { readonly kind: 'getter'; readonly member: Member })

export interface Finisher extends Named {
  readonly kind: 'finisher'
  readonly takes: 'members' | 'base' | 'overrides' | 'count'
  /** It returns its error, where the others throw it. */
  readonly isTrying: boolean
}

export type Method =
  | MemberMethod
  | Finisher
  /** Starts from a value. */
  | (Named & { readonly kind: 'copy' })
  | (Named & { readonly kind: 'custom'; readonly callback: Input })

/** What one alternative of a union asks of a member that it has. */
export interface Demand {
  readonly isNeeded: boolean
  /** `tsc` asks for it, not seeing a default in the target's source. */
  readonly isNeededByTypes: boolean
  /** The text of each value that it may have when it is checked, if there is such a list. */
  readonly literals: readonly string[] | undefined
  readonly property: Property
}

export type Alternative = ReadonlyMap<Member, Demand>

/** Bounds on how many of some conditions hold: that one of `members` counts, or that one of `absent` does not. */
export interface Rule {
  readonly members: readonly Member[]
  readonly absent: readonly Member[]
  readonly atLeast: number
  readonly atMost: number
  /** For messages. A description reads `exactly 1 of "a", "b"`. */
  readonly written:
    | { readonly kind: 'group'; readonly node: Node; readonly description: string }
    | { readonly kind: 'requirement'; readonly member: Member; readonly needed: Member }
}

export type Callee =
  | { readonly kind: 'class'; readonly input: Input }
  | { readonly kind: 'function'; readonly input: Input; readonly takesReceiver: boolean }
  /** `input` is the object. `key` is the text that reads the method from it, or the expression in its brackets. */
  | { readonly kind: 'method'; readonly input: Input; readonly key: string | Input }

/** What the finisher does with the settled members. */
export type Target =
  | { readonly passes: 'nowhere' }
  | {
      readonly passes: 'object' | 'arguments'
      readonly callee: Callee
      /** How many members are passed. Those after them are assigned to the instance. */
      readonly count: number
      readonly hasRest: boolean
      /** The fields that a class may fill by itself, each with the value where that is known. */
      filledFields(): ReadonlyMap<string, Node | undefined>
    }

export interface Derivation extends Callback {
  readonly member: Member
}

export interface SharedDefaults {
  readonly source: Input
  readonly members: readonly Member[]
  /** Whether `tsc` counts on it to have the key, if that can be told. Finding out may load the checker. */
  promises(name: string): boolean | undefined
}

/** A step that works on values alone, and so reads the same in a builder and in an inlined chain. */
export type SettlingStep =
  | { readonly kind: 'fill'; readonly member: Member; readonly filling: Filling }
  /** Callbacks see the value. The target does not, since a constructor may do more than its initialisers show. */
  | { readonly kind: 'show'; readonly member: Member; readonly filling: Filling }
  | { readonly kind: 'derive'; readonly derivations: readonly Derivation[] }

/** What an earlier call has copied, or the finisher's own argument. */
export type BaseSource = 'copied' | 'base'

export type FinishingStep =
  | SettlingStep
  | { readonly kind: 'take overrides' }
  | { readonly kind: 'take base'; readonly sources: readonly BaseSource[] }
  /** Notes which members count for the rules, before a default gives them values. */
  | { readonly kind: 'count' }
  | { readonly kind: 'take shared defaults' }
  | { readonly kind: 'check' }
  /** Finds the alternative of a union once more, now that every member has settled. */
  | { readonly kind: 'check again' }
  | { readonly kind: 'validate'; readonly validator: Input }

/** A macro call, validated, in the one shape that all forms share. */
export interface Definition {
  readonly site: Site
  /** What the user calls it, for the names in generated code. */
  readonly name: string
  /** It stands in a TypeScript file, so `tsc` has its own view of it. */
  readonly isTyped: boolean
  readonly members: readonly Member[]
  /** The names of positional parameters that were taken from the source, for want of `params`. */
  readonly impliedParams: readonly string[] | undefined
  /** In the order in which they are written. */
  readonly inputs: readonly Input[]
  /** Every method of the builder, by name. */
  readonly methods: ReadonlyMap<string, Method>
  readonly isAwaitable: boolean
  readonly isInspectable: boolean

  readonly startArguments: readonly Member[]
  readonly initialValues: readonly Derivation[]
  readonly finishArguments: readonly Member[]
  readonly rules: readonly Rule[]
  /** Empty unless the type is a union. */
  readonly alternatives: readonly Alternative[]
  /** In the order in which they are consulted. */
  readonly sharedDefaults: readonly SharedDefaults[]
  /** What every finish does, in order, before it hands the members to the target. */
  readonly steps: readonly FinishingStep[]
  readonly target: Target
}

export function stepOf<Kind extends FinishingStep['kind']>(
  { steps }: Pick<Definition, 'steps'>,
  kind: Kind,
): Extract<FinishingStep, { kind: Kind }> | undefined {
  return steps.find((step): step is Extract<FinishingStep, { kind: Kind }> => step.kind === kind)
}
