// What makes a complete builder thenable.
import type { Demand, Member } from '../../model/definition.ts'
import { alternativesTable, membersSoFar } from './alternatives.ts'
import { isSet, isUnset } from './bits.ts'
import { checksOf } from './checks.ts'
import { finishCall } from './finish.ts'
import type { Layout } from './layout.ts'
import { block, type Lines, when } from './lines.ts'
import { readSteps } from './read-steps.ts'
import { anyOf, hasValue } from './rule-checks.ts'
import { evaluatesEarly, takeAsTyped, takeFromSharedDefaults } from './shared-defaults.ts'
import { isLeftOut } from './take.ts'

/** A getter, because awaiting a builder that is not complete must give the builder, as its type says. */
export function thenGetter(layout: Layout): Lines {
  const isEarly = evaluatesEarly(layout.definition)
  const finished = finishCall(layout.definition, 'this', { evaluated: 'evaluated' })
  const promise = `new ${layout.global('Promise')}((resolve) => resolve(${finished}))`
  return block('get then()', [
    ...when(isEarly, () => ['const evaluated = [];']),
    `if (!isComplete(this${isEarly ? ', evaluated' : ''})) return ${layout.undefined};`,
    `return (onFulfilled, onRejected) => ${promise}.then(onFulfilled, onRejected);`,
  ])
}

/**
 * `isComplete(builder, evaluated?)`. It must agree with the builder's type, which counts a setter whatever it stored,
 * and cannot see a target's own defaults.
 */
export function isCompleteFunction(layout: Layout): Lines {
  const { definition } = layout
  const { isTyped } = definition
  const counts = (member: Member): string => (isTyped ? isSet(member) : hasValue(member, layout))
  const checks = checksOf(layout, counts)
  const isUnion = definition.alternatives.length > 0
  const unseen = definition.members
    .filter((member) => isTyped && !isUnion && member.isNeededByTypes)
    .map((member) => `${isUnset(member)} && ${isLeftOut(member, layout)}`)
  const hasOwnTable = isTyped && definition.alternatives.some((demands) => [...demands.values()].some(asksMore))
  const fitsNone = isUnion
    ? `!fitting(${hasOwnTable ? 'typedAlternatives' : 'alternatives'}, ${membersSoFar(layout)})`
    : ''
  const isIncomplete = anyOf([checks.isIncomplete, ...unseen, fitsNone]) || 'false'
  const isEarly = evaluatesEarly(definition)
  const takeShared = isTyped ? takeAsTyped : takeFromSharedDefaults
  return [
    ...when(hasOwnTable, () => alternativesTable('typedAlternatives', layout, (demand) => demand.isNeededByTypes)),
    ...block(`function isComplete(builder${isEarly ? ', evaluated' : ''})`, [
      ...readSteps(layout),
      ...when(layout.copySlot !== undefined, () => ['if (copied || isCopyLate) return true;']),
      ...checks.counting,
      ...when(isEarly, () => [`if (!(${isIncomplete})) return true;`, ...takeShared(layout)]),
      `return !(${isIncomplete});`,
    ]),
  ]
}

function asksMore({ isNeeded, isNeededByTypes }: Demand): boolean {
  return isNeededByTypes && !isNeeded
}
