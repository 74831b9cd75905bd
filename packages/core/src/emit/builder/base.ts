// Takes the members that are not set from the `base` of `from` or of `buildFrom`.
import type { BaseSource, Member } from '../../model/definition.ts'
import { propertyAccess } from '../../spelling.ts'
import { chooseCounts, fillableMembers, isFilled } from './base-rules.ts'
import { isSetOnce, isUnset, markSet, markUnset } from './bits.ts'
import type { Layout } from './layout.ts'
import { block, type Lines, when } from './lines.ts'
import { evaluatesEarly, readShared } from './shared-defaults.ts'
import { hasKey, isLeftOut, take } from './take.ts'

export function takeFromBase(sources: readonly BaseSource[], layout: Layout): Lines {
  const { definition } = layout
  const fillable = fillableMembers(definition)
  const taken = sources.map((source) => (source === 'copied' ? takeCopied(layout) : takeBase(layout)))
  return [
    ...fillable.map((member) => `let ${isFilled(member)} = false;`),
    ...block(`if (${sources.join(' || ')})`, [
      ...when(fillable.length > 0 && evaluatesEarly(definition), () => ['evaluated = evaluated || [];']),
      ...fillable.map((member) => `${isFilled(member)} = ${lacks(member, layout)};`),
      ...taken.flatMap((lines, index) => (sources.length > 1 ? block(`if (${sources[index]})`, lines) : lines)),
      ...unsetClearedFields(layout),
      ...chooseCounts(layout, (index) => readShared(index, layout)),
    ]),
  ]
}

/** A field without a value must not count for the alternatives that require it. */
function unsetClearedFields(layout: Layout): Lines {
  return layout.definition.initialValues
    .filter(({ member }) => member.isSetUnlessCleared)
    .map(({ member }) => `if (${isLeftOut(member, layout)}) ${markUnset(member)}`)
}

function takeBase(layout: Layout): Lines {
  return layout.definition.members
    .filter(({ givenBy }) => givenBy !== 'nobody')
    .map((member) => take(member, 'base', lacks(member, layout), layout))
}

/** A `?` member that the copy lacks stays absent. */
export function takeCopied(layout: Layout): Lines {
  const members = layout.definition.members.filter((member) => member.givenBy !== 'nobody' && !member.hasInitialValue)
  return members.map((member) => {
    const cleared = layout.clearedOf(member)
    if (!cleared) return take(member, 'copied', lacks(member, layout), layout)
    const assign = `${layout.variableOf(member)} = copied${propertyAccess(member.name)}`
    const copy = `${cleared} = (${assign}) === ${layout.undefined};`
    if (!member.isNeededBySome) return `if (${lacks(member, layout)}) ${copy}`
    return `if (${lacks(member, layout)}) { ${copy} if (${hasKey('copied', member)}) ${markSet(member)} }`
  })
}

function lacks(member: Member, layout: Layout): string {
  if (member.hasInitialValue) return isSetOnce(member)
  // What a shared default would take for left out, a base must take so too, since it comes first.
  const isShared = () => layout.definition.sharedDefaults.some(({ members }) => members.includes(member))
  if (member.isOptional && (!member.isNeededBySome || isShared())) return isLeftOut(member, layout)
  const cleared = layout.clearedOf(member)
  return cleared ? `${isUnset(member)} && !${cleared}` : isUnset(member)
}
