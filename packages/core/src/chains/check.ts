// Finds the mistakes in a chain that are certain. Whatever might be right is left to run time.
import type { FileContext } from '../context.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import type { Presence } from '../emit/frame.ts'
import type { References } from '../find/references.ts'
import type { Definition, Member, Rule, Setter } from '../model/definition.ts'
import { type Counts, isOver, isShort } from '../model/rules.ts'
import { INHERITED_NAMES } from '../spelling.ts'
import { unknownMethod, wayToSet } from './advice.ts'
import { presenceOf } from './arguments.ts'
import { type Chain, hasSpread, type Link } from './chain.ts'

/** The members that a chain has set, each with whether it was given a value. */
type Given = Map<Member, Presence>

/** Refuses a chain that is certainly wrong. Returns whether it finishes, with every member that it sets in plain view. */
export function checkChain(chain: Chain, definition: Definition, { references }: FileContext): boolean {
  const given: Given = new Map()
  // Members may be set in ways that the chain does not show.
  let isOpen = false

  function passArguments(link: Link, members: readonly Member[]): void {
    if (hasSpread(link)) isOpen = true
    else for (const member of members.slice(0, link.args.length)) given.set(member, 'unknown')
  }

  passArguments(chain.start, definition.startArguments)
  for (const link of chain.links) {
    const { method } = link
    switch (method?.kind) {
      case undefined: {
        const isBuiltIn = INHERITED_NAMES.has(link.name) || (link.name === 'then' && definition.isAwaitable)
        return isBuiltIn ? false : refuse(link.label, unknownMethod(link.name, definition))
      }
      case 'setter':
      case 'adder': {
        const { member } = method
        if (given.has(member) && method.kind === 'setter' && !member.isOverwritable) {
          refuse(link.label, messages.setTwice(member.name))
        }
        given.set(member, presenceSetBy(method, link, references))
        break
      }
      case 'finisher':
        // Without types, a `try` finisher is a fair way to ask what is wrong.
        if (method.isTrying && !definition.isTyped) return false
        if (method.takes === 'members') passArguments(link, definition.finishArguments)
        else isOpen = true
        break
      case 'custom':
        isOpen = true
        break
      case 'getter':
        break
      default:
        method satisfies never
    }
  }

  const last = chain.links.at(-1)
  if (!last) return false
  const isFinal = last.method?.kind === 'finisher' && !isOpen
  const mistake = mistakeIn(given, isFinal, definition)
  return mistake ? refuse(last.label, mistake) : isFinal
}

function presenceSetBy({ kind, stores }: Setter, link: Link, references: References): Presence {
  if (kind === 'adder') return 'defined'
  const presence = hasSpread(link) ? 'unknown' : presenceOf(link.args[0], references)
  switch (stores.kind) {
    case 'argument':
      return presence
    case 'argument or true':
      return link.args.length === 0 ? 'defined' : presence
    case 'literal':
    case 'entry':
      return 'defined'
    case 'converted':
    case 'converted if defined':
      return 'unknown'
    case 'built if callback':
      return presence === 'undefined' ? presence : 'unknown'
  }
}

function mistakeIn(given: Given, isFinal: boolean, { members, rules, isTyped }: Definition): Diagnostic | undefined {
  const counts: Counts = (member) => {
    const presence = given.get(member)
    if (!presence || (member.isOptional && presence === 'undefined')) return false
    // Until the finish, an overwritable member may yet be taken back.
    if (member.isOverwritable && !isFinal) return undefined
    // In TypeScript, `tsc` counts a ruled member's setter whatever its argument turns out to be.
    return isTyped || !member.isOptional || presence === 'defined' || undefined
  }
  const over = rules.find((rule) => isOver(rule, counts))
  if (over) return violationOf([over], (member) => counts(member) === true)
  if (!isFinal) return undefined
  const missing = members.filter((member) => member.isNeeded && !member.mayBeShared && !given.has(member))
  if (missing.length > 0) return messages.missingMembers(namesOf(missing), missing.map(wayToSet))
  const short = rules.filter((rule) => isShort(rule, counts))
  return violationOf(short, (member) => counts(member) !== false)
}

/** Speaks of the first of the rules, and of a requirement along with the others of its member. */
function violationOf(broken: readonly Rule[], isSet: (member: Member) => boolean): Diagnostic | undefined {
  const [first] = broken
  if (!first) return undefined
  if (first.written.kind === 'group') {
    return messages.groupViolated(first.written.description, namesOf(first.members.filter(isSet)))
  }
  const { member } = first.written
  const unmet = broken.filter(({ absent }) => absent.includes(member)).flatMap((rule) => rule.members)
  return messages.requirementUnmet(member.name, namesOf(unmet))
}

function namesOf(members: readonly Member[]): string[] {
  return members.map(({ name }) => name)
}
