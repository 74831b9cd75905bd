import type { BaseSource, FinishingStep } from './definition.ts'
import type { Draft } from './draft.ts'
import { mustCheckAgain } from './lower-alternatives.ts'
import { shownOwnDefault } from './lower-member.ts'

/** The documented order of a finish. */
export function stepsOf(draft: Draft): FinishingStep[] {
  const { members, derivations, validator } = draft
  const steps: FinishingStep[] = []
  const taken = draft.addedFinishers.map(({ takes }) => takes)
  if (taken.includes('overrides') || taken.includes('count')) steps.push({ kind: 'take overrides' })
  const sources: BaseSource[] = draft.copier ? ['copied'] : []
  if (taken.includes('base')) sources.push('base')
  if (sources.length > 0) steps.push({ kind: 'take base', sources })
  if (draft.rules.length > 0) steps.push({ kind: 'count' })
  if (draft.sharedDefaults.length > 0) steps.push({ kind: 'take shared defaults' })
  steps.push({ kind: 'check' })

  // Written defaults may have effects, so they run in the order in which they are written.
  for (const member of draft.defaulted) {
    const filling = member.writtenDefault
    if (filling && filling.kind !== 'callback') steps.push({ kind: 'fill', member, filling })
  }
  for (const member of members) {
    const filling = member.fallbacks.at(-1)
    if (filling && filling !== member.writtenDefault && filling.kind !== 'callback') {
      steps.push({ kind: 'fill', member, filling })
    }
  }

  for (const member of derivations.length > 0 || validator ? members : []) {
    const filling = shownOwnDefault(member)
    if (filling) steps.push({ kind: 'show', member, filling })
  }
  if (derivations.length > 0) steps.push({ kind: 'derive', derivations })
  if (mustCheckAgain(draft.alternatives)) steps.push({ kind: 'check again' })
  if (validator) steps.push({ kind: 'validate', validator: validator.input })
  return steps
}
