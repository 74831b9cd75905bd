// Takes members that are not set from an object: the `base` of `buildFrom`, or shared defaults.
import { operate, textOf } from '../../code.ts'
import type { Definition, Member } from '../../model/definition.ts'
import { hasAny, isOptional } from '../../model/member.ts'
import { INHERITED_NAMES, propertyAccess, stringLiteral } from '../../spelling.ts'
import { isUnset, markSet } from './bits.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'

export function takeFromBase(layout: Layout): Lines {
  const members = layout.definition.members.filter((member) => !hasAny(member, 'computed', 'fields'))
  const lacks = (member: Member): string => (isOptional(member) ? isLeftOut(member, layout) : isUnset(member))
  return block(
    'if (base)',
    members.map((member) => take(member, 'base', lacks(member), layout)),
  )
}

/**
 * Whether an awaited builder is complete may depend on the shared defaults. Those that were evaluated to find out are
 * handed on to the finish, in the array `evaluated`.
 */
export function evaluatesEarly({ switches, sharedDefaults }: Definition): boolean {
  return switches.has('awaitable') && sharedDefaults.length > 0
}

export function takeFromSharedDefaults(layout: Layout): Lines {
  return layout.definition.sharedDefaults
    .filter(({ members }) => members.length > 0)
    .flatMap(({ source, members }, index) => {
      const fresh = `${layout.read(source)} || {}`
      const kept = `evaluated ? evaluated[${index}] || (evaluated[${index}] = ${fresh}) : ${fresh}`
      const lacks = members.map((member) => isLeftOut(member, layout))
      return block(`if (${textOf(operate(lacks, '||'))})`, [
        `const shared = ${evaluatesEarly(layout.definition) ? kept : fresh};`,
        ...members.map((member) => take(member, 'shared', isLeftOut(member, layout), layout)),
      ])
    })
}

function isLeftOut(member: Member, layout: Layout): string {
  return `${layout.variableOf(member)} === ${layout.undefined}`
}

function take(member: Member, source: string, lacks: string, layout: Layout): string {
  const name = stringLiteral(member.name)
  const assign = `${layout.variableOf(member)} = ${source}${propertyAccess(member.name)};`
  const isInherited = INHERITED_NAMES.has(member.name)
  const has = isInherited ? `({}).hasOwnProperty.call(${source}, ${name})` : `${name} in ${source}`
  if (!isOptional(member)) return `if (${lacks} && ${has}) { ${assign} ${markSet(member)} }`
  return `if (${isInherited ? `${lacks} && ${has}` : lacks}) ${assign}`
}
