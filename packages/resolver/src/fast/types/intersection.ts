import { once } from '@builder-macro/syntax'
import { isUnreadable, tooManyAlternatives } from '../../errors.ts'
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
import type { Settings } from '../settings.ts'
import { derivedDescription, primitiveTest, readType } from './operators.ts'
import { provenUnion } from './union.ts'

/** Where `tsc` stops distributing too. */
const MAX_COMBINATIONS = 100_000

const NEVER: Type = { kind: 'never' }

function isPlainPrimitive(type: Type): boolean {
  return alternativesOf(type).every((each) => isNullish(each) || (isPrimitive(each) && each.kind !== 'primitive'))
}

function hasConstant(type: Type): type is Type & { constant(): unknown } {
  return type.kind === 'primitive' && type.constant !== undefined
}

export function intersectionOf(all: readonly Type[], settings: Settings, giveUp: GiveUp): Type {
  const types = [...new Set(all)].filter((type) => type.kind !== 'unknown')
  const [first = { kind: 'unknown' }] = types
  if (types.length <= 1) return first
  const absorbing = ['never', 'any'].map((kind) => types.find((type) => type.kind === kind)).find(Boolean)
  if (absorbing) return absorbing
  if (types.every(isPlainPrimitive)) return types.reduce((a, b) => commonPrimitives(a, b, giveUp))
  if (types.some(({ kind }) => kind === 'union')) return distribute(types, settings, giveUp)

  const shapes = types.filter((type) => type.kind === 'shape')
  const others = types.filter((type) => type.kind !== 'shape' && type.kind !== 'object')
  const [other] = others
  if (!other) return shapes.length > 1 ? intersectShapes(shapes, settings, giveUp) : (shapes[0] ?? first)
  if (types.length === 2 && shapes.length === 0 && types.some(hasConstant)) return commonConstant(types, giveUp)
  if (types.some(isNullOrUndefined) && types.some(isObject)) return settings.hasStrictNulls() ? NEVER : giveUp()
  if (others.length > 1 || types.some((type) => type.kind === 'object')) return giveUp()
  if (other.kind === 'unbound') return { kind: 'unbound', name: other.name, constraint: giveUp }
  // A brand, or the `string & {}` that keeps literals from being absorbed.
  return other.kind !== 'literal' && isPrimitive(other) && !isDroppedBrand(other, shapes)
    ? { kind: 'primitive' }
    : giveUp()
}

/** `tsc` reduces `Level.Low & {}` to `Level.Low`, whose value is then known. */
function isDroppedBrand(primitive: Type, brands: readonly Shape[]): boolean {
  return hasConstant(primitive) && brands.every((brand) => brand.structure().members.size === 0)
}

function isNullOrUndefined({ kind }: Type): boolean {
  return kind === 'null' || kind === 'undefined'
}

function isObject({ kind }: Type): boolean {
  return kind === 'shape' || kind === 'array' || kind === 'list'
}

/** `A & (B | C)` is `(A & B) | (A & C)`. */
function distribute(types: readonly Type[], settings: Settings, giveUp: GiveUp): Type {
  let combinations: Type[][] = [[]]
  for (const choices of types.map(alternativesOf)) {
    if (combinations.length * choices.length >= MAX_COMBINATIONS) throw tooManyAlternatives()
    combinations = combinations.flatMap((chosen) => choices.map((choice) => [...chosen, choice]))
  }
  const intersections = combinations.map((sides) => intersectionOf(sides, settings, giveUp))
  return provenUnion(intersections, giveUp)
}

function commonPrimitives(a: Type, b: Type, giveUp: GiveUp): Type {
  const inA = primitiveTest(a, giveUp)
  const inB = primitiveTest(b, giveUp)
  return unionOf([...alternativesOf(a).filter(inB), ...alternativesOf(b).filter(inA)])
}

/** A member of an enum, and a different type. */
function commonConstant(pair: readonly Type[], giveUp: GiveUp): Type {
  const member = pair.find(hasConstant) ?? giveUp()
  const other = pair.find((each) => each !== member) as Type
  const kind = typeof member.constant()
  if (kind !== 'string' && kind !== 'number') return giveUp()
  if (other.kind === kind) return member
  return isNullOrUndefined(other) || (hasConstant(other) && other.constant() !== undefined) ? NEVER : giveUp()
}

function intersectShapes(shapes: readonly Shape[], settings: Settings, giveUp: GiveUp): Shape {
  if (shapes.some((shape) => shape.collection)) giveUp()
  const parents = () => shapes.map((shape) => shape.structure())
  const merged = once(() => sidesByName(parents()).map((sides) => ({ sides, member: merge(sides, settings, giveUp) })))
  const read = () => {
    // The checker says why there are no members.
    if (merged().some(({ sides, member }) => isContradiction(member, sides, seemsDiscriminant))) giveUp()
    return intersectStructures(
      parents(),
      merged().map(({ member }) => member),
    )
  }
  return shapeOf(read, {
    className: once(() => shapes.map((shape) => shape.className()).find(Boolean)),
    isNever: once(() =>
      merged().some(({ sides, member }) => {
        if (!isContradiction(member, sides, isDiscriminant)) return false
        // `tsc` lets a member that is written as `never` pass, and `?: never` is that without `strictNullChecks`.
        const isWrittenNever = (side: Member) =>
          side.type().kind === 'never' && !(side.optional && settings.hasStrictNulls())
        return sides.some(isWrittenNever) ? giveUp() : true
      }),
    ),
  })
}

function sidesByName(parents: readonly Structure[]): Member[][] {
  const sides = new Map<string, Set<Member>>()
  for (const parent of parents) {
    for (const [name, member] of parent.members) remember(sides, name, () => new Set()).add(member)
  }
  return [...sides.values()].map((same) => [...same])
}

function intersectStructures(parents: readonly Structure[], members: readonly Member[]): Structure {
  return {
    members: new Map(members.map((member) => [member.name, member])),
    parents,
    indexes: [...new Set(parents.flatMap((parent) => parent.indexes))],
    calls: [...new Set(parents.flatMap((parent) => parent.calls))],
    constructs: [...new Set(parents.flatMap((parent) => parent.constructs))],
  }
}

function merge(sides: readonly Member[], settings: Settings, giveUp: GiveUp): Member {
  const first = sides[0] as Member
  if (sides.length === 1) return first
  if (sides.some((side) => !side.public || side.key !== first.key)) giveUp()
  return {
    ...first,
    optional: sides.every((side) => side.optional),
    readonly: sides.every((side) => side.readonly),
    positions: [...new Set(sides.flatMap((side) => side.positions))],
    mayBeLiteral: undefined,
    describe: () => derivedDescription(sides, giveUp),
    type: once(() => intersectionOf(sides.map(readType), settings, giveUp)),
  }
}

/** Literals that cannot meet, as in `{ kind: 'a' } & { kind: 'b' }`, make the whole intersection `never`. */
function isContradiction(merged: Member, sides: readonly Member[], discriminates: (side: Member) => boolean): boolean {
  return sides.length > 1 && !merged.optional && sides.some(discriminates) && merged.type().kind === 'never'
}

function isDiscriminant(member: Member): boolean {
  if (member.mayBeLiteral?.() === false) return false
  return alternativesOf(member.type()).every((type) => type.kind === 'literal' || hasConstant(type) || isNullish(type))
}

/** Outside a union nobody writes a contradiction on purpose, so looking for one is not worth the checker. */
function seemsDiscriminant(member: Member): boolean {
  try {
    return isDiscriminant(member)
  } catch (error) {
    if (isUnreadable(error)) return false
    throw error
  }
}
