// `keyof`, and the members and unions of keys that operators deal in.
import { once } from '@builder-macro/syntax'
import {
  alternativesOf,
  type Description,
  type Member,
  type Shape,
  type Structure,
  shapeOf,
  structureOf,
  type Type,
  unionOf,
} from '../../model.ts'
import type { GiveUp } from '../context.ts'
import { unionOfValues } from './union.ts'

export const PROPERTY_KEY: Type = { kind: 'union', types: [{ kind: 'string' }, { kind: 'number' }, { kind: 'symbol' }] }

export function keyType({ key, name }: Member): Type {
  return { kind: 'literal', value: key === 'number' ? Number(name) : name }
}

export function publicMembers(structure: Structure): Member[] {
  return [...structure.members.values()].filter((member) => member.public)
}

/** An object type as `keyof`, `Pick` and `Omit` see it: of a union, only what all its alternatives have. */
export function operandOf(type: Type, giveUp: GiveUp): Shape {
  if (type.kind === 'shape') return type
  if (type.kind !== 'union') return giveUp()
  const shapes = type.types.map((each) => (each.kind === 'shape' ? each : giveUp()))
  return shapeOf(() => {
    const structures = shapes.map((shape) => shape.structure())
    if (structures.some(({ indexes }) => indexes.length > 0)) giveUp()
    const members = new Map<string, Member>()
    for (const name of structures[0]?.members.keys() ?? []) {
      const sides = structures.flatMap((structure) => structure.members.get(name) ?? [])
      if (sides.length === structures.length) members.set(name, uniteMembers(sides, giveUp))
    }
    return structureOf({ members })
  })
}

function uniteMembers(sides: readonly Member[], giveUp: GiveUp): Member {
  const first = sides[0] as Member
  if (sides.some((side) => !side.public || side.key !== first.key)) giveUp()
  return {
    ...first,
    optional: sides.some((side) => side.optional),
    readonly: sides.some((side) => side.readonly),
    positions: [...new Set(sides.flatMap((side) => side.positions))],
    mayBeLiteral: () => sides.every((side) => side.mayBeLiteral?.() !== false),
    describe: () => derivedDescription(sides, giveUp),
    type: once(() => unionOfValues(sides.map(readType), giveUp)),
  }
}

/** Of a member whose type is made from those of others, so that only the checker can print it. */
export function derivedDescription(sources: readonly Member[], giveUp: GiveUp): Description {
  const doc = sources.map((source) => source.describe?.().doc).find(Boolean)
  return { doc, written: undefined, type: giveUp }
}

export function keysOf(type: Type, giveUp: GiveUp): Type {
  if (type.kind === 'any') return PROPERTY_KEY
  if (type.kind === 'unbound') return { kind: 'unbound', name: type.name, constraint: () => PROPERTY_KEY }
  const structure = operandOf(type, giveUp).structure()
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

/** A test of assignability to `target`, where both sides are plain primitives or literals. */
export function primitiveTest(target: Type, giveUp: GiveUp): (type: Type) => boolean {
  const tagOf = (type: Type): string => {
    if (type.kind === 'literal') return `${typeof type.value} ${type.value}`
    return ['string', 'number', 'bigint', 'symbol', 'null', 'undefined'].includes(type.kind) ? type.kind : giveUp()
  }
  const accepted = new Set(alternativesOf(target).map(tagOf))
  return (type) => accepted.has(tagOf(type)) || (type.kind === 'literal' && accepted.has(typeof type.value))
}
