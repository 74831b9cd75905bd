// Which members must be set, alone or together.
import type { Path } from '@builder-macro/syntax'
import { messages } from '../../diagnostics/messages.ts'
import { refuse } from '../../diagnostics/refusal.ts'
import { quote, quoteAll } from '../../diagnostics/wording.ts'
import type { Rule } from '../definition.ts'
import type { DraftMember } from '../draft.ts'
import { canBeLeftOut, hasQuestionMark } from '../lower-member.ts'
import { hasSharedDefaults, sharedDefaultsPromise } from './defaults.ts'
import type { Option, OptionReader } from './option.ts'

export const required: Option = {
  name: 'required',
  fills: true,
  takesTrue: true,
  conflicts: [{ with: ['gives a default', 'flags'], because: 'a member that must be set would never use a default' }],
  read({ key, value }, reader) {
    // Listing a required member still has a use where it keeps `flags: true` or a shared default away.
    const mayBecomeOptional = reader.isAll('flags') || hasSharedDefaults(reader)
    // The types offer `withoutX` for a member that has a shared default.
    const isShared = reader.isAll('without') ? sharedDefaultsPromise(reader) : () => false
    const suits = (each: DraftMember): boolean =>
      canBeLeftOut(each) && !each.isRuled && !(hasQuestionMark(each) && isShared(each.name))
    for (const member of reader.listOrAll(value, suits)) {
      if (!mayBecomeOptional && !canBeLeftOut(member)) {
        const node = member.claims.get('required') ?? key
        refuse(node, messages.wouldBeIgnored(`\`required\` for ${quote(member.name)}`, 'it is required anyway'))
      }
      member.isRequired = true
    }
  },
}

export const groups: Option = {
  name: 'groups',
  kind: 'sets a rule',
  read({ value }, reader) {
    for (const group of reader.statics.list(value)) reader.draft.rules.push(readGroup(group, reader))
  },
}

export const requires: Option = {
  name: 'requires',
  kind: 'sets a rule',
  read({ value }, { draft, map, list }) {
    for (const [member, entry] of map(value)) {
      member.isRuled = true
      for (const needed of list(entry.value)) {
        if (needed === member) {
          refuse(
            entry.value.node,
            messages.wouldBeIgnored(`That ${quote(member.name)} requires itself`, 'it always holds'),
          )
        }
        needed.isRuled = true
        const written = { kind: 'requirement', member, needed } as const
        draft.rules.push({ members: [needed], absent: [member], atLeast: 1, atMost: 2, written })
      }
    }
  },
}

const GROUP_KEYS = ['of', 'exactly', 'atLeast', 'atMost']

function readGroup(path: Path, { statics, distinctList }: OptionReader): Rule {
  const parts = new Map<string, Path>()
  for (const { name, key, value } of statics.entries(path)) {
    if (!GROUP_KEYS.includes(name)) refuse(key, messages.unknownOption(name, GROUP_KEYS))
    parts.set(name, value)
  }
  const [exactly, atLeast, atMost] = ['exactly', 'atLeast', 'atMost'].map((name) => {
    const count = parts.get(name)
    return count && statics.count(count)
  })
  const of = parts.get('of')
  const hasBound = atLeast !== undefined || atMost !== undefined
  if (!of || hasBound === (exactly !== undefined)) refuse(path.node, messages.groupCounts())
  const members = distinctList(of)
  for (const member of members) member.isRuled = true
  const counts = Object.entries({ exactly, 'at least': atLeast, 'at most': atMost })
    .filter(([, count]) => count !== undefined)
    .map(([words, count]) => `${words} ${count}`)
  const description = `${counts.join(' and ')} of ${quoteAll(members.map(({ name }) => name)) || 'no members'}`
  return {
    members,
    absent: [],
    atLeast: exactly ?? atLeast ?? 0,
    atMost: Math.min(exactly ?? atMost ?? members.length, members.length),
    written: { kind: 'group', node: path.node, description },
  }
}
