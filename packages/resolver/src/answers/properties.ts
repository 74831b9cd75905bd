import type { Expression } from '@babel/types'
import { type Keys, type Property, ResolveError } from '../contract.ts'
import { alternativesOf, type Member, type Shape, type Type, withoutNullish } from '../model.ts'
import { inOrder } from '../order.ts'
import type { Tiered } from './tiered.ts'
import { type Holder, UNTYPED, valueQuestions } from './value-questions.ts'

/** What a question is about. */
export interface Query {
  /** The file being expanded. */
  readonly home: string
  /** The user's text, for messages. */
  quoted(): string
}

export function namedMembers(shape: Shape, query: Query): Member[] {
  const members = inOrder(shape.structure(), query.home).filter((member) => member.key !== 'symbol')
  for (const member of members) assertDecoded(member, query)
  return members
}

/** Bytes that are not UTF-8 do no harm in a comment, but in a name they would become a setter that nobody meant. */
function assertDecoded({ name, positions: [position] }: Member, query: Query): void {
  if (!name.includes('\uFFFD') || !position || position.filename === query.home) return
  const message = `The name of the member \`${name}\` in ${position.filename} is not valid UTF-8.`
  throw new ResolveError('syntax-error', message, 'Save that file as UTF-8.')
}

export function toProperty(
  member: Member,
  owner: Tiered<Type> | Tiered<Shape>,
  initialiser: Expression | undefined,
  initialised: boolean,
): Property {
  const { name, optional } = member
  return { name, optional, initialised, initialiser, ...valueQuestions(owner.part((type) => memberOf(type, name))) }
}

export function memberOf(owner: Type, name: string): Holder {
  return (owner.kind === 'shape' ? owner.structure().members.get(name) : undefined) ?? UNTYPED
}

/** That of the member, or else of an index signature. */
export function propertyTypeOf(declared: Type, name: string): Type {
  const owner = withoutNullish(declared)
  const { members, indexes } = owner.kind === 'shape' ? owner.structure() : { members: undefined, indexes: [] }
  return (members?.get(name) ?? indexes.find(({ key }) => key === 'string'))?.type() ?? { kind: 'any' }
}

export function keysOf(type: Type): Keys | undefined {
  const all = alternativesOf(type)
  if (all.some(({ kind }) => kind === 'any' || kind === 'untyped' || kind === 'unbound')) return undefined
  const structures = all.map((each) => (each.kind === 'shape' ? each.structure() : undefined))
  return {
    promises: (name) => structures.every((each) => each?.members.get(name)?.optional === false),
    allows: (name) => structures.some((each) => each && (each.members.has(name) || each.indexes.length > 0)),
  }
}
