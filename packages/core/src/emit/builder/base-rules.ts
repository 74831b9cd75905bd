// A value in `base` may have been set, or filled in. The latter counts for a rule or not, whichever lets the rules hold.
import type { Node } from '@babel/types'
import { unwrap } from '@builder-macro/syntax'
import { keyName } from '../../find/expressions.ts'
import { collectionMadeBy, isNeverUndefined, primitiveText } from '../../find/literals.ts'
import type { CollectionKind, Definition, Member } from '../../model/definition.ts'
import { linkedRules } from '../../model/feasibility.ts'
import { fallsToOwnDefault, hasAny, isOptional, isRuled } from '../../model/member.ts'
import { propertyAccess, stringLiteral } from '../../spelling.ts'
import { isSet } from './bits.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'

/** The members of rules that a finish can fill in. */
export function fillableMembers({ members, switches, sharedDefaults }: Definition): Member[] {
  if (!switches.has('buildFrom')) return []
  const isFillable = (member: Member): boolean =>
    member.mayBeShared ||
    (isOptional(member) &&
      (hasAny(member, 'defaults', 'defaultsFrom', 'flags') ||
        member.property.initialised ||
        sharedDefaults.length > 0 ||
        (member.adder !== undefined && !member.property.optional)))
  return members.filter((member) => isRuled(member) && isFillable(member))
}

export const isFilled = (member: Member): string => `isFilled${member.slot}`

/** Each `isFilled` comes in saying that the member is from `base`, and is left saying that it does not count. */
export function chooseCounts(layout: Layout, readShared: (index: number) => string): Lines {
  const fillable = new Set(fillableMembers(layout.definition))
  return linkedRules(layout.definition).flatMap(({ groups, requirements }, index) => {
    const members = [
      ...new Set([
        ...groups.flatMap((group) => group.members),
        ...requirements.flatMap(({ member, needs }) => [member, ...needs]),
      ]),
    ]
    const open = members.filter((member) => fillable.has(member))
    if (open.length === 0) return []
    const at = (member: Member): number => members.indexOf(member)
    const rules = [
      ...groups.map((group) => [group.atLeast, group.atMost, group.members.map(at)]),
      ...requirements.flatMap(({ member, needs }) => needs.map((needed) => [1, 2, [~at(member), at(needed)]])),
    ]
    const given = members.map((member) =>
      isOptional(member) ? `${layout.variableOf(member)} !== ${layout.undefined}` : isSet(member),
    )
    const mayBeFilled = members.map((member) =>
      fillable.has(member) ? `${isFilled(member)} && (${couldBeFilled(member, layout, readShared)})` : 'false',
    )
    return [
      `const counts${index} = chooseCounts([${given.join(', ')}], () => [${mayBeFilled.join(', ')}], ${JSON.stringify(rules)});`,
      ...open.map((member) => `${isFilled(member)} = !counts${index}[${at(member)}];`),
    ]
  })
}

function couldBeFilled(member: Member, layout: Layout, readShared: (index: number) => string): string {
  const { sharedDefaults, defaults } = layout.definition
  const value = layout.variableOf(member)
  const shared = sharedDefaults.flatMap(({ members }, index) =>
    members.includes(member) ? `${stringLiteral(member.name)} in (${readShared(index)})` : [],
  )
  const written = defaults.find((each) => each.member === member)?.value
  const { adder, property } = member
  let own = 'false'
  if (member.options.has('defaultsFrom')) own = 'true'
  else if (written)
    own =
      written.verbatim && isNeverUndefined(written.shown ?? written.path.node)
        ? looksLike(written.shown ?? written.path.node, value, layout)
        : 'true'
  else if (member.options.has('flags')) own = `${value} === false`
  else if (fallsToOwnDefault(member))
    own = property.initialiser ? looksLike(property.initialiser, value, layout) : 'true'
  else if (adder && isOptional(member) && !property.optional) own = isEmpty(adder.collection, value, layout)
  return [own, ...shared].join(' || ')
}

/** A condition that holds of every value that the expression can give, and of few others if it is a literal. */
function looksLike(expression: Node, value: string, layout: Layout): string {
  const node = unwrap(expression)
  const primitive = primitiveText(node)
  if (primitive !== undefined) return `${value} === ${primitive}`
  const made = collectionMadeBy(node)
  if (made?.isEmpty) return isEmpty(made.kind, value, layout)
  const parts: [key: string | undefined, part: Node | null][] = []
  if (node.type === 'ArrayExpression') {
    node.elements.forEach(
      (element, index) => void parts.push([element?.type === 'SpreadElement' ? undefined : `${index}`, element]),
    )
  } else if (node.type === 'ObjectExpression') {
    for (const property of node.properties) {
      parts.push(
        property.type === 'ObjectProperty'
          ? [keyName(property.key, property.computed), property.value]
          : [undefined, null],
      )
    }
  }
  const known = new Map(parts)
  if (known.size === 0 || known.has(undefined) || known.has('__proto__') || parts.some(([, part]) => !part))
    return 'true'
  const each = [...known].map(([key, part]) => looksLike(part as Node, value + propertyAccess(key as string), layout))
  return [`${layout.global('Object')}.keys(${value} ?? {}).length === ${known.size}`, ...each].join(' && ')
}

function isEmpty(kind: CollectionKind, value: string, layout: Layout): string {
  if (kind === 'record') return `${layout.global('Object')}.keys(${value} ?? [0]).length === 0`
  return `${value}?.${kind === 'array' ? 'length' : 'size'} === 0`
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
