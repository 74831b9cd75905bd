import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import type { Member, Rule } from './definition.ts'
import { clustersOf, isBroken, isShort, membersOf, tally } from './rules.ts'

type Choice = Map<Member, boolean>

/** The question is NP-complete. Rules that take more tries than this are let through, to be checked at the finish. */
const MOST_TRIES = 2000

/** Refuses a group that no set of members can meet, alone or together with the other rules. */
export function checkRulesCanBeMet(rules: readonly Rule[]): void {
  for (const cluster of clustersOf(rules)) {
    if (canBeMet(cluster)) continue
    // Setting every member meets all requirements, so a group is to blame: the first that tips the balance.
    const met = cluster.filter(({ written }) => written.kind === 'requirement')
    for (const rule of cluster) {
      if (rule.written.kind !== 'group') continue
      met.push(rule)
      if (!canBeMet(met)) refuse(rule.written.node, messages.unmeetable(rule.written.description))
    }
  }
}

function canBeMet(rules: readonly Rule[]): boolean {
  const forced = membersOf(rules).filter(({ isNeeded, mayBeShared }) => isNeeded && !mayBeShared)
  const pending: Choice[] = [new Map(forced.map((member) => [member, true]))]
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const choice = pending.pop()
    if (!choice) return false
    if (!propagate(rules, choice)) continue
    // Leaving out every undecided member can break only a lower bound.
    const short = rules.find((rule) => isShort(rule, (member) => choice.get(member) ?? false))
    const open = short?.members.find((member) => !choice.has(member))
    if (!open) return true
    pending.push(new Map(choice).set(open, false), new Map(choice).set(open, true))
  }
  return true
}

/** Adds what follows from the choices so far. Returns false if they break a rule. */
function propagate(rules: readonly Rule[], choice: Choice): boolean {
  const counts = (member: Member): boolean | undefined => choice.get(member)
  const decideRest = ({ members, absent }: Rule, holds: boolean): void => {
    for (const member of members) if (!choice.has(member)) choice.set(member, holds)
    for (const member of absent) if (!choice.has(member)) choice.set(member, !holds)
  }
  for (let decided = -1; decided < choice.size; ) {
    decided = choice.size
    for (const rule of rules) {
      if (isBroken(rule, counts)) return false
      const { least, most } = tally(rule, counts)
      if (least === rule.atMost) decideRest(rule, false)
      else if (most === rule.atLeast) decideRest(rule, true)
    }
  }
  return true
}
