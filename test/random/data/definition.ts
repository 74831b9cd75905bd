// A definition as data. generate/ draws it, model/ says what it should do, and print/ writes it as source.
import type { Step } from './chain.ts'

export type Kind =
  | 'number'
  | 'boolean'
  /** A closed union of strings, one that takes other values too, and a string enum. */
  | 'mode'
  | 'open'
  | 'enum'
  /** One literal. */
  | 'literal'
  /** In a union: a member whose literals differ between alternatives, and one that is a number or a string. */
  | 'tag'
  | 'mixed'
  | 'array'
  | 'set'
  | 'map'
  | 'record'
  /** An item, or an array of them. */
  | 'either'
  /** An object that has a builder of its own. */
  | 'child'

export const BODY_SPELLINGS = ['coalesced', 'if absent', 'unless present', 'by its type'] as const

export interface Member {
  /** An identifier, which also stands in `name` and in the member's strings. */
  id: string
  name: string
  kind: Kind
  /** The strings of a mode, or the values of a literal or tag. */
  literals: (string | number | boolean | null)[]
  enumName?: string
  holdsChildren?: boolean
  /** It is a field of the class, and not the constructor's. */
  field?: 'writable' | 'readonly'
  /** The target's own default. */
  own?: 'literal' | 'call'
  /** How the target's body spells a literal default, which no callback is shown. */
  inBody?: (typeof BODY_SPELLINGS)[number]
  role: 'setter' | 'start' | 'finish' | 'computed' | 'fields' | 'constants'
  fallback?: 'literal' | 'call' | 'defaultsFrom'
  /** The shared defaults have its key. */
  shared?: boolean
  /** What its `defaultsFrom`, `computed` or `fields` callback reads, and how. */
  reads?: { member: Member; by: 'pattern' | 'property' | 'rest' | 'helper' }
  required?: boolean
  overwritable?: boolean
  flags?: boolean
  variants?: boolean
  getters?: boolean
  hidden?: boolean
  without?: boolean
  /** How many parameters its converter has. */
  convert?: 1 | 2
  each?: string
  nested?: boolean
  rename?: string
}

/** How one alternative declares a member. */
export interface Property {
  optional: boolean
  /** The seeds of the values that it takes, if it takes only some. */
  only?: number[]
}

export interface Alternative {
  properties: Map<Member, Property>
  /** Those that it lacks, and says so with `?: never` or `?: undefined`. */
  forbidden: Member[]
}

export const LIST_OPTIONS = ['flags', 'variants', 'required', 'overwritable', 'hidden', 'getters', 'without'] as const
export type ListOption = (typeof LIST_OPTIONS)[number]

export const SWITCHES = ['buildFrom', 'buildWith', 'buildList', 'awaitable', 'inspect', 'camelCase'] as const

export interface Group {
  of: Member[]
  atLeast: number
  atMost: number
}

export interface Validator {
  answers: 'nothing' | 'strings' | 'lists' | 'schema'
  /** It fails when this number is `SEEDS.invalid`. */
  watches: Member | undefined
}

export interface Method {
  name: string
  layer: number
  steps: Step[]
}

export interface Definition extends Partial<Record<(typeof SWITCHES)[number], boolean>> {
  name: string
  form: 'type' | 'function' | 'positional' | 'method' | 'receiver' | 'class' | 'positionalClass' | 'command' | 'fields'
  members: Member[]
  /** One, unless the type is a union. */
  alternatives: Alternative[]
  /** The options that are written as `true`. Their members are marked as if they were listed. */
  all: Set<ListOption | 'constants' | 'assign'>
  /** The members in the order in which options name them. */
  written: Member[]
  groups: Group[]
  requires: Map<Member, Member[]>
  validate?: Validator
  finishName?: string
  prefix?: string
  from?: true | string
  methods: Method[]
  /** Names, lists and booleans come from a spread `const`. */
  spreadsOptions?: boolean
  /** The file's extension. In JavaScript the macro cannot count on `tsc`. */
  language: 'ts' | 'js'
  scope: 'module' | 'function' | 'block'
}

export const isUnion = ({ alternatives }: Definition) => alternatives.length > 1

export const isCommon = (member: Member, { alternatives }: Definition) =>
  alternatives.every(({ properties }) => properties.has(member))

export const propertiesOf = (member: Member, { alternatives }: Definition) =>
  alternatives.flatMap(({ properties }) => properties.get(member) ?? [])

export const isRuled = (member: Member, { groups, requires }: Definition) =>
  groups.some(({ of }) => of.includes(member)) || [...requires].flat(2).includes(member)

export const isCollection = ({ kind }: Member) => ['array', 'set', 'map', 'record', 'either'].includes(kind)

export const isKeyed = ({ kind }: Member) => kind === 'map' || kind === 'record'

export const isPositional = ({ form }: Definition) => form === 'positional' || form === 'positionalClass'

export const isClass = ({ form }: Definition) => ['class', 'positionalClass', 'command', 'fields'].includes(form)

export const hasShared = ({ members }: Definition) => members.some(({ shared }) => shared)

/** The members of `start` or `finish`, in the order of their arguments. */
export const withRole = (role: Member['role'], { written }: Definition) =>
  written.filter((member) => member.role === role)
