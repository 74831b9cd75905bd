import type { FinishingStep } from './definition.ts'
import type { Draft } from './draft.ts'
import { shownOwnDefault } from './lower-member.ts'

/** The documented order of a finish. */
export function stepsOf(draft: Draft): FinishingStep[] {
  const { members, derivations, validator } = draft
  const steps: FinishingStep[] = []
  if (draft.addedFinishers.some(({ takes }) => takes === 'base')) steps.push({ kind: 'take base' })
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
  if (validator) steps.push({ kind: 'validate', validator: validator.input })
  return steps
}
