import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import type { Definition, Group, Member, Requirement } from './definition.ts'
import { isRuled, mustBeSet } from './member.ts'

type Choice = Map<Member, boolean>

/** The question is NP-complete. Rules that take more tries than this are let through, to be checked at the finish. */
const MOST_TRIES = 2000

/** Refuses groups that no set of members can meet, alone or together with the other rules. */
export function checkRulesCanBeMet(definition: Definition): void {
  const { members, requirements } = definition
  const forced = members.filter((member) => isRuled(member) && mustBeSet(member) && !member.mayBeShared)
  const canMeet = (some: readonly Group[]): boolean =>
    search(some, requirements, new Map(forced.map((member) => [member, true])))
  for (const { groups: linked } of linkedRules(definition)) {
    if (canMeet(linked)) continue
    const culprit = linked.find((_, index) => !canMeet(linked.slice(0, index + 1))) as Group
    refuse(culprit.node, messages.unmeetable(culprit.description))
  }
}

type Rules = Pick<Definition, 'groups' | 'requirements'>

/** Rules that share no member cannot get in each other's way, so each cluster is searched by itself. */
export function linkedRules({ groups, requirements }: Rules): Rules[] {
  const leaders = new Map<Group | Member, Group | Member>()
  const leaderOf = (start: Group | Member): Group | Member => {
    let leader = start
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next
    return leader
  }
  const link = (one: Group | Member, others: readonly Member[]): void => {
    for (const other of others) if (leaderOf(other) !== leaderOf(one)) leaders.set(leaderOf(other), leaderOf(one))
  }
  for (const group of groups) link(group, group.members)
  for (const { member, needs } of requirements) link(member, needs)
  const clusters = new Map<Group | Member, Rules>()
  const clusterOf = (part: Group | Member): Rules => {
    const cluster = clusters.get(leaderOf(part)) ?? { groups: [], requirements: [] }
    clusters.set(leaderOf(part), cluster)
    return cluster
  }
  for (const group of groups) clusterOf(group).groups.push(group)
  for (const requirement of requirements) clusterOf(requirement.member).requirements.push(requirement)
  return [...clusters.values()]
}

function search(groups: readonly Group[], requirements: readonly Requirement[], first: Choice): boolean {
  const pending = [first]
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const choice = pending.pop()
    if (!choice) return false
    if (!propagate(groups, requirements, choice)) continue
    // Leaving out every undecided member can break only a lower bound.
    const short = groups.find((group) => countOf(group, choice, true) < group.atLeast)
    const open = short?.members.find((member) => !choice.has(member))
    if (!open) return true
    pending.push(new Map(choice).set(open, false), new Map(choice).set(open, true))
  }
  return true
}

function countOf(group: Group, choice: Choice, isSet: boolean): number {
  return group.members.filter((member) => choice.get(member) === isSet).length
}

/** Adds what follows from the choices so far. Returns false if they break a rule. */
function propagate(groups: readonly Group[], requirements: readonly Requirement[], choice: Choice): boolean {
  const decideRest = (members: readonly Member[], isSet: boolean): void => {
    for (const member of members) if (!choice.has(member)) choice.set(member, isSet)
  }
  for (let decided = -1; decided < choice.size; ) {
    decided = choice.size
    for (const group of groups) {
      const least = countOf(group, choice, true)
      const most = group.members.length - countOf(group, choice, false)
      if (least > group.atMost || most < group.atLeast || group.atLeast > group.atMost) return false
      if (least === group.atMost) decideRest(group.members, false)
      else if (most === group.atLeast) decideRest(group.members, true)
    }
    for (const { member, needs } of requirements) {
      const isBlocked = needs.some((needed) => choice.get(needed) === false)
      if (isBlocked && choice.get(member)) return false
      if (isBlocked) choice.set(member, false)
      else if (choice.get(member)) decideRest(needs, true)
    }
  }
  return true
}
