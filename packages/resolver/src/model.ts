// The view of a type that syntax and the checker both produce, so that each rule about members is written once.
// Whatever may need more files is behind a function.
import type { Class, Expression, Function as FunctionNode } from '@babel/types'
import { once, type Path } from '@builder-macro/syntax'

export type Keyword =
  'any' | 'unknown' | 'never' | 'null' | 'undefined' | 'void' | 'string' | 'number' | 'bigint' | 'symbol' | 'object'

export type Type =
  /** `isErased` tells whether `null` or `undefined` leaves a union, as they do without `strictNullChecks`. */
  | { readonly kind: Keyword; readonly isErased?: () => boolean }
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  /** A brand or a template. With `constant`, a bigint literal or a member of an enum, whose value may be unknown. */
  | { readonly kind: 'primitive'; readonly constant?: () => string | number | bigint | undefined }
  /** `element` is there where syntax has it at hand. */
  | { readonly kind: 'array'; readonly element?: () => Type }
  /** An interface or class that extends an array, or a tuple, which has `elements`. */
  | { readonly kind: 'list'; readonly elements?: () => readonly TupleElement[] }
  /** A type parameter with no argument, or a type whose members depend on one. */
  | { readonly kind: 'unbound'; readonly name: string; readonly constraint?: () => Type }
  /** Flat, with two or more alternatives. `boolean` is `true | false`. */
  | { readonly kind: 'union'; readonly types: readonly Type[] }
  /** No type was written. A default may show what sort of value is meant. */
  | { readonly kind: 'untyped'; readonly shown?: Type | undefined }
  | Shape

export interface Shape {
  readonly kind: 'shape'
  readonly collection?: 'set' | 'map' | undefined
  /** Set for the instances of a class. */
  className(): string | undefined
  /** Cheaper than `structure()`, where it is known without the members. */
  isCallable(): boolean
  /** Set for an intersection that has not been reduced: whether its sides contradict each other. */
  readonly isNever?: (() => boolean) | undefined
  structure(): Structure
}

export interface Structure {
  /** By name; a symbol key has a name that no string key has. */
  readonly members: ReadonlyMap<string, Member>
  /** What it extends, or the sides of an intersection. */
  readonly parents: readonly Structure[]
  readonly indexes: readonly Index[]
  readonly calls: readonly Callable[]
  readonly constructs: readonly Callable[]
  /** For the instances of a class whose code is at hand. */
  readonly declaringClass?: (() => Path<Class> | undefined) | undefined
}

export interface Position {
  readonly filename: string
  readonly offset: number
}

/** For a generated reference. */
export interface Description {
  readonly doc: string | undefined
  /** The annotation, which may name type parameters. */
  readonly written: string | undefined
  type(): string
}

export interface Member {
  readonly name: string
  readonly key: 'string' | 'number' | 'symbol'
  /** `getter` has no setter. */
  readonly form: 'data' | 'method' | 'getter'
  readonly optional: boolean
  readonly readonly: boolean
  readonly public: boolean
  /** The class that declares it, if it is not public. */
  readonly hiddenBy?: string | undefined
  /** Where it is declared. A key of a `Record` is declared nowhere. */
  readonly positions: readonly Position[]
  /** Its class gives it a value. */
  initialised(): boolean
  /** That value, if the field's declaration alone gives it. */
  initialiser(): Expression | undefined
  /** False where that shows without opening the type. `never` and `undefined` count as literals. */
  readonly mayBeLiteral?: (() => boolean) | undefined
  readonly describe?: (() => Description) | undefined
  type(): Type
}

export interface Index {
  readonly key: 'string' | 'number' | 'other'
  type(): Type
}

/** As for `tsc`, a list of parameters is a tuple too. */
export interface TupleElement {
  readonly name: string | undefined
  readonly optional: boolean
  readonly rest: boolean
  /** False where that shows without opening the type. */
  readonly mayBeVoid?: () => boolean
  readonly describe?: (() => Description) | undefined
  type(): Type
}

