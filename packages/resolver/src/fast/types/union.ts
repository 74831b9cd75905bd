import { Circularity } from '../../errors.ts'
import { spellLiterals } from '../../literals.ts'
import { remember } from '../../memo.ts'
import {
  alternativesOf,
  includesVoid,
  isMadeOfShapes,
  type Member,
  type Shape,
  type Type,
  unionOf,
  withoutNullish,
} from '../../model.ts'
import type { GiveUp } from '../context.ts'
import type { Settings } from '../settings.ts'

function membersByName(shape: Shape): Member[] {
  return [...shape.structure().members.values()].sort((a, b) => (a.name < b.name ? -1 : 1))
}

function fingerprintOf(shape: Shape): string {
  const spell = ({ name, optional, positions }: Member) => [
    name,
    optional,
    positions.map(({ filename, offset }) => `${filename}:${offset}`).sort(),
  ]
  return shape.className() ?? JSON.stringify(membersByName(shape).map(spell))
}

function mayRepeat(objects: readonly Shape[]): boolean {
  const groups = new Map<string, Shape[]>()
  for (const shape of objects) remember(groups, fingerprintOf(shape), () => []).push(shape)
  return [...groups.values()].some((group) => {
    if (group.length === 1) return false
    if (group.some((shape) => shape.className() !== undefined)) return true
    return new Set(group.map((shape) => spellLiterals(membersByName(shape)))).size < group.length
  })
}

/** A member may name the alias that is being read, which is no cycle for the checker. */
function openingMembers<T>(read: () => T, giveUp: GiveUp): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof Circularity) giveUp()
    throw error
  }
}

/**
 * Drops the intersections that are `never`. For `tsc`, `Partial<A> | Partial<A>` is no union, so object types that
 * may be the same are declined.
 */
export function provenUnion(types: readonly Type[], giveUp: GiveUp): Type {
  const union = unionOf(types)
  const alternatives = alternativesOf(union)
  if (alternatives.filter(({ kind }) => kind === 'shape').length < 2) return union
  return openingMembers(() => {
    const possible = alternatives.filter((type) => type.kind !== 'shape' || !type.isNever?.())
    const objects = possible.filter((type) => type.kind === 'shape').filter((shape) => !shape.isCallable())
    return mayRepeat(objects) ? giveUp() : unionOf(possible)
  }, giveUp)
}

/** The types of several members as one. Arrays that are written apart may be the same too. */
export function unionOfValues(types: readonly Type[], giveUp: GiveUp): Type {
  const union = provenUnion(types, giveUp)
  return alternativesOf(union).filter((type) => type.kind === 'array').length > 1 ? giveUp() : union
}

/** Without `strictNullChecks`, an object type beside `null` or `undefined` is that object type. */
export function withNullsAsConfigured(type: Type, settings: Settings): Type {
  const object = withoutNullish(type)
  const mayDiffer = object !== type && isMadeOfShapes(object) && !includesVoid(type)
  return mayDiffer && !settings.hasStrictNulls() ? object : type
}
