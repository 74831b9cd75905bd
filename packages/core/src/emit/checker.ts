// The builder's checks as a function by itself, for an inlined chain whose arguments may yet fail them.
import { type Definition, type Member, stepOf } from '../model/definition.ts'
import { propertyAccess } from '../spelling.ts'
import { alternativeFunctions } from './builder/alternatives.ts'
import { markSet, wordsOf } from './builder/bits.ts'
import { checkAgain, checksOf } from './builder/checks.ts'
import { builderErrorFunction, memberIssuesFunction } from './builder/errors.ts'
import { layOut } from './builder/layout.ts'
import { arrowFunction, type Lines } from './builder/lines.ts'
import { hasValue, ruleChecks } from './builder/rule-checks.ts'
import { hasKey } from './builder/take.ts'
import type { Globals } from './frame.ts'

export type CheckKind = 'check' | 'check again'

/** An inlined chain has set all that is needed, unless that depends on an override's value or on an alternative. */
function checksOnlyRules(definition: Definition): boolean {
  return definition.alternatives.length === 0 && !stepOf(definition, 'take overrides')
}

/** Whether the checker must be told of the member. */
export function isChecked(member: Member, definition: Definition): boolean {
  if (definition.alternatives.length > 0) return true
  return checksOnlyRules(definition) ? member.isRuled && member.isOptional : member.isRuled || member.isNeeded
}

/** It takes an object of the members that are set, and throws what the builder would. Of a union, it returns the alternative. */
export function checkerOf(kind: CheckKind, definition: Definition, globals: Globals): string {
  const layout = { ...layOut(definition, globals), copySlot: undefined, clearedOf: () => undefined }
  const checked = definition.members.filter((member) => isChecked(member, definition))
  const variables = checked.map((member) => {
    const read = `given${propertyAccess(member.name)}`
    return `${layout.variableOf(member)} = ${hasKey('given', member)} ? ${read} : ${layout.undefined}`
  })

  function onlyRules(): Lines {
    const rules = ruleChecks(layout, (member) => (member.isOptional ? hasValue(member, layout) : 'true'))
    return [
      'const issues = [];',
      ...rules.flatMap(({ count, report }) => [count, report]),
      'if (issues.length > 0) throw builderError(issues);',
    ]
  }

  function everything(): Lines {
    const checks = checksOf(layout, (member) => hasValue(member, layout))
    const fail = (error: string): string => `throw ${error};`
    return [
      ...wordsOf(definition).map((word) => `let set${word} = 0, twice${word} = 0;`),
      ...checked.map((member) => `if (${hasKey('given', member)}) ${markSet(member)}`),
      ...(kind === 'check'
        ? [...checks.counting, ...checks.reporting(fail)]
        : ['let alternative;', ...checkAgain(layout, undefined, fail)]),
      ...(definition.alternatives.length > 0 ? ['return alternative;'] : []),
    ]
  }

  const read = variables.length > 0 ? [`const ${variables.join(', ')};`] : []
  if (checksOnlyRules(definition))
    return arrowFunction(['given'], [...read, ...onlyRules(), ...builderErrorFunction(layout)])
  const factory = arrowFunction(
    [],
    [
      ...alternativeFunctions(layout),
      ...memberIssuesFunction(layout),
      ...builderErrorFunction(layout),
      'return (given) => {',
      [...read, ...everything()],
      '};',
    ],
  )
  return `/* @__PURE__ */ (${factory})()`
}
