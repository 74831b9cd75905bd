// Members that a callback works out from others.
import { messages } from '../../diagnostics/messages.ts'
import { refuse } from '../../diagnostics/refusal.ts'
import { warnings } from '../../diagnostics/warnings.ts'
import type { Callback, Derivation, Member } from '../definition.ts'
import type { DraftMember } from '../draft.ts'
import { shownOwnDefault } from '../lower-member.ts'
import type { Entry } from '../statics.ts'
import { hasSharedDefault } from './defaults.ts'
import type { Option, OptionReader } from './option.ts'

const GIVEN_BY_CALLER = [
  'shapes the setter',
  'sets a rule',
  'gives a default',
  'takes an argument',
  'required',
  'getters',
]

export const defaultsFrom: Option = {
  name: 'defaultsFrom',
  takesFunctions: true,
  fills: true,
  kind: 'gives a default',
  read: (written, reader) => void readDerivations('derive', written, reader),
  review: reviewDerivations,
}

export const computed: Option = {
  name: 'computed',
  takesFunctions: true,
  fills: true,
  conflicts: [
    {
      with: [...GIVEN_BY_CALLER, 'fields', 'rename'],
      because: 'a computed member has no setter, and is always worked out at the finish',
    },
  ],
  read(written, reader) {
    for (const member of readDerivations('compute', written, reader)) member.givenBy = 'nobody'
  },
  review: reviewDerivations,
}

export const fields: Option = {
  name: 'fields',
  takesFunctions: true,
  fills: true,
  conflicts: [
    {
      with: GIVEN_BY_CALLER,
      because: 'a field is always worked out at the start, and only custom methods can read or overwrite it',
    },
  ],
  read({ value }, { draft, map, callback }) {
    for (const [member, entry] of map(value)) {
      member.givenBy = 'custom method'
      member.getter = 'hidden'
      member.isOverwritable = true
      member.hasInitialValue = true
      draft.initialValues.push({ member, ...callback(`initial ${member.name}`, entry) })
    }
  },
  review(_written, { draft, context }) {
    const isKnownAtStart = ({ givenBy, writtenDefault, mayBeShared, constant }: DraftMember): boolean =>
      constant !== undefined || (givenBy === 'start function' && !writtenDefault && !mayBeShared)
    const unsettled = draft.members.filter((member) => !isKnownAtStart(member))
    refuseEarlyReads('fields', draft.initialValues, unsettled)
    const unseen = draft.members.filter(({ ownDefault }) => ownDefault)
    for (const { name, node } of firstReadsOf(unseen, draft.initialValues)) {
      context.warn(node, warnings.unseenDefault(name, true))
    }
  },
}

function readDerivations(verb: string, { value }: Entry, reader: OptionReader): DraftMember[] {
  return reader.map(value).map(([member, entry]) => {
    const callback = reader.callback(`${verb} ${member.name}`, entry)
    member.writtenDefault = { kind: 'callback', callback }
    reader.draft.derivations.push({ member, ...callback })
    return member
  })
}

function reviewDerivations({ name }: Entry, reader: OptionReader): void {
  const { derivations } = reader.draft
  const claimed = new Set<Member>(reader.claimed().map(([member]) => member))
  const own = derivations.filter(({ member }) => claimed.has(member))
  const fromHereOn = derivations.slice(derivations.indexOf(own[0] as Derivation))
  refuseEarlyReads(
    name,
    own,
    fromHereOn.map(({ member }) => member),
  )
  warnOfUnseenDefaults(own, reader)
}

function refuseEarlyReads(
  option: string,
  derivations: readonly Derivation[],
  unsettledAtFirst: readonly Member[],
): void {
  const unsettled = new Map(unsettledAtFirst.map((member) => [member.name, member]))
  for (const { member, reads } of derivations) {
    const early = reads
      .filter(({ mayBeEarly }) => !mayBeEarly)
      .find(({ name, isIndirect }) => (isIndirect ? unsettled.get(name)?.keepsUndefined : unsettled.has(name)))
    if (early) refuse(early.node, messages.readsUnsettled(member.name, option, early.name))
    unsettled.delete(member.name)
  }
}

/** For callbacks that run at the finish. */
export function warnOfUnseenDefaults(callbacks: readonly Callback[], reader: OptionReader): void {
  const { draft, context } = reader
  const unfilled = draft.members.filter(
    (member) => member.isOptional && member.fallbacks.length === 0 && !shownOwnDefault(member),
  )
  const byName = new Map<string, Member>(unfilled.map((member) => [member.name, member]))
  for (const { name, node, isGuarded } of firstReadsOf(unfilled, callbacks)) {
    const { ownDefault, property } = byName.get(name) as Member
    // The types make no promise of a default in the body, so code that allows for `undefined` is as it should be.
    const isUnseen = ownDefault ?? (!isGuarded() && property.defaultInCode?.()?.keptAs(name))
    if (isUnseen && !hasSharedDefault(name, reader)) context.warn(node, warnings.unseenDefault(name, false))
  }
}

/** Where each callback first reads each of the members. */
function firstReadsOf(members: readonly Member[], callbacks: readonly Callback[]): Callback['reads'] {
  const names = new Set(members.map(({ name }) => name))
  return callbacks.flatMap(({ reads }) => {
    const wanted = reads.filter(({ name }) => names.has(name))
    return wanted.filter((read) => wanted.find(({ name }) => name === read.name) === read)
  })
}
