// The run-time checks for callers without types.
import { operate, textOf } from '../../code.ts'
import { quote } from '../../diagnostics/wording.ts'
import type { Member } from '../../model/definition.ts'
import { isOptional, isOverwritable, mustBeSet } from '../../model/member.ts'
import { stringLiteral } from '../../spelling.ts'
import { isSet, masksOf } from './bits.ts'
import type { Layout } from './layout.ts'
import { block, type Lines, when } from './lines.ts'

interface RuleCheck {
  /** Must run before any default is applied, since defaults do not count. */
  readonly count: string
  readonly isShort: string | undefined
  readonly isOver?: string | undefined
  readonly issue: string
}

export interface Checks {
  /** Goes after the members have been read and taken from a base, and before shared defaults. */
  readonly counting: Lines
  /** A condition: more setters must be called before the builder can finish. */
  readonly isIncomplete: string
  /** Ends the finisher through `fail` if anything is wrong. */
  reporting(fail: (error: string) => Lines): Lines
}

function anyOf(conditions: readonly (string | undefined)[]): string {
  const real = conditions.filter((condition): condition is string => condition !== undefined && condition !== '0')
  return textOf(operate(real, '||')) || 'false'
}

export function checksOf(layout: Layout): Checks {
  const { definition } = layout
  const rules = ruleChecks(layout)
  const missing = masksOf(definition, mustBeSet).map((mask, word) => (mask ? `~set${word} & ${mask}` : '0'))
  const overwritable = masksOf(definition, isOverwritable)
  const twice = overwritable.map((mask, word) => (mask ? `twice${word} & ${~mask}` : `twice${word}`))
  const isBroken = ({ isShort, isOver }: RuleCheck): string => anyOf([isShort, isOver])
  const issues = `memberIssues([${twice.join(', ')}], [${missing.join(', ')}])`
  return {
    counting: rules.map(({ count }) => count),
    isIncomplete: anyOf([...missing, ...rules.map(({ isShort }) => isShort)]),
    reporting: (fail) =>
      when(definition.members.length > 0, () =>
        block(
          `if (${anyOf([...twice, ...missing, ...rules.map(isBroken)])})`,
          rules.length === 0
            ? fail(`builderError(${issues})`)
            : [
                `const issues = ${issues};`,
                ...rules.map((rule) => `if (${isBroken(rule)}) issues.push(${rule.issue});`),
                ...fail('builderError(issues)'),
              ],
        ),
      ),
  }
}

function ruleChecks(layout: Layout): RuleCheck[] {
  const isGiven = (member: Member): string =>
    isOptional(member) ? `${layout.variableOf(member)} !== ${layout.undefined}` : isSet(member)
  const groups = layout.definition.groups.map(({ members, atLeast, atMost, description }, index): RuleCheck => {
    const count = `count${index}`
    const terms = members.map((member) => `(${isGiven(member)} ? 1 : 0)`)
    return {
      count: `const ${count} = ${textOf(operate(terms, '+')) || 0};`,
      isShort: atLeast > 0 ? `${count} < ${atLeast}` : undefined,
      isOver: atMost < members.length ? `${count} > ${atMost}` : undefined,
      issue: `{ message: ${stringLiteral(`${description} must be set, not `)} + ${count} }`,
    }
  })
  const requirements = layout.definition.requirements
    .flatMap(({ member, needs }) => needs.map((needed) => ({ member, needed })))
    .map(({ member, needed }, index): RuleCheck => {
      const message = stringLiteral(`${quote(member.name)} requires ${quote(needed.name)}`)
      return {
        count: `const unmet${index} = ${isGiven(member)} && !(${isGiven(needed)});`,
        isShort: `unmet${index}`,
        issue: `{ member: ${stringLiteral(needed.name)}, message: ${message} }`,
      }
    })
  return [...groups, ...requirements]
}

/** The functions that the checks call once something is wrong. */
export function errorHelpers(layout: Layout): Lines {
  const { members, validator } = layout.definition
  const texts = validator ? 'texts' : 'issues.map((issue) => issue.message)'
  const parameters = validator ? 'issues, texts = issues.map((issue) => issue.message)' : 'issues'
  return [
    `const names = [${members.map(({ name }) => stringLiteral(name)).join(', ')}];`,
    ...block(
      'const memberIssues = (twice, missing) => names.flatMap((member, slot) =>',
      [
        'const problem = twice[slot >> 5] & 1 << slot ? "set twice" : missing[slot >> 5] & 1 << slot && "missing";',
        'return problem ? { member, message: `"${member}" is ${problem}` } : [];',
      ],
      '});',
    ),
    ...block(`function builderError(${parameters})`, [
      `const error = new ${layout.global('Error')}(${stringLiteral(`${layout.className}: `)} + ${texts}.join("; "));`,
      'error.name = "BuilderError";',
      'error.issues = issues;',
      'return error;',
    ]),
  ]
}

export function throwing(message: string): string {
  return `throw builderError([{ message: ${stringLiteral(message)} }]);`
}
