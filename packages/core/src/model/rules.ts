// What a rule asks. The search for a choice of members, the chain check and the inliner all ask here.
import type { Member, Rule } from './definition.ts'

/** Whether a member counts, or `undefined` if that is still open. */
export type Counts = (member: Member) => boolean | undefined

/** The fewest and the most of the rule's conditions that can hold. */
export function tally({ members, absent }: Rule, counts: Counts): { least: number; most: number } {
  const holding = (holds: boolean): number =>
    members.filter((member) => counts(member) === holds).length +
    absent.filter((member) => counts(member) === !holds).length
  return { least: holding(true), most: members.length + absent.length - holding(false) }
}

export function isOver(rule: Rule, counts: Counts): boolean {
  return tally(rule, counts).least > rule.atMost
}

export function isShort(rule: Rule, counts: Counts): boolean {
  return tally(rule, counts).most < rule.atLeast
}

export function isBroken(rule: Rule, counts: Counts): boolean {
  return isOver(rule, counts) || isShort(rule, counts) || rule.atLeast > rule.atMost
}

export function membersOf(rules: readonly Rule[]): Member[] {
  return [...new Set(rules.flatMap(({ members, absent }) => [...absent, ...members]))]
}

/** Rules that share no member cannot get in each other's way, so each cluster can be solved by itself. */
export function clustersOf(rules: readonly Rule[]): Rule[][] {
  const leaders = new Map<Rule | Member, Rule | Member>()
  const leaderOf = (start: Rule | Member): Rule | Member => {
    let leader = start
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next
    return leader
  }
  for (const rule of rules) {
    for (const member of membersOf([rule])) {
      if (leaderOf(member) !== leaderOf(rule)) leaders.set(leaderOf(member), leaderOf(rule))
    }
  }
  const clusters = new Map<Rule | Member, Rule[]>()
  for (const rule of rules) clusters.set(leaderOf(rule), [...(clusters.get(leaderOf(rule)) ?? []), rule])
  return [...clusters.values()]
}
