// Takes members that are not set from an object: the `base` of `buildFrom`, or shared defaults.
import { operate, textOf } from '../../code.ts'
import type { Definition, Input, Member } from '../../model/definition.ts'
import { isOptional } from '../../model/member.ts'
import { INHERITED_NAMES, propertyAccess, stringLiteral } from '../../spelling.ts'
import { chooseCounts, fillableMembers, isFilled } from './base-rules.ts'
import { isSetOnce, isUnset, markSet } from './bits.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'

export function takeFromBase(layout: Layout): Lines {
  const { definition } = layout
  const fillable = fillableMembers(definition)
  const lacks = (member: Member): string => (isOptional(member) ? isLeftOut(member, layout) : isUnset(member))
  const taken = definition.members
    .filter((member) => !member.options.has('computed'))
    .map((member) => take(member, 'base', member.options.has('fields') ? isSetOnce(member) : lacks(member), layout))
  return [
    ...fillable.map((member) => `let ${isFilled(member)} = false;`),
    ...block('if (base)', [
      ...fillable.map((member) => `${isFilled(member)} = ${lacks(member)};`),
      ...taken,
      ...chooseCounts(layout, (index) => readShared(index, layout)),
    ]),
  ]
}

/**
 * The shared defaults may decide whether an awaited builder is complete, or whether a value in `base` was filled in.
 * Those that were evaluated to find out are handed on, in the array `evaluated`.
 */
export function evaluatesEarly(definition: Definition): boolean {
  const { switches, sharedDefaults } = definition
  return sharedDefaults.length > 0 && (switches.has('awaitable') || fillableMembers(definition).length > 0)
}

function readShared(index: number, layout: Layout): string {
  const fresh = `${layout.read(layout.definition.sharedDefaults[index]?.source as Input)} || {}`
  const kept = `evaluated ? evaluated[${index}] || (evaluated[${index}] = ${fresh}) : ${fresh}`
  return evaluatesEarly(layout.definition) ? kept : fresh
}

export function takeFromSharedDefaults(layout: Layout): Lines {
  return layout.definition.sharedDefaults.flatMap(({ members }, index) => {
    if (members.length === 0) return []
    const lacks = members.map((member) => isLeftOut(member, layout))
    return block(`if (${textOf(operate(lacks, '||'))})`, [
      `const shared = ${readShared(index, layout)};`,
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
