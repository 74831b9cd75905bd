import type { Collection, ValueKind } from '../contract.ts'
import { alternativesOf, type Member, type Shape, type Type, withoutNullish } from '../model.ts'

const PROTOTYPES = { array: Array.prototype, set: Set.prototype, map: Map.prototype }

export function valueKindOf(declared: Type): ValueKind {
  const type = withoutNullish(declared)
  switch (type.kind) {
    case 'untyped':
      return type.shown ? valueKindOf(type.shown) : { kind: 'untyped' }
    case 'array':
      return { kind: 'array' }
    case 'shape':
      return { kind: type.collection ?? (isRecord(type) ? 'record' : 'other') }
    default:
      return literalKindOf(alternativesOf(type))
  }
}

export function collectionInUnionOf(declared: Type): Collection | undefined {
  const kinds = alternativesOf(withoutNullish(declared)).map((type) => valueKindOf(type).kind)
  const collections = kinds.filter((kind) => kind === 'array' || kind === 'set' || kind === 'map' || kind === 'record')
  return collections.length === 1 && kinds.length > 1 ? collections[0] : undefined
}

export function mayPassFor(collection: Collection, declared: Type): boolean {
  return alternativesOf(withoutNullish(declared)).some((type) => {
    if (valueKindOf(type).kind === collection) return false
    if (type.kind === 'unbound' || type.kind === 'object') return true
    if (type.kind !== 'shape') return type.kind === 'list' && collection === 'array'
    return !type.isCallable() && (collection === 'record' || overlaps(type, PROTOTYPES[collection]))
  })
}

/** The shape asks for nothing that such a collection lacks, as `Iterable` does, or is like a subclass. */
function overlaps(shape: Shape, prototype: object): boolean {
  const { members } = shape.structure()
  const isOffered = ({ name, key, optional }: Member): boolean => optional || key === 'symbol' || name in prototype
  return (
    [...members.values()].every(isOffered) || (members.has('forEach') && (members.has('length') || members.has('size')))
  )
}

function isRecord(shape: Shape): boolean {
  if (shape.className() !== undefined || shape.isCallable()) return false
  return [...shape.structure().members.values()].every((member) => member.optional)
}

function literalKindOf(types: readonly Type[]): ValueKind {
  const values = types.map((type) => (type.kind === 'literal' ? type.value : undefined))
  if (values.length === 2 && values.every((value) => typeof value === 'boolean')) return { kind: 'boolean' }
  // Sorted, because the checker does not keep a union in the order that it was written.
  if (values.length > 0 && values.every((value) => typeof value === 'string')) {
    return { kind: 'literals', values: values.sort() }
  }
  return { kind: 'other' }
}

export function isFunction(type: Type): boolean {
  if (type.kind === 'untyped') return type.shown !== undefined && isFunction(type.shown)
  const alternatives = alternativesOf(withoutNullish(type))
  return alternatives.length > 0 && alternatives.every((each) => each.kind === 'shape' && each.isCallable())
}
