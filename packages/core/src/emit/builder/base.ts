// Takes the members that are not set from the `base` of `buildFrom`.
import type { Member } from '../../model/definition.ts'
import { chooseCounts, fillableMembers, isFilled } from './base-rules.ts'
import { isSetOnce, isUnset } from './bits.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'
import { readShared } from './shared-defaults.ts'
import { isLeftOut, take } from './take.ts'

export function takeFromBase(layout: Layout): Lines {
  const { definition } = layout
  const fillable = fillableMembers(definition)
  const members = definition.members.filter(({ givenBy }) => givenBy !== 'nobody')
  return [
    ...fillable.map((member) => `let ${isFilled(member)} = false;`),
    ...block('if (base)', [
      ...fillable.map((member) => `${isFilled(member)} = ${lacks(member, layout)};`),
      ...members.map((member) => take(member, 'base', lacks(member, layout), layout)),
      ...chooseCounts(layout, (index) => readShared(index, layout)),
    ]),
  ]
}

function lacks(member: Member, layout: Layout): string {
  if (member.hasInitialValue) return isSetOnce(member)
  return member.isOptional ? isLeftOut(member, layout) : isUnset(member)
}
