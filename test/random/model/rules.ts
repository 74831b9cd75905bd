// `groups` and `requires`.
import { type Definition, isRuled, type Member } from '../data/definition.ts'
import { show } from '../data/show.ts'
import { isWrittenAsLiteral, ownSeed, SEEDS, valueFor } from '../data/values.ts'
import { mayBeCleared, startsEmpty, takesShared } from './members.ts'

const countIn = (members: Member[], set: Member[]) => members.filter((member) => set.includes(member)).length

export const overfills = (set: Member[], { groups }: Definition) =>
  groups.some(({ of, atMost }) => countIn(of, set) > atMost)

function meetsRules(set: Member[], definition: Definition) {
  return (
    !overfills(set, definition) &&
    definition.groups.every(({ of, atLeast }) => countIn(of, set) >= atLeast) &&
    [...definition.requires].every(([key, needs]) => !set.includes(key) || countIn(needs, set) === needs.length)
  )
}

/** Whether the rules hold for all that are `set`, together with some choice of the `open` ones. */
export function canMeetRules(set: Member[], open: Member[], definition: Definition): boolean {
  const [first, ...others] = open.filter((member) => isRuled(member, definition))
  if (!first) return meetsRules(set, definition)
  return canMeetRules(set, others, definition) || canMeetRules([...set, first], others, definition)
}

/** A value in `base` for which this holds may count for a rule or not. */
export function couldBeFilledIn(member: Member, value: unknown, definition: Definition) {
  const equals = (seed: number) => show(value) === show(valueFor(member, seed))
  if (member.required) return false
  const couldBeOwn = member.own === 'call' || (member.own && (member.kind === 'enum' || equals(ownSeed(member))))
  if (couldBeOwn && mayBeCleared(member, definition)) return true
  const mayNotBePassed = !(member.fallback || member.flags) || mayBeCleared(member, definition)
  if (member.inBody && mayNotBePassed && equals(ownSeed(member))) return true
  if (takesShared(member, definition) && member.fallback !== 'literal') return true
  if (member.fallback) return member.fallback !== 'literal' || !isWrittenAsLiteral(member) || equals(SEEDS.default)
  if (member.flags) return value === false
  if (member.own) return Boolean(couldBeOwn)
  return startsEmpty(member, definition) && equals(SEEDS.empty)
}
