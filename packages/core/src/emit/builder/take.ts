// Takes a member from one of the user's objects.
import { type Member, stepOf } from '../../model/definition.ts'
import { INHERITED_NAMES, propertyAccess, stringLiteral } from '../../spelling.ts'
import { markSet } from './bits.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'

export function isLeftOut(member: Member, layout: Layout): string {
  const cleared = layout.clearedOf(member)
  return `${layout.variableOf(member)} === ${layout.undefined}${cleared ? ` && !${cleared}` : ''}`
}

/** A condition: `source` has the member, and not just as every object does. */
export function hasKey(source: string, { name }: Member): string {
  const key = stringLiteral(name)
  return INHERITED_NAMES.has(name) ? `hasMember(${source}, ${key})` : `${key} in ${source}`
}

/** Such a name counts on the object or its class, but not on the last prototype, which may be another realm's. */
export function hasMemberFunction(layout: Layout): Lines {
  const { definition } = layout
  const takesObjects =
    definition.sharedDefaults.length > 0 || stepOf(definition, 'take base') || stepOf(definition, 'take overrides')
  if (!takesObjects || !definition.members.some(({ name }) => INHERITED_NAMES.has(name))) return []
  return block('function hasMember(source, name)', [
    ...block('for (let owner = source, next; owner; owner = next)', [
      `next = ${layout.global('Object')}.getPrototypeOf(owner);`,
      'if (({}).hasOwnProperty.call(owner, name)) return owner === source || (next !== null && name !== "constructor");',
    ]),
    'return false;',
  ])
}

/** A statement that takes the member from `source`, if the condition `lacks` holds. Where it is `needed`, a key counts as a setter does. */
export function take(member: Member, source: string, lacks: string, layout: Layout, needed = false): string {
  const assign = `${layout.variableOf(member)} = ${source}${propertyAccess(member.name)};`
  if (!member.isOptional || member.isNeededBySome || needed)
    return `if (${lacks} && ${hasKey(source, member)}) { ${assign} ${markSet(member)} }`
  return `if (${INHERITED_NAMES.has(member.name) ? `${lacks} && ${hasKey(source, member)}` : lacks}) ${assign}`
}
