import type { Expression } from '@babel/types'
import { type Property, ResolveError } from '../contract.ts'
import type { Member, Shape, Type } from '../model.ts'
import { inOrder } from './order.ts'
import type { Reading } from './reading.ts'
import { refusalOf, unsupported } from './refusals.ts'
import { valueKindOf } from './value-kind.ts'

/** What a question is about. */
export interface Subject {
  /** The file being expanded. */
  readonly home: string
  /** The user's text, for messages. */
  quoted(): string
}

export function namedMembers(shape: Shape, subject: Subject): Member[] {
  const members = inOrder(shape.structure(), subject.home).filter((member) => member.key !== 'symbol')
  for (const member of members) assertDecoded(member, subject)
  return members
}

/** Bytes that are not UTF-8 do no harm in a comment, but in a name they would become a setter that nobody meant. */
function assertDecoded({ name, positions: [position] }: Member, subject: Subject): void {
  if (!name.includes('\uFFFD') || !position || position.filename === subject.home) return
  const message = `The name of the member \`${name}\` in ${position.filename} is not valid UTF-8.`
  throw new ResolveError('syntax-error', message, 'Save that file as UTF-8.')
}

export function toProperty(
  member: Member,
  owner: Reading<Type>,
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

function typeOfMember(owner: Type, name: string): Type {
  const member = owner.kind === 'shape' ? owner.structure().members.get(name) : undefined
  // Only the destructuring pattern of a function without types can name a member that the checker does not see.
  return member?.type() ?? { kind: 'untyped' }
}

export function propertiesOf(reading: Reading<Type>, subject: Subject): Property[] {
  return reading.settle((type) => {
    const refusal = refusalOf(type)
    if (refusal) throw unsupported(`The type ${subject.quoted()} ${refusal.problem}.`, refusal.fix)
    return namedMembers(type as Shape, subject).map((member) => toProperty(member, reading))
  })
}
