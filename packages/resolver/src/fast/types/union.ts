import { alternativesOf, includesVoid, type Shape, type Type, unionOf, withoutNullish } from '../../model.ts'
import type { GiveUp } from '../context.ts'
import type { Settings } from '../settings.ts'

/** Reading the members also declines an intersection that is `never`. */
function fingerprintOf(shape: Shape): string {
  const className = shape.className()
  if (className !== undefined) return className
  const members = [...shape.structure().members.values()]
  return JSON.stringify(
    members.map(({ name, optional, positions }) => JSON.stringify([name, optional, positions])).sort(),
  )
}

/** For `tsc`, `Partial<A> | Partial<A>` is no union, so object types that may be the same are declined. */
export function provenUnion(types: readonly Type[], giveUp: GiveUp): Type {
  const union = unionOf(types)
  const shapes = alternativesOf(union).filter((type) => type.kind === 'shape')
  const objects = shapes.length > 1 ? shapes.filter((shape) => !shape.isCallable()) : []
  return new Set(objects.map(fingerprintOf)).size < objects.length ? giveUp() : union
}

/** The types of several members as one. Arrays that are written apart may be the same too. */
export function unionOfValues(types: readonly Type[], giveUp: GiveUp): Type {
  const union = provenUnion(types, giveUp)
  return alternativesOf(union).filter((type) => type.kind === 'array').length > 1 ? giveUp() : union
}

/** Without `strictNullChecks`, an object type beside `null` or `undefined` is that object type. */
export function withNullsAsConfigured(type: Type, settings: Settings): Type {
  const object = withoutNullish(type)
  const mayDiffer = object !== type && object.kind === 'shape' && !includesVoid(type)
  return mayDiffer && !settings.hasStrictNulls() ? object : type
}
