import { alternativesOf, type Structure, type TupleElement, type Type, unionOf } from '../../model.ts'
import type { GiveUp } from '../context.ts'
import { operandOf, readType } from './operators.ts'
import { unionOfValues } from './union.ts'

export function indexedAccess(owner: Type, keys: Type, giveUp: GiveUp): Type {
  const valueAt = readerOf(owner, giveUp)
  return unionOfValues(
    alternativesOf(keys).map((key) => valueAt(key) ?? giveUp()),
    giveUp,
  )
}

function readerOf(owner: Type, giveUp: GiveUp): (key: Type) => Type | undefined {
  if (owner.kind === 'array') return (key) => (primitiveOf(key) === 'number' ? owner.element?.() : undefined)
  if (owner.kind === 'list') return (key) => owner.elements && elementAt(owner.elements(), key, giveUp)
  const structure = operandOf(owner, giveUp).structure()
  return (key) => {
    const member = key.kind === 'literal' ? structure.members.get(String(key.value)) : undefined
    return member ? readType(member) : indexFor(structure, key)?.type()
  }
}

function primitiveOf(key: Type): string {
  return key.kind === 'literal' ? typeof key.value : key.kind
}

function elementAt(elements: readonly TupleElement[], key: Type, giveUp: GiveUp): Type | undefined {
  const read = ({ rest, optional, type }: TupleElement): Type => {
    if (rest) return indexedAccess(type(), { kind: 'number' }, giveUp)
    return optional ? unionOf([type(), { kind: 'undefined' }]) : type()
  }
  if (key.kind === 'number') return unionOfValues(elements.map(read), giveUp)
  const index = key.kind === 'literal' ? elements.findIndex((_, at) => String(at) === String(key.value)) : -1
  const element = elements[index]
  return element && !elements.slice(0, index + 1).some(({ rest }) => rest) ? read(element) : undefined
}

/** The index signature that answers for a key which is no member, where only one can. */
export function indexFor({ indexes, calls, constructs }: Structure, key: Type) {
  const [index] = indexes
  if (!index || indexes.length > 1) return undefined
  // What every object or function has comes before the signature.
  if (key.kind === 'literal' && (String(key.value) in {} || calls.length + constructs.length > 0)) return undefined
  const primitive = primitiveOf(key)
  return primitive === index.key || (primitive === 'number' && index.key === 'string') ? index : undefined
}
