// The run-time checks for callers without types.
import type { Definition, Member } from '../../model/definition.ts'
import type { Globals } from '../frame.ts'
import { masksOf } from './bits.ts'
import { builderErrorFunction } from './errors.ts'
import { type Layout, layOut } from './layout.ts'
import { arrowFunction, block, type Lines, when } from './lines.ts'
import { anyOf, type Counts, hasValue, ruleChecks } from './rule-checks.ts'

export interface Checks {
  /** Goes after the members have been read and taken from a base, and before shared defaults. */
  readonly counting: Lines
  /** A condition, empty if it never holds: more setters must be called before the builder can finish. */
  readonly isIncomplete: string
  /** Ends the finisher with the statement that `fail` makes, if anything is wrong. */
  reporting(fail: (error: string) => string): Lines
}

export function checksOf(layout: Layout, counts: Counts): Checks {
  const { definition } = layout
  const rules = ruleChecks(layout, counts)
  const missing = masksOf(definition, ({ isNeeded }) => isNeeded).map((mask, word) =>
    mask ? `~set${word} & ${mask}` : '',
  )
  const twice = masksOf(definition, ({ isOverwritable }) => isOverwritable).map(
    (mask, word) => `twice${word}${mask ? ` & ${~mask}` : ''}`,
  )
  const issues = `memberIssues([${twice.join(', ')}], [${missing.map((bits) => bits || 0).join(', ')}])`
  return {
    counting: rules.map(({ count }) => count),
    isIncomplete: anyOf([...missing, ...rules.map(({ isShort }) => isShort)]),
    reporting: (fail) =>
      when(definition.members.length > 0, () =>
        block(
          `if (${anyOf([...twice, ...missing, ...rules.map(({ isBroken }) => isBroken)])})`,
          rules.length === 0
            ? [fail(`builderError(${issues})`)]
            : [`const issues = ${issues};`, ...rules.map(({ report }) => report), fail('builderError(issues)')],
        ),
      ),
  }
}

/** The members whose values `ruleChecker` takes. */
export function checkedMembers({ members }: Definition): Member[] {
  return members.filter((member) => member.isRuled && member.isOptional)
}

/** A function by itself, for an inlined chain that has all its required members but may have given a rule `undefined`. */
export function ruleChecker(definition: Definition, globals: Globals): string {
  const layout = layOut(definition, globals)
  const rules = ruleChecks(layout, (member) => (member.isOptional ? hasValue(member, layout) : 'true'))
  return arrowFunction(checkedMembers(definition).map(layout.variableOf), [
    'const issues = [];',
    ...rules.flatMap(({ count, report }) => [count, report]),
    'if (issues.length > 0) throw builderError(issues);',
    ...builderErrorFunction(layout),
  ])
}
