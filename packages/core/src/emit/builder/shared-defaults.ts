import { operate, textOf } from '../../code.ts'
import type { Definition, SharedDefaults } from '../../model/definition.ts'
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
  return layout.definition.sharedDefaults.flatMap(({ members }, index) => {
    if (members.length === 0) return []
    const lacks = members.map((member) => isLeftOut(member, layout))
    return block(`if (${textOf(operate(lacks, '||'))})`, [
      `const shared = ${readShared(index, layout)};`,
      ...members.map((member) => take(member, 'shared', isLeftOut(member, layout), layout)),
    ])
  })
}
