// Finds the mistakes in a chain that are certain. Whatever might be right is left to run time.
import { type Path, unwrap } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import { quote } from '../diagnostics/wording.ts'
import type { Presence } from '../emit/frame.ts'
import { isNeverUndefined } from '../find/literals.ts'
import type { References } from '../find/references.ts'
import type { Definition, Member, MemberMethod } from '../model/definition.ts'
import { isOptional, isOverwritable, mustBeSet } from '../model/member.ts'
import { INHERITED_NAMES, propertyAccess } from '../spelling.ts'
import { type Chain, hasSpread, type Link, type MethodLink } from './chain.ts'
import { unknownMethod } from './unknown-method.ts'

/** The members that a chain has set, each with whether it was given a value. */
type Given = Map<Member, Presence>

export function presenceOf(argument: Path | undefined, references: References): Presence {
  if (!argument) return 'undefined'
  const node = unwrap(argument.node)
  const isUndefined =
    node.type === 'Identifier'
      ? node.name === 'undefined' && !references.bindingOf(argument, node.name)
      : node.type === 'UnaryExpression' && node.operator === 'void'
  if (isUndefined) return 'undefined'
  return isNeverUndefined(node) ? 'defined' : 'unknown'
}

/** Refuses a chain that is certainly wrong. Returns whether it finishes, with every member that it sets in plain view. */
export function checkChain(chain: Chain, definition: Definition, context: FileContext): boolean {
  const { references } = context
  // In TypeScript, `tsc` counts a ruled member's setter whatever its argument turns out to be.
  const { isTyped } = definition
  const given: Given = new Map()
  // Members may be set in ways that the chain does not show.
  let isOpen = false

  function passArguments(link: Link, members: readonly Member[]): void {
    if (hasSpread(link)) isOpen = true
    else for (const member of members.slice(0, link.args.length)) given.set(member, 'unknown')
  }

  passArguments(chain.start, definition.start)
  for (const link of chain.links) {
    const { method } = link
    if (!method) {
      const isBuiltIn = INHERITED_NAMES.has(link.name) || (link.name === 'then' && definition.switches.has('awaitable'))
      return isBuiltIn ? false : refuse(link.label, unknownMethod(link.name, definition))
    }
    if (method.kind === 'custom' || method.kind === 'from') isOpen = true
    else if (method.kind === 'finisher' || method.kind === 'try') passArguments(link, definition.finish)
    else if (method.kind !== 'getter' && 'member' in method) {
      const { member } = method
      if (given.has(member) && method.kind !== 'adder' && !isOverwritable(member)) {
        refuse(link.label, messages.setTwice(member.name))
      }
      given.set(member, presenceSetBy(method, link, references))
    }
  }

  const last = chain.links.at(-1)
  const kind = last?.method?.kind
  // Without types, a `try` finisher is a fair way to ask what is wrong.
  if (!last || (kind === 'try' && !isTyped)) return false
  const finishes = kind === 'finisher' || kind === 'try'
  const counts = countersOf(given, isTyped)
  checkUpperBounds(definition, counts, last, finishes && !isOpen)
  if (!finishes || isOpen) return false
  checkCompleteness(definition, given, counts, last)
  return true
}

function presenceSetBy({ kind, member }: MemberMethod, link: Link, references: References): Presence {
  if (kind === 'variant' || kind === 'adder') return 'defined'
  if (member.converter || hasSpread(link)) return 'unknown'
  if (kind === 'setter' && member.options.has('flags') && link.args.length === 0) return 'defined'
  const presence = presenceOf(link.args[0], references)
  return member.nested && presence === 'defined' ? 'unknown' : presence
}

interface Counters {
  certainly(member: Member): boolean
  possibly(member: Member): boolean
}

function countersOf(given: Given, isTyped: boolean): Counters {
  const possibly = (member: Member): boolean =>
    given.has(member) && (!isOptional(member) || given.get(member) !== 'undefined')
  return {
    possibly,
    certainly: (member) => possibly(member) && (isTyped || !isOptional(member) || given.get(member) === 'defined'),
  }
}

function checkUpperBounds({ groups }: Definition, { certainly }: Counters, last: MethodLink, isFinal: boolean): void {
  for (const { members, atMost, description } of groups) {
    // Until the finish, an overwritable member may yet be taken back.
    const set = members.filter((member) => certainly(member) && (isFinal || !isOverwritable(member)))
    if (set.length > atMost) refuse(last.label, messages.groupViolated(description, namesOf(set)))
  }
}

function checkCompleteness(definition: Definition, given: Given, counts: Counters, last: MethodLink): void {
  const missing = definition.members.filter((member) => mustBeSet(member) && !member.mayBeShared && !given.has(member))
  if (missing.length > 0) refuse(last.label, messages.missingMembers(namesOf(missing), missing.map(wayToSet)))
  for (const { members, atLeast, description } of definition.groups) {
    const set = members.filter(counts.possibly)
    if (set.length < atLeast) refuse(last.label, messages.groupViolated(description, namesOf(set)))
  }
  for (const { member, needs } of definition.requirements) {
    const unmet = counts.certainly(member) ? needs.filter((needed) => !counts.possibly(needed)) : []
    if (unmet.length > 0) refuse(last.label, messages.requirementUnmet(member.name, namesOf(unmet)))
  }
}

function namesOf(members: readonly Member[]): string[] {
  return members.map(({ name }) => name)
}

function wayToSet({ name, setterName, options }: Member): string {
  if (options.has('start')) return `pass ${quote(name)} to the start function`
  if (options.has('finish')) return `pass ${quote(name)} to the finisher`
  if (options.has('hidden')) return `call a custom method that sets ${quote(name)}`
  return `call \`${propertyAccess(setterName)}(…)\``
}
