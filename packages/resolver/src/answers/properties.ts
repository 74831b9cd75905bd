import type { Expression } from '@babel/types'
import { type Property, ResolveError } from '../contract.ts'
import type { Member, Shape, Type } from '../model.ts'
import { inOrder } from './order.ts'
import { refusalOf, unsupported } from './refusals.ts'
import type { Tiered } from './tiered.ts'
import { valueKindOf } from './value-kind.ts'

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
  owner: Tiered<Type>,
  initialiser?: Expression,
  initialised = initialiser !== undefined,
): Property {
  const { name, optional } = member
  return {
    name,
    optional,
    initialised,
    initialiser,
    value: () => owner.ask((type) => valueKindOf(typeOfMember(type, name))),
  }
}

export function typeOfMember(owner: Type, name: string): Type {
  const member = owner.kind === 'shape' ? owner.structure().members.get(name) : undefined
  // Only the destructuring pattern of a function without types can name a member that the checker does not see.
  return member?.type() ?? { kind: 'untyped' }
}

export function propertiesOf(resolved: Tiered<Type>, query: Query): Property[] {
  return resolved.settle((type) => {
    const refusal = refusalOf(type)
    if (refusal) throw unsupported(`The type ${query.quoted()} ${refusal.problem}.`, refusal.fix)
    return namedMembers(type as Shape, query).map((member) => toProperty(member, resolved))
  })
}