export interface Callable {
  parameters(): readonly TupleElement[]
  /** The code that runs, which holds the defaults. */
  readonly implementation?: () => Path<FunctionNode> | undefined
  readonly abstract?: boolean
  /** How a call may narrow its receiver or an argument: as a statement, or as a condition. */
  readonly predicate?: 'assertion' | 'guard' | undefined
  /** What `new` gives. */
  readonly instance?: () => Type
}

export const BOOLEAN: Type = {
  kind: 'union',
  types: [
    { kind: 'literal', value: false },
    { kind: 'literal', value: true },
  ],
}

const EMPTY: Structure = { members: new Map(), parents: [], indexes: [], calls: [], constructs: [] }

export function structureOf(parts: Partial<Structure>): Structure {
  return { ...EMPTY, ...parts }
}

export function shapeOf(read: () => Structure, known: Partial<Omit<Shape, 'structure'>> = {}): Shape {
  const structure = once(read)
  return {
    kind: 'shape',
    collection: known.collection,
    className: known.className ?? nothing,
    isCallable: known.isCallable ?? (() => structure().calls.length + structure().constructs.length > 0),
    isNever: known.isNever,
    structure,
  }
}

export function functionOf(read: () => Partial<Structure>): Shape {
  return shapeOf(() => structureOf(read()), { isCallable: () => true })
}

const never = (): boolean => false
const nothing = (): undefined => undefined

/** The fields are spelled out, since spreading over defaults is slow and this runs for every member. */
export function plainMember(name: string, type: () => Type, rest: Partial<Omit<Member, 'name' | 'type'>> = {}): Member {
  return {
    name,
    key: rest.key ?? 'string',
    form: rest.form ?? 'data',
    optional: rest.optional ?? false,
    readonly: rest.readonly ?? false,
    public: rest.public ?? true,
    hiddenBy: rest.hiddenBy,
    positions: rest.positions ?? [],
    initialised: rest.initialised ?? never,
    initialiser: rest.initialiser ?? nothing,
    mayBeLiteral: rest.mayBeLiteral,
    describe: rest.describe,
    type,
  }
}

/** The name under which a symbol key is kept. */
export function symbolName(description: string): string {
  return `\0[${description}]`
}

export function alternativesOf(type: Type): readonly Type[] {
  if (type.kind === 'union') return type.types
  return type.kind === 'never' ? [] : [type]
}

export function isNullish(type: Type): boolean {
  return type.kind === 'null' || type.kind === 'undefined' || type.kind === 'void'
}

export function includesVoid(type: Type): boolean {
  return alternativesOf(type).some(({ kind }) => kind === 'void')
}

/** One object type, or a union of them. */
export function isMadeOfShapes(type: Type): boolean {
  return type.kind !== 'never' && alternativesOf(type).every(({ kind }) => kind === 'shape')
}

export function isPrimitive(type: Type): boolean {
  return ['string', 'number', 'bigint', 'symbol', 'literal', 'primitive'].includes(type.kind)
}

/** Flattens, and drops what `tsc` drops: repeats, `never`, and literals beside their primitive. */
export function unionOf(types: readonly Type[]): Type {
  const distinct = new Map<unknown, Type>()
  for (const type of types.flatMap(alternativesOf)) distinct.set(identityOf(type), type)
  const absorbing = distinct.get('any') ?? distinct.get('unknown')
  if (absorbing) return absorbing
  const kept = [...distinct.values()].filter((type) => type.kind !== 'literal' || !distinct.has(typeof type.value))
  return kept.length > 1 ? { kind: 'union', types: kept } : (kept[0] ?? { kind: 'never' })
}

function identityOf(type: Type): unknown {
  switch (type.kind) {
    case 'literal':
      return `${typeof type.value} ${type.value}`
    case 'primitive':
      return type.constant ? type : type.kind
    case 'shape':
    case 'array':
    case 'list':
    case 'unbound':
      return type
    default:
      return type.kind
  }
}

export function withoutNullish(type: Type): Type {
  if (type.kind !== 'union' && !isNullish(type)) return type
  return unionOf(alternativesOf(type).filter((alternative) => !isNullish(alternative)))
}
