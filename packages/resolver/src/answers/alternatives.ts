// The object types that a builder may make: one, or each side of a union.
import type { Path } from '@builder-macro/syntax'
import type { Property } from '../contract.ts'
import { MAX_ALTERNATIVES, tooManyAlternatives } from '../errors.ts'
import { isForbidden } from '../literals.ts'
import { alternativesOf, type Shape, type Type } from '../model.ts'
import { shapesInOrder } from '../order.ts'
import { plainInitialiser } from '../source/initialisers.ts'
import { namedMembers, type Query, toProperty } from './properties.ts'
import { refusalOf, unsupported } from './refusals.ts'
import type { Tiered } from './tiered.ts'

function shapesOf(type: Type, { home }: Query): Shape[] {
  const shapes = alternativesOf(type) as Shape[]
  if (shapes.length > MAX_ALTERNATIVES) throw tooManyAlternatives()
  return shapesInOrder(shapes, home)
}

/** For a type that has not been refused. An alternative is found on the other path by its place in the order. */
export function listAlternatives(
  resolved: Tiered<Type>,
  query: Query,
  defaults?: ReadonlyMap<string, Path>,
): Property[][] {
  const shapes = resolved.part((type) => shapesOf(type, query))
  const count = shapes.settle(({ length }) => length)
  return Array.from({ length: count }, (_, index) => {
    const shape = shapes.part((all) => all[index] as Shape)
    const members = shape.settle((each) => namedMembers(each, query))
    const isKept = (name: string) => count === 1 || !shape.ask((each) => isForbiddenIn(each, name))
    return members
      .filter(({ name }) => isKept(name))
      .map((each) =>
        toProperty(each, shape, plainInitialiser(defaults?.get(each.name)), defaults?.has(each.name) ?? false),
      )
  })
}

function isForbiddenIn(shape: Shape, name: string): boolean {
  const member = shape.structure().members.get(name)
  return member !== undefined && isForbidden(member)
}

export function alternativesOfType(resolved: Tiered<Type>, query: Query): Property[][] {
  const refusal = resolved.settle((type) => refusalOf(type, query.home))
  if (refusal) throw unsupported(`The type ${query.quoted()} ${refusal.problem}.`, refusal.fix)
  return listAlternatives(resolved, query)
}
