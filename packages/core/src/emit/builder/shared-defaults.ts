import { operate, textOf } from '../../code.ts'
import type { Definition, Member, SharedDefaults } from '../../model/definition.ts'
import { fillableMembers } from './base-rules.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'
import { isLeftOut, take } from './take.ts'

/**
 * The shared defaults may decide whether an awaited builder is complete, or whether a value in `base` was filled in.
 * Those that were evaluated to find out are handed on, in the array `evaluated`.
 */
export function evaluatesEarly(definition: Definition): boolean {
  return definition.sharedDefaults.length > 0 && (definition.isAwaitable || fillableMembers(definition).length > 0)
}

export function readShared(index: number, layout: Layout): string {
  const { source } = layout.definition.sharedDefaults[index] as SharedDefaults
  const fresh = `${layout.read(source)} || {}`
  const kept = `evaluated ? evaluated[${index}] || (evaluated[${index}] = ${fresh}) : ${fresh}`
  return evaluatesEarly(layout.definition) ? kept : fresh
}

export function takeFromSharedDefaults(layout: Layout): Lines {
  return layout.definition.sharedDefaults.flatMap(({ members }, index) => takeShared(members, index, layout))
}

/** As `tsc` has it: a key that the type promises counts as a setter does, and any other counts for nothing. */
export function takeAsTyped(layout: Layout): Lines {
  const { sharedDefaults, alternatives } = layout.definition
  const isAskedFor = (member: Member): boolean =>
    member.isNeededByTypes || alternatives.some((demands) => demands.get(member)?.isNeededByTypes)
  return sharedDefaults.flatMap(({ members, promises }, index) => {
    const promised = members.filter(({ name }) => promises(name) !== false)
    return takeShared(promised, index, layout, isAskedFor)
  })
}

function takeShared(
  members: readonly Member[],
  index: number,
  layout: Layout,
  isNeeded?: (member: Member) => boolean,
): Lines {
  if (members.length === 0) return []
  const lacks = members.map((member) => isLeftOut(member, layout))
  return block(`if (${textOf(operate(lacks, '||'))})`, [
    `const shared = ${readShared(index, layout)};`,
    ...members.map((member) => take(member, 'shared', isLeftOut(member, layout), layout, isNeeded?.(member))),
  ])
}
