import { operate, textOf } from '../../code.ts'
import { quote } from '../../diagnostics/wording.ts'
import type { Member, Rule } from '../../model/definition.ts'
import { stringLiteral } from '../../spelling.ts'
import { isSet } from './bits.ts'
import type { Layout } from './layout.ts'

/** The run-time check of one rule. */
export interface RuleCheck {
  /** A statement that must run before any default is applied, since defaults do not count. */
  readonly count: string
  /** A condition: the rule wants more members. */
  readonly isShort: string
  readonly isBroken: string
  /** A statement that adds to `issues` if the rule is broken. */
  readonly report: string
}

/** The condition under which a member counts. */
export type Counts = (member: Member) => string

/** Joins conditions, of which an empty one never holds. */
export function anyOf(conditions: readonly string[]): string {
  return textOf(operate(conditions.filter(Boolean), '||'))
}

/** A condition: the member has a value. For a required member, `undefined` is one. */
export function hasValue(member: Member, layout: Layout): string {
  return member.isOptional ? `${layout.variableOf(member)} !== ${layout.undefined}` : isSet(member)
}

export function ruleChecks({ definition }: Layout, counts: Counts): RuleCheck[] {
  const numbers = { group: 0, requirement: 0 }
  return definition.rules.flatMap((rule) => {
    const { count, isShort, isOver, issue } = partsOf(rule, numbers[rule.written.kind]++, counts)
    const isBroken = anyOf([isShort, isOver])
    return isBroken ? { count, isShort, isBroken, report: `if (${isBroken}) issues.push(${issue});` } : []
  })
}

function partsOf(rule: Rule, number: number, counts: Counts): Record<'count' | 'isShort' | 'isOver' | 'issue', string> {
  const { members, atLeast, atMost, written } = rule
  if (written.kind === 'requirement') {
    const { member, needed } = written
    const message = stringLiteral(`${quote(member.name)} requires ${quote(needed.name)}`)
    return {
      count: `const unmet${number} = ${counts(member)} && !(${counts(needed)});`,
      isShort: `unmet${number}`,
      isOver: '',
      issue: `{ member: ${stringLiteral(needed.name)}, message: ${message} }`,
    }
  }
  const count = `count${number}`
  const terms = members.map((member) => `(${counts(member)} ? 1 : 0)`)
  return {
    count: `const ${count} = ${textOf(operate(terms, '+'))};`,
    isShort: atLeast > 0 ? `${count} < ${atLeast}` : '',
    isOver: atMost < members.length ? `${count} > ${atMost}` : '',
    issue: `{ message: ${stringLiteral(`${written.description} must be set, not `)} + ${count} }`,
  }
}
