import { once } from '@builder-macro/syntax'
import { ResolveError } from '../../contract.ts'
import { Decline } from '../../errors.ts'
import { remember } from '../../memo.ts'
import {
  alternativesOf,
  isNullish,
  isPrimitive,
  type Member,
  type Shape,
  type Structure,
  shapeOf,
  type Type,
  unionOf,
} from '../../model.ts'
import type { GiveUp } from '../context.ts'
import { primitiveTest, readType } from './operators.ts'

function isPlainPrimitive(type: Type): boolean {
  return alternativesOf(type).every((each) => isNullish(each) || (isPrimitive(each) && each.kind !== 'primitive'))
}

export function intersectionOf(all: readonly Type[], giveUp: GiveUp): Type {
  const types = [...new Set(all)].filter((type) => type.kind !== 'unknown')
  const [first = { kind: 'unknown' }] = types
  if (types.length <= 1) return first
  const absorbing = ['never', 'any'].map((kind) => types.find((type) => type.kind === kind)).find(Boolean)
  if (absorbing) return absorbing
  if (types.every(isPlainPrimitive)) return types.reduce((a, b) => commonPrimitives(a, b, giveUp))

  const shapes = types.filter((type) => type.kind === 'shape')
  const others = types.filter((type) => type.kind !== 'shape' && type.kind !== 'object')
  const [other] = others
  if (!other) return shapes.length > 1 ? intersectShapes(shapes, giveUp) : (shapes[0] ?? first)
  if (others.length > 1 || types.some((type) => type.kind === 'object')) return giveUp()
  if (other.kind === 'unbound') return { kind: 'unbound', name: other.name, constraint: giveUp }
  // A brand, or the `string & {}` that keeps literals from being absorbed.
  return other.kind !== 'literal' && isPrimitive(other) ? { kind: 'primitive' } : giveUp()
}

function commonPrimitives(a: Type, b: Type, giveUp: GiveUp): Type {
  const inA = primitiveTest(a, giveUp)
  const inB = primitiveTest(b, giveUp)
  return unionOf([...alternativesOf(a).filter(inB), ...alternativesOf(b).filter(inA)])
}

function intersectShapes(shapes: readonly Shape[], giveUp: GiveUp): Shape {
  if (shapes.some((shape) => shape.collection)) giveUp()
  const sides = () => shapes.map((shape) => shape.structure())
  return shapeOf(() => intersectStructures(sides(), giveUp), {
    className: once(() => shapes.map((shape) => shape.className()).find(Boolean)),
  })
}

function intersectStructures(parents: readonly Structure[], giveUp: GiveUp): Structure {
  const sides = new Map<string, Set<Member>>()
  for (const parent of parents) {
    for (const [name, member] of parent.members) remember(sides, name, () => new Set()).add(member)
  }
  const members = new Map<string, Member>()
  for (const [name, same] of sides) members.set(name, intersectMembers([...same], giveUp))
  return {
    members,
    parents,
    indexes: [...new Set(parents.flatMap((parent) => parent.indexes))],
    calls: [...new Set(parents.flatMap((parent) => parent.calls))],
    constructs: [...new Set(parents.flatMap((parent) => parent.constructs))],
  }
}

function intersectMembers(sides: readonly Member[], giveUp: GiveUp): Member {
  const first = sides[0] as Member
  if (sides.length === 1) return first
  if (sides.some((side) => !side.public || side.key !== first.key)) giveUp()
  const optional = sides.every((side) => side.optional)
  const type = once(() => intersectionOf(sides.map(readType), giveUp))
  // Literals that cannot meet, as in `{ kind: 'a' } & { kind: 'b' }`, make the whole intersection `never`.
  if (!optional && sides.some(isDiscriminant) && type().kind === 'never') giveUp()
  return {
    ...first,
    optional,
    readonly: sides.every((side) => side.readonly),
    positions: [...new Set(sides.flatMap((side) => side.positions))],
    type,
  }
}

function isDiscriminant(member: Member): boolean {
  try {
    return alternativesOf(member.type()).every((type) => type.kind === 'literal' || isNullish(type))
  } catch (error) {
    if (error instanceof Decline || error instanceof ResolveError) return false
    throw error
  }
}
