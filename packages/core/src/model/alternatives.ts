// Whether members fit an alternative of a union. The chain check and the inliner both ask here.
import type { Alternative, Member } from './definition.ts'

/** What is known at build time of a member that may have been given. */
export interface Known {
  readonly presence: 'defined' | 'undefined' | 'unknown'
  /** It counts as given even if it is `undefined`. */
  readonly isSet: boolean
  /** Nothing may fill it in. */
  readonly isCleared?: boolean
  /** Its value, if that is a primitive literal. */
  readonly text?: string | undefined
}

/** Something that the alternative asks of a member, and that fails or that only the run time can tell. */
export type Misfit = { readonly member: Member; readonly isCertain: boolean } & (
  | { readonly kind: 'missing' | 'forbidden' }
  | { readonly kind: 'other value'; readonly literals: readonly string[] }
)

const LEFT_OUT: Known = { presence: 'undefined', isSet: false }

export function misfitsOf(alternative: Alternative, known: ReadonlyMap<Member, Known>): Misfit[] {
  const misfits: Misfit[] = []
  for (const [member, { presence }] of known) {
    if (presence === 'undefined' || alternative.has(member)) continue
    misfits.push({ kind: 'forbidden', member, isCertain: presence === 'defined' })
  }
  for (const [member, { isNeeded, literals }] of alternative) {
    const { presence, isSet, isCleared, text } = known.get(member) ?? LEFT_OUT
    const countsAsSet = member.isSetUnlessCleared ? !isCleared : isSet
    if (isNeeded && !countsAsSet && presence !== 'defined') {
      misfits.push({ kind: 'missing', member, isCertain: presence === 'undefined' })
      if (presence === 'undefined') continue
    }
    const value = presence === 'undefined' ? 'undefined' : text?.replace(/^-0$/, '0')
    if (literals && (value === undefined || !literals.includes(value))) {
      misfits.push({ kind: 'other value', member, literals, isCertain: value !== undefined })
    }
  }
  return misfits
}

/** How far off an alternative is. A wrong literal is worse than any number of surplus members, and those than missing ones. */
export const MISFIT_WEIGHTS: Readonly<Record<Misfit['kind'], number>> = {
  'other value': 1e8,
  forbidden: 1e4,
  missing: 1,
}

/** A member by whose type alone `tsc` may tell an alternative that is complete from another that is not. */
export function untellableMember(alternatives: readonly Alternative[]): Member | undefined {
  for (const complete of alternatives) {
    for (const other of alternatives) {
      const member = complete === other ? undefined : onlyDifference(complete, other)
      if (member) return member
    }
  }
  return undefined
}

function onlyDifference(complete: Alternative, other: Alternative): Member | undefined {
  const differing: Member[] = []
  for (const [member, { isNeededByTypes, literals, property }] of complete) {
    const theirs = other.get(member)
    const isApart = !theirs || (literals && theirs.literals?.every((text) => !literals.includes(text)))
    if (isApart && isNeededByTypes) return undefined
    if (theirs && !literals && property.describe().type !== theirs.property.describe().type) differing.push(member)
  }
  const asksMore = [...other].some(
    ([member, { isNeededByTypes }]) => isNeededByTypes && !complete.get(member)?.isNeededByTypes,
  )
  return asksMore ? differing[0] : undefined
}
