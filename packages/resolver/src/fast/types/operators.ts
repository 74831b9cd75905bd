// `keyof` and indexed access, and the unions of keys that they deal in.
import { alternativesOf, type Member, type Structure, type Type, unionOf } from '../../model.ts'
import type { GiveUp } from '../context.ts'
import { provenUnion } from './union.ts'

export const PROPERTY_KEY: Type = { kind: 'union', types: [{ kind: 'string' }, { kind: 'number' }, { kind: 'symbol' }] }

export function keyType({ key, name }: Member): Type {
  return { kind: 'literal', value: key === 'number' ? Number(name) : name }
}

export function publicMembers(structure: Structure): Member[] {
  return [...structure.members.values()].filter((member) => member.public)
}

export function keysOf(type: Type, giveUp: GiveUp): Type {
  if (type.kind === 'any') return PROPERTY_KEY
  if (type.kind === 'unbound') return { kind: 'unbound', name: type.name, constraint: () => PROPERTY_KEY }
  if (type.kind !== 'shape') return giveUp()
  const structure = type.structure()
  const members = publicMembers(structure)
  if (members.some((member) => member.key === 'symbol')) giveUp()
  // `keyof` has `number` for `{ [key: string]: X }` and not for `Record<string, X>`, which look the same here.
  if (structure.indexes.length > 0) giveUp()
  return unionOf(members.map(keyType))
}

/** What reading the member gives. */
export function readType(member: Member): Type {
  return member.optional ? unionOf([member.type(), { kind: 'undefined' }]) : member.type()
}

export function indexedAccess(owner: Type, keys: Type, giveUp: GiveUp): Type {
  if (owner.kind !== 'shape') return giveUp()
  const { members, indexes } = owner.structure()
  return provenUnion(
    alternativesOf(keys).map((key) => {
      const member = key.kind === 'literal' ? members.get(String(key.value)) : undefined
      if (member) return readType(member)
      const [index] = indexes
      const isString = key.kind === 'string' || (key.kind === 'literal' && typeof key.value === 'string')
      return isString && indexes.length === 1 && index?.key === 'string' ? index.type() : giveUp()
    }),
    giveUp,
  )
}

/** A test of assignability to `target`, where both sides are plain primitives or literals. */
export function primitiveTest(target: Type, giveUp: GiveUp): (type: Type) => boolean {
  const tagOf = (type: Type): string => {
    if (type.kind === 'literal') return `${typeof type.value} ${type.value}`
    return ['string', 'number', 'bigint', 'symbol', 'null', 'undefined'].includes(type.kind) ? type.kind : giveUp()
  }
  const accepted = new Set(alternativesOf(target).map(tagOf))
  return (type) => accepted.has(tagOf(type)) || (type.kind === 'literal' && accepted.has(typeof type.value))
}
