import { operate, textOf } from '../../code.ts'
import { quote } from '../../diagnostics/wording.ts'
import type { Member } from '../../model/definition.ts'
import { isOptional } from '../../model/member.ts'
import { stringLiteral } from '../../spelling.ts'
import type { Layout } from './layout.ts'

/** The run-time check of one group, or of one member that another requires. */
export interface RuleCheck {
  /** A statement that must run before any default is applied, since defaults do not count. */
  readonly count: string
  /** A condition: the rule wants more members. */
  readonly isShort: string
  readonly isBroken: string
  /** A statement that adds to `issues` if the rule is broken. */
  readonly report: string
}

/** Joins conditions, of which an empty one never holds. */
export function anyOf(conditions: readonly string[]): string {
  return textOf(operate(conditions.filter(Boolean), '||'))
}

/** A condition: the member has a value. `isSet` gives it for a required member, whose `undefined` is one. */
export function hasValue(member: Member, layout: Layout, isSet: (member: Member) => string): string {
  return isOptional(member) ? `${layout.variableOf(member)} !== ${layout.undefined}` : isSet(member)
}

/** `isGiven` gives the condition under which a member counts. */
export function ruleChecks(layout: Layout, isGiven: (member: Member) => string): RuleCheck[] {
  const check = (count: string, isShort: string, isOver: string, issue: string): RuleCheck[] => {
    const isBroken = anyOf([isShort, isOver])
    return isBroken ? [{ count, isShort, isBroken, report: `if (${isBroken}) issues.push(${issue});` }] : []
  }
  const groups = layout.definition.groups.flatMap(({ members, atLeast, atMost, description }, index) => {
    const count = `count${index}`
    const terms = members.map((member) => `(${isGiven(member)} ? 1 : 0)`)
    return check(
      `const ${count} = ${textOf(operate(terms, '+'))};`,
      atLeast > 0 ? `${count} < ${atLeast}` : '',
      atMost < members.length ? `${count} > ${atMost}` : '',
      `{ message: ${stringLiteral(`${description} must be set, not `)} + ${count} }`,
    )
  })
  const requirements = layout.definition.requirements
    .flatMap(({ member, needs }) => needs.map((needed) => ({ member, needed })))
    .flatMap(({ member, needed }, index) => {
      const message = stringLiteral(`${quote(member.name)} requires ${quote(needed.name)}`)
      const issue = `{ member: ${stringLiteral(needed.name)}, message: ${message} }`
      return check(`const unmet${index} = ${isGiven(member)} && !(${isGiven(needed)});`, `unmet${index}`, '', issue)
    })
  return [...groups, ...requirements]
}
