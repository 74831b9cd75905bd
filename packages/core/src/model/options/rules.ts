import type { Path } from '@builder-macro/syntax'
import { messages } from '../../diagnostics/messages.ts'
import { refuse } from '../../diagnostics/refusal.ts'
import { quote, quoteAll } from '../../diagnostics/wording.ts'
import type { Group } from '../definition.ts'
import type { OptionReader, Reading } from './reading.ts'

const GROUP_KEYS = ['of', 'exactly', 'atLeast', 'atMost']

export const readGroups: OptionReader = (option, reading) => {
  for (const group of reading.statics.list(option.value)) reading.definition.groups.push(readGroup(group, reading))
}

function readGroup(path: Path, reading: Reading): Group {
  const parts = new Map<string, Path>()
  for (const { name, key, value } of reading.statics.entries(path)) {
    if (!GROUP_KEYS.includes(name)) refuse(key, messages.unknownOption(name, GROUP_KEYS))
    parts.set(name, value)
  }
  const [exactly, atLeast, atMost] = ['exactly', 'atLeast', 'atMost'].map((name) => {
    const count = parts.get(name)
    return count && reading.statics.count(count)
  })
  const of = parts.get('of')
  const hasBound = atLeast !== undefined || atMost !== undefined
  if (!of || hasBound === (exactly !== undefined)) refuse(path.node, messages.groupCounts())
  const members = reading.distinctList('groups', of)
  const counts = Object.entries({ exactly, 'at least': atLeast, 'at most': atMost })
    .filter(([, count]) => count !== undefined)
    .map(([words, count]) => `${words} ${count}`)
  return {
    node: path.node,
    members,
    atLeast: exactly ?? atLeast ?? 0,
    atMost: Math.min(exactly ?? atMost ?? members.length, members.length),
    description: `${counts.join(' and ')} of ${quoteAll(members.map(({ name }) => name)) || 'no members'}`,
  }
}

export const readRequires: OptionReader = (option, reading) => {
  for (const [member, entry] of reading.map('requires', option.value)) {
    const needs = reading.list('requires', entry.value)
    if (needs.includes(member)) {
      refuse(entry.value.node, messages.wouldBeIgnored(`That ${quote(member.name)} requires itself`, 'it always holds'))
    }
    reading.definition.requirements.push({ member, needs })
  }
}
