// Takes a member from one of the user's objects.
import type { Member } from '../../model/definition.ts'
import { INHERITED_NAMES, propertyAccess, stringLiteral } from '../../spelling.ts'
import { markSet } from './bits.ts'
import type { Layout } from './layout.ts'

export function isLeftOut(member: Member, layout: Layout): string {
  const cleared = layout.clearedOf(member)
  return `${layout.variableOf(member)} === ${layout.undefined}${cleared ? ` && !${cleared}` : ''}`
}

/** A condition: `source` has the member, and not just as every object does. */
export function hasKey(source: string, { name }: Member): string {
  const key = stringLiteral(name)
  return INHERITED_NAMES.has(name) ? `({}).hasOwnProperty.call(${source}, ${key})` : `${key} in ${source}`
}

/** A statement that takes the member from `source`, if the condition `lacks` holds. */
export function take(member: Member, source: string, lacks: string, layout: Layout): string {
  const assign = `${layout.variableOf(member)} = ${source}${propertyAccess(member.name)};`
  if (!member.isOptional || member.isNeededBySome)
    return `if (${lacks} && ${hasKey(source, member)}) { ${assign} ${markSet(member)} }`
  return `if (${INHERITED_NAMES.has(member.name) ? `${lacks} && ${hasKey(source, member)}` : lacks}) ${assign}`
}
