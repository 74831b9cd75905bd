// A definition while its options are being read. Only `model/` sees it.
import type { Node } from '@babel/types'
import type { Alternatives, Property } from '@builder-macro/resolver'
import type { Site } from '../find/sites.ts'
import type {
  Alternative,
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
import type { ResolvedTarget } from './target.ts'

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
  /** Of a union: its property in each alternative that has it, by the alternative's index. */
  readonly versions: ReadonlyMap<number, Property>
  /** Every alternative has it. */
  readonly isCommon: boolean
  /** It must be set, although its type or its target would let it be left out. */
  isRequired: boolean
  /** What the user wrote for when it is left out. */
  writtenDefault: Fallback | undefined
  /** What it is for want of that, in place of the target's own default. */
  impliedDefault: Filling | undefined
  stores: Storage
  maybeStores: Storage
  adderStores: Storage
  /** Where the user asks for a setter that clears it. */
  clearer: Node | undefined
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
  /** 1 unless the type is a union. */
  readonly alternativeCount: number
  /** Lowered along with the members. */
  alternatives: readonly Alternative[]
  inputs: Input[]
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
  /** The method that starts from a value. */
  copier: Chosen | undefined
  /** Turns a member's name, or a variant's value, into that of its methods. */
  spell(name: string): string
  setterPrefix: string
  validator: Callback | undefined
  isAwaitable: boolean
  isInspectable: boolean
}

export function emptyDraft(site: Site, { properties, alternatives, inputs, finisherName }: ResolvedTarget): Draft {
  const versions = versionsByName(alternatives)
  return {
    site,
    members: properties.map((property, slot) => {
      return plainMember(property, slot, versions.get(property.name) ?? NO_VERSIONS, alternatives.length)
    }),
    alternativeCount: Math.max(1, alternatives.length),
    alternatives: NONE,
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
    finisher: { name: finisherName, node: site.path.node },
    copier: undefined,
    spell: (name) => name,
    setterPrefix: '',
    validator: undefined,
    isAwaitable: false,
    isInspectable: false,
  }
}

const NONE: readonly never[] = []
const NO_CLAIMS: DraftMember['claims'] = new Map()
const NO_VERSIONS: DraftMember['versions'] = new Map()
const ARGUMENT: Storage = { kind: 'argument' }

function versionsByName(alternatives: Alternatives): Map<string, Map<number, Property>> {
  const versions = new Map<string, Map<number, Property>>()
  alternatives.forEach((properties, index) => {
    for (const property of properties) {
      versions.set(property.name, (versions.get(property.name) ?? new Map()).set(index, property))
    }
  })
  return versions
}

function plainMember(
  property: Property,
  slot: number,
  versions: DraftMember['versions'],
  alternativeCount: number,
): DraftMember {
  return {
    name: property.name,
    slot,
    property,
    givenBy: 'setter',
    stem: property.name,
    methods: NONE,
    collection: undefined,
    isWholeOrItems: false,
    isOptional: false,
    isNeededBySome: false,
    mayBeCleared: false,
    isClearedByUndefined: false,
    isSetUnlessCleared: false,
    constant: undefined,
    versions,
    isCommon: versions.size === alternativeCount,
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
    adderStores: ARGUMENT,
    clearer: undefined,
    rename: undefined,
    adder: undefined,
    variants: undefined,
    getter: undefined,
  }
}
