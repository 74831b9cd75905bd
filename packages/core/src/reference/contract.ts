// What `builder-macro docs` says of a builder. With `--json`, these are printed as they are.

export interface ParameterReference {
  readonly name: string
  readonly type: string
  readonly optional: boolean
  readonly rest: boolean
}

export interface SignatureReference {
  /** With their angle brackets. */
  readonly typeParameters?: string | undefined
  readonly parameters: readonly ParameterReference[]
}

export interface MethodReference extends SignatureReference {
  readonly name: string
  readonly kind: 'setter' | 'maybe' | 'without' | 'variant' | 'adder' | 'getter' | 'custom' | 'from' | 'finisher'
  readonly member?: string | undefined
  /** What a variant sets. */
  readonly value?: string | undefined
  /** Only getters and finishers return something other than a builder. */
  readonly returns?: string | undefined
  readonly doc?: string | undefined
}

export interface DefaultReference {
  /** `callback` is worked out from other members. `shared` is an object that may or may not have the member. */
  readonly kind: 'value' | 'callback' | 'shared'
  /** Absent for a target's own default that is not one expression. */
  readonly text?: string | undefined
}

export interface MemberReference {
  readonly name: string
  readonly type: string
  readonly doc?: string | undefined
  readonly presence: 'required' | 'optional' | 'by alternative' | 'unless shared' | 'constant' | 'computed' | 'field'
  readonly givenBy: 'setter' | 'custom method' | 'start function' | 'finisher' | 'nobody'
  readonly overwritable: boolean
  /** The first to give a value wins. For a member that no caller sets, this is where its value comes from. */
  readonly defaults: readonly DefaultReference[]
}

export type RuleReference =
  | { readonly kind: 'group'; readonly members: readonly string[]; readonly atLeast: number; readonly atMost: number }
  | { readonly kind: 'requires'; readonly member: string; readonly needs: string }
  /** The member is set whole or by its adder, but not both. */
  | { readonly kind: 'exclusive'; readonly setter: string; readonly adder: string }
  | { readonly kind: 'validate'; readonly text: string }

/** One of the members that an alternative of a union has. */
export interface DemandReference {
  readonly name: string
  readonly required: boolean
  /** Only where it is narrower than the member's. */
  readonly type?: string | undefined
  /** Only where it is not the member's. */
  readonly doc?: string | undefined
}

export interface DefinitionReference {
  readonly doc?: string | undefined
  readonly start: SignatureReference
  readonly members: readonly MemberReference[]
  readonly methods: readonly MethodReference[]
  readonly rules: readonly RuleReference[]
  readonly alternatives: readonly (readonly DemandReference[])[]
  readonly awaitable: boolean
}

export interface ExportReference {
  readonly file: string
  /** Such as `user`, `default`, `Account.builder`, `Client#send` for an instance's, or `module.exports`. */
  readonly name: string
}

export interface BuilderReference extends DefinitionReference {
  /** Its first exported name, with the local name in place of `default` or `module.exports`. */
  readonly name: string
  readonly exports: readonly ExportReference[]
}
