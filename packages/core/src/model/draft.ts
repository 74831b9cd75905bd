// A definition while its options are being read. Only `model/` sees it.
import type { Node } from '@babel/types'
import type { Property } from '@builder-macro/resolver'
import type { Site } from '../find/sites.ts'
import type {
  Callback,
  Derivation,
  Fallback,
  Filling,
  Finisher,
  Input,
  Member,
  Rule,
  SharedDefaults,
  Storage,
} from './definition.ts'

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] }

/** A name that the user chose, and where. */
export interface Chosen {
  readonly name: string
  readonly node: Node
}

/** Options set the fields below. `lower-member.ts` then works out the rest of `Member` from them. */
export interface DraftMember extends Mutable<Member> {
  /** The options that apply to it, each with the place that says so. For conflicts and messages. */
  claims: ReadonlyMap<string, Node>
  /** It must be set, although its type or its target would let it be left out. */
  isRequired: boolean
  /** What the user wrote for when it is left out. */
  writtenDefault: Fallback | undefined
  /** What it is for want of that, in place of the target's own default. */
  impliedDefault: Filling | undefined
  stores: Storage
  maybeStores: Storage
  rename: Chosen | undefined
  adder: Chosen | undefined
  variants: { readonly values: readonly string[]; readonly node: Node } | undefined
  getter: 'public' | 'hidden' | undefined
}

/** A finisher that an option adds. */
export interface AddedFinisher extends Pick<Finisher, 'takes' | 'isTrying'> {
  readonly option: string
  nameFor(finisher: string): string
}

export interface Draft {
  readonly site: Site
  readonly members: readonly DraftMember[]
  readonly inputs: Input[]
  readonly startArguments: DraftMember[]
  readonly finishArguments: DraftMember[]
  readonly initialValues: Derivation[]
  /** The members with an entry in `defaults`, as written. */
  readonly defaulted: DraftMember[]
  readonly sharedDefaults: SharedDefaults[]
  readonly derivations: Derivation[]
  readonly rules: Rule[]
  readonly addedFinishers: AddedFinisher[]
  readonly customMethods: (Chosen & { readonly callback: Input })[]
  finisher: Chosen
  validator: Callback | undefined
  isAwaitable: boolean
  isInspectable: boolean
}

export function emptyDraft(
  site: Site,
  properties: readonly Property[],
  inputs: readonly Input[],
  finisher: string,
): Draft {
  return {
    site,
    members: properties.map(plainMember),
    inputs: [...inputs],
    startArguments: [],
    finishArguments: [],
    initialValues: [],
    defaulted: [],
    sharedDefaults: [],
    derivations: [],
    rules: [],
    addedFinishers: [],
    customMethods: [],
    finisher: { name: finisher, node: site.path.node },
    validator: undefined,
    isAwaitable: false,
    isInspectable: false,
  }
}

const NONE: readonly never[] = []
const NO_CLAIMS: DraftMember['claims'] = new Map()
const ARGUMENT: Storage = { kind: 'argument' }

function plainMember(property: Property, slot: number): DraftMember {
  return {
    name: property.name,
    slot,
    property,
    givenBy: 'setter',
    stem: property.name,
    methods: NONE,
    collection: undefined,
    isOptional: false,
    isNeeded: true,
    isNeededByTypes: false,
    keepsUndefined: true,
    isOverwritable: false,
    isRuled: false,
    hasInitialValue: false,
    mayBeShared: false,
    fallbacks: NONE,
    ownDefault: undefined,
    claims: NO_CLAIMS,
    isRequired: false,
    writtenDefault: undefined,
    impliedDefault: undefined,
    stores: ARGUMENT,
    maybeStores: ARGUMENT,
    rename: undefined,
    adder: undefined,
    variants: undefined,
    getter: undefined,
  }
}
