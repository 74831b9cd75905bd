// Lets the `overrides` of a finisher win over what is set.
import type { Member } from '../../model/definition.ts'
import { INHERITED_NAMES, propertyAccess } from '../../spelling.ts'
import { markSet } from './bits.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'
import { hasKey } from './take.ts'

export function takeOverrides(layout: Layout): Lines {
  const members = layout.definition.members.filter(({ givenBy }) => givenBy !== 'nobody')
  return block('if (overrides)', ['let value;', ...members.map((member) => takeOverride(member, layout))])
}

function takeOverride(member: Member, layout: Layout): string {
  const variable = layout.variableOf(member)
  const read = `overrides${propertyAccess(member.name)}`
  if (member.isClearedByUndefined) {
    const cleared = layout.clearedOf(member)
    const note = cleared ? ` ${cleared} = ${variable} === ${layout.undefined};` : ''
    return `if (${hasKey('overrides', member)}) { ${variable} = ${read};${note} }`
  }
  const isOwn = INHERITED_NAMES.has(member.name) ? `${hasKey('overrides', member)} && ` : ''
  return `if (${isOwn}(value = ${read}) !== ${layout.undefined}) { ${variable} = value; ${markSet(member)} }`
}
