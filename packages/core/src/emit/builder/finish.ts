// The function that all the finishers of a builder share.
import { textOf } from '../../code.ts'
import { type Definition, type FinishingStep, stepOf } from '../../model/definition.ts'
import { constantValues } from '../frame.ts'
import { invoke } from '../invoke.ts'
import { entriesOf } from '../objects.ts'
import { type Settling, seenByCallbacks, settle } from '../settle.ts'
import { alternativeFunctions } from './alternatives.ts'
import { takeFromBase } from './base.ts'
import { chooseCountsFunction, countsUnlessFilled, fillableMembers } from './base-rules.ts'
import { checkAgain, checksOf, type Fail } from './checks.ts'
import { guardFor } from './guard.ts'
import type { Layout } from './layout.ts'
import { block, type Line, type Lines, when } from './lines.ts'
import { takeOverrides } from './overrides.ts'
import { readSteps } from './read-steps.ts'
import { evaluatesEarly, takeFromSharedDefaults } from './shared-defaults.ts'
import { statementFrame } from './statement-frame.ts'
import { validationFunctions } from './validation.ts'

/** The parameters that `finish` may have after the builder. */
type Extra = 'overrides' | 'base' | 'trying' | 'evaluated'

function extrasOf(definition: Definition): Extra[] {
  const extras: Extra[] = []
  if (stepOf(definition, 'take overrides')) extras.push('overrides')
  if (stepOf(definition, 'take base')?.sources.includes('base')) extras.push('base')
  if (stepOf(definition, 'validate')) extras.push('trying')
  if (evaluatesEarly(definition)) extras.push('evaluated')
  return extras
}

/** The call of `finish` that a finisher makes. */
export function finishCall(definition: Definition, builder: string, given: { [Name in Extra]?: string } = {}): string {
  const args = extrasOf(definition).map((name) => given[name] ?? 'null')
  while (args.at(-1) === 'null') args.pop()
  return `finish(${[builder, ...args].join(', ')})`
}

/** `finish(builder, …)`, and the functions that its steps call. */
export function finishFunction(layout: Layout): Lines {
  const { definition } = layout
  const { members } = definition
  const mayTry = stepOf(definition, 'validate') !== undefined
  const checks = checksOf(layout, countsUnlessFilled(layout))
  const lines = [...readSteps(layout)]
  const helpers: Line[] = []
  const frame = statementFrame(layout, lines)
  const fail: Fail = (error) => (mayTry ? `return fail(${error}, trying);` : `throw ${error};`)
  const values = constantValues(members)
  for (const member of members) {
    if (member.givenBy === 'nobody') continue
    values.set(member, {
      code: layout.variableOf(member),
      presence: 'unknown',
      clearedIf: layout.clearedOf(member),
      keptIf: member.isNeededBySome ? `alternative.needs.includes(${member.slot})` : undefined,
    })
  }
  const { guard, declaration } = guardFor('guarded', stepOf(definition, 'derive')?.derivations ?? [], [], layout)
  const settling: Settling = { members, values, shown: new Map(), frame, guard }

  /** Steps that work on values write through the frame, and return nothing. */
  function linesOf(step: FinishingStep): Lines {
    switch (step.kind) {
      case 'take overrides':
        return takeOverrides(layout)
      case 'take base':
        helpers.push(...when(fillableMembers(definition).length > 0, chooseCountsFunction))
        return takeFromBase(step.sources, layout)
      case 'count':
        return checks.counting
      case 'take shared defaults':
        return takeFromSharedDefaults(layout)
      case 'check':
        helpers.push(...alternativeFunctions(layout))
        return checks.reporting(fail)
      case 'check again':
        return checkAgain(layout, values, fail)
      case 'fill':
      case 'show':
        settle(step, settling)
        return []
      case 'derive':
        helpers.push(...declaration)
        settle(step, settling)
        return []
      case 'validate': {
        helpers.push(...validationFunctions(step.validator, layout))
        const candidate = textOf(frame.object('candidate', entriesOf(members, seenByCallbacks(settling), frame)))
        return [`const invalid = validationError(${candidate});`, 'if (invalid) return fail(invalid, trying);']
      }
    }
  }

  for (const step of definition.steps) lines.push(...linesOf(step))
  const result = textOf(invoke(definition, values, frame, layout.takesReceiver ? `step.${layout.value}` : undefined))
  if (mayTry) lines.push(`const built = ${result};`, 'return trying ? { ok: true, value: built } : built;')
  else lines.push(`return ${result};`)
  return [...block(`function finish(${['builder', ...extrasOf(definition)].join(', ')})`, lines), ...helpers]
}
