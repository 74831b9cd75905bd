// The run-time checks for callers without types.
import type { Values } from '../frame.ts'
import { membersSoFar } from './alternatives.ts'
import { masksOf } from './bits.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'
import { anyOf, type Counts, ruleChecks } from './rule-checks.ts'

/** Makes the statement that ends the finisher with an error. */
export type Fail = (error: string) => string

export interface Checks {
  /** Goes after the members have been read and taken from a base, and before shared defaults. */
  readonly counting: Lines
  /** A condition, empty if it never holds: more setters must be called to meet the rules and the needs of a plain type. */
  readonly isIncomplete: string
  /** Fails if anything is wrong. Of a union, it leaves the one that fits in `alternative`. */
  reporting(fail: Fail): Lines
}

export function checksOf(layout: Layout, counts: Counts): Checks {
  const { definition, copySlot } = layout
  const isUnion = definition.alternatives.length > 0
  const rules = ruleChecks(layout, counts)
  const missing = masksOf(definition, ({ isNeeded }) => isNeeded && !isUnion).map((mask, word) =>
    mask ? `~set${word} & ${mask}` : '',
  )
  const twice = masksOf(definition, ({ isOverwritable, isWholeOrItems }) => isOverwritable && !isWholeOrItems).map(
    (mask, word) => `twice${word}${mask ? ` & ${~mask}` : ''}`,
  )
  const issues = `memberIssues([${twice.join(', ')}], [${missing.map((bits) => bits || 0).join(', ')}])`

  const others = rules.map(({ isBroken, report }) => ({ isBroken, report }))
  if (isUnion) {
    const report = `if (!alternative) issues.push(...misfits(alternatives, ${membersSoFar(layout)}));`
    others.unshift({ isBroken: '!alternative', report })
  }
  if (copySlot !== undefined) {
    const report = 'if (isCopyLate) issues.push({ message: "a copy must be made before any member is set" });'
    others.unshift({ isBroken: 'isCopyLate', report })
  }

  return {
    counting: rules.map(({ count }) => count),
    isIncomplete: anyOf([...missing, ...rules.map(({ isShort }) => isShort)]),
    reporting(fail) {
      if (definition.members.length === 0) return []
      const isBroken = anyOf([...twice, ...missing, ...others.map((check) => check.isBroken)])
      if (others.length === 0) return block(`if (${isBroken})`, [fail(`builderError(${issues})`)])
      return [
        ...(isUnion ? [`let alternative = fitting(alternatives, ${membersSoFar(layout)});`] : []),
        ...block(`if (${isBroken})`, [
          `const issues = ${issues};`,
          ...others.map(({ report }) => report),
          fail('builderError(issues)'),
        ]),
      ]
    },
  }
}

/** For a union, once defaults and callbacks have given their values. */
export function checkAgain(layout: Layout, values: Values | undefined, fail: Fail): Lines {
  const members = membersSoFar(layout, values)
  return [
    `alternative = fitting(alternatives, ${members});`,
    `if (!alternative) ${fail(`builderError(misfits(alternatives, ${members}))`)}`,
  ]
}
