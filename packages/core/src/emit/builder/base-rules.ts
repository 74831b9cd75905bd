// A value in `base` may have been set, or filled in. The latter counts for a rule or not, whichever lets the rules hold.
import type { Node } from '@babel/types'
import { literalText } from '../../find/literals.ts'
import { type Definition, type Member, type Rule, stepOf } from '../../model/definition.ts'
import { clustersOf, membersOf } from '../../model/rules.ts'
import type { Layout } from './layout.ts'
import { couldComeFrom, looksLike } from './likeness.ts'
import { block, type Lines } from './lines.ts'
import { type Counts, hasValue } from './rule-checks.ts'
import { hasKey } from './take.ts'

const EMPTY_ARRAY: Node = { type: 'ArrayExpression', elements: [] }

/** The members of rules that can come from a `base`, and that the finish which made it may have filled in. */
export function fillableMembers(definition: Definition): Member[] {
  if (definition.rules.length === 0 || !stepOf(definition, 'take base')) return []
  const shared = new Set(definition.sharedDefaults.flatMap(({ members }) => members))
  return definition.members.filter(
    (member) =>
      member.isRuled &&
      (member.fallbacks.length > 0 ||
        member.ownDefault ||
        shared.has(member) ||
        fillingsByTarget(member, definition).length > 0),
  )
}

/** What the code of a function or a constructor may make of a member that it is not passed. Any value, where it is `undefined`. */
function fillingsByTarget(member: Member, { target }: Definition): (Node | undefined)[] {
  const { name, slot, property } = member
  if (target.passes === 'nowhere' || slot >= target.count) return []
  const fields = target.callee.kind === 'class' ? target.filledFields() : undefined
  const fillings = fields?.has(name) ? [fields.get(name)] : []
  const mayNotBePassed = member.isOptional && (member.fallbacks.length === 0 || member.mayBeCleared)
  if (!mayNotBePassed) return fillings
  if (target.hasRest && slot === target.count - 1) fillings.push(EMPTY_ARRAY)
  const kept = property.defaultInCode?.()?.keptAs(name)
  // Only a literal: any value could pass for what `token ?? password` gives.
  if (kept && literalText(kept)) fillings.push(kept)
  return fillings
}

export function isFilled(member: Member): string {
  return `isFilled${member.slot}`
}

export function countsUnlessFilled(layout: Layout): Counts {
  const fillable = new Set(fillableMembers(layout.definition))
  return (member) => hasValue(member, layout) + (fillable.has(member) ? ` && !${isFilled(member)}` : '')
}

/** Each `isFilled` comes in saying that the member is from `base`, and is left saying that it does not count. */
export function chooseCounts(layout: Layout, readShared: (index: number) => string): Lines {
  const fillable = new Set(fillableMembers(layout.definition))
  return clustersOf(layout.definition.rules).flatMap((cluster, index) => {
    const members = mostRuledFirst(cluster)
    const open = members.filter((member) => fillable.has(member))
    if (open.length === 0) return []
    const at = (member: Member): number => members.indexOf(member)
    const rules = cluster.map((rule) => {
      return [rule.atLeast, rule.atMost, [...rule.absent.map((member) => ~at(member)), ...rule.members.map(at)]]
    })
    const given = members.map((member) => hasValue(member, layout))
    const mayBeFilled = members.map((member) =>
      fillable.has(member) ? `${isFilled(member)} && (${couldBeFilled(member, layout, readShared)})` : 'false',
    )
    return [
      `const counts${index} = chooseCounts([${given.join(', ')}], () => [${mayBeFilled.join(', ')}], ${JSON.stringify(rules)});`,
      ...open.map((member) => `${isFilled(member)} = !counts${index}[${at(member)}];`),
    ]
  })
}

/** The search then seldom backtracks: once the members that rules share are decided, the others cannot clash. */
function mostRuledFirst(rules: readonly Rule[]): Member[] {
  const counts = new Map<Member, number>()
  for (const member of rules.flatMap((rule) => membersOf([rule]))) counts.set(member, (counts.get(member) ?? 0) + 1)
  return [...counts].sort(([, a], [, b]) => b - a).map(([member]) => member)
}

function couldBeFilled(member: Member, layout: Layout, readShared: (index: number) => string): string {
  const value = layout.variableOf(member)
  // A later fallback is reached only past one that may give `undefined`, and that one may give anything.
  const [fallback] = member.fallbacks
  const conditions = fallback ? [couldComeFrom(fallback, value, layout)] : []
  const { initialised, initialiser } = member.property
  if (member.ownDefault || (initialised && member.mayBeCleared)) conditions.push(looksLike(initialiser, value, layout))
  for (const source of fillingsByTarget(member, layout.definition)) conditions.push(looksLike(source, value, layout))
  layout.definition.sharedDefaults.forEach(({ members }, index) => {
    if (members.includes(member)) conditions.push(hasKey(`(${readShared(index)})`, member))
  })
  return [...new Set(conditions)].join(' || ')
}

/**
 * `chooseCounts(given, mayBeFilled, rules)`: which members count. A rule is the least and the most of its terms that may hold,
 * and a term is a member's index, or its complement for "does not count". `null` is a member not decided yet.
 */
export function chooseCountsFunction(): Lines {
  return block('function chooseCounts(given, mayBeFilled, rules)', [
    ...block(
      'const canHold = (counts) => rules.every(([least, most, terms]) =>',
      [
        'const count = (holds) => terms.filter((term) => (term < 0 ? counts[~term] === !holds : counts[term] === holds)).length;',
        'return count(true) <= most && terms.length - count(false) >= least;',
      ],
      '});',
    ),
    'if (canHold(given)) return given;',
    'const counts = mayBeFilled().map((may, index) => (may && given[index] ? null : given[index]));',
    ...block(
      'const search = () =>',
      [
        'if (!canHold(counts)) return false;',
        'const open = counts.indexOf(null);',
        'if (open < 0 || [false, true].some((choice) => (counts[open] = choice, search()))) return true;',
        'counts[open] = null;',
        'return false;',
      ],
      '};',
    ),
    'search();',
    'return counts;',
  ])
}
