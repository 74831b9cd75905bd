// What is certainly wrong with the members that a chain has given.
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { messages } from '../diagnostics/messages.ts'
import { quote } from '../diagnostics/wording.ts'
import { type Known, MISFIT_WEIGHTS, type Misfit, misfitsOf } from '../model/alternatives.ts'
import type { Definition, Member, Rule } from '../model/definition.ts'
import { type Counts, isOver, isShort } from '../model/rules.ts'
import { wayToSet } from './advice.ts'

export interface State {
  readonly given: Map<Member, Known>
  /** Members may be set in ways that the chain does not show. */
  isOpen: boolean
  /** The finisher takes overrides, under which the rules are checked at run time. */
  isOverridden: boolean
}

/** `isFinal`: the chain finishes, and shows all that it sets. */
export function mistakeIn(
  { given, isOverridden }: State,
  isFinal: boolean,
  definition: Definition,
): Diagnostic | undefined {
  const rules = isOverridden ? [] : definition.rules
  const counts: Counts = (member) => {
    const presence = given.get(member)?.presence
    if (!presence || (member.isOptional && presence === 'undefined')) return false
    // Until the finish, an overwritable member may yet be taken back.
    if (member.isOverwritable && !isFinal) return undefined
    // In TypeScript, `tsc` counts a ruled member's setter whatever its argument turns out to be.
    return definition.isTyped || !member.isOptional || presence === 'defined' || undefined
  }
  const over = rules.find((rule) => isOver(rule, counts))
  if (over) return violationOf([over], (member) => counts(member) === true)
  const misfit = definition.alternatives.length > 0 ? misfitIn(given, isFinal, definition) : undefined
  if (misfit || !isFinal) return misfit
  const missing = definition.members.filter((member) => member.isNeeded && !member.mayBeShared && !given.has(member))
  if (missing.length > 0) return lackOf(missing)
  const short = rules.filter((rule) => isShort(rule, counts))
  return violationOf(short, (member) => counts(member) !== false)
}

function lackOf(missing: readonly Member[]): Diagnostic {
  return messages.missingMembers(namesOf(missing), missing.map(wayToSet))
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

/** Speaks of the nearest alternative, if none can fit. */
function misfitIn(given: State['given'], isFinal: boolean, definition: Definition): Diagnostic | undefined {
  const known = new Map([...given].filter(([member]) => isFinal || !member.isOverwritable))
  const mayBeFilled = new Set(definition.sharedDefaults.flatMap(({ members }) => members))
  const isCertain = ({ kind, member, isCertain }: Misfit): boolean => {
    const { presence = 'undefined' } = known.get(member) ?? {}
    if (presence === 'undefined' && (!isFinal || mayBeFilled.has(member))) return false
    // As for rules, `tsc` counts a plain setter whatever its argument turns out to be.
    return isCertain || (kind === 'forbidden' && definition.isTyped && known.get(member)?.isSet === true)
  }
  let nearest = { distance: Number.POSITIVE_INFINITY, misfits: [] as Misfit[] }
  for (const alternative of definition.alternatives) {
    const misfits = misfitsOf(alternative, known).filter(isCertain)
    if (misfits.length === 0) return undefined
    const distance = misfits.reduce((sum, { kind }) => sum + MISFIT_WEIGHTS[kind], 0)
    if (distance < nearest.distance) nearest = { distance, misfits }
  }
  const { misfits } = nearest
  if (misfits.every(({ kind }) => kind === 'missing')) return lackOf(misfits.map(({ member }) => member))
  return messages.noAlternative(misfits.map(inWords))
}

function inWords(misfit: Misfit): string {
  const name = quote(misfit.member.name)
  switch (misfit.kind) {
    case 'missing':
      return `needs ${name}`
    case 'forbidden':
      return `has no ${name}`
    case 'other value':
      return `takes only ${misfit.literals.join(' or ')} for ${name}`
  }
}

function namesOf(members: readonly Member[]): string[] {
  return members.map(({ name }) => name)
}
