import type { Node } from '@babel/types'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import type { Member, MemberOption } from './definition.ts'

const SETTER_OPTIONS: readonly MemberOption[] = [
  'overwritable',
  'flags',
  'variants',
  'convert',
  'each',
  'nested',
  'hidden',
]
const RULES: readonly MemberOption[] = ['groups', 'requires']
const GIVEN_BY_CALLER: readonly MemberOption[] = ['defaults', 'defaultsFrom', 'required', 'start', 'finish']

/** Each row: an option, the options that cannot share a member with it, and why. All other pairs work together. */
const CONFLICTS: readonly (readonly [MemberOption, readonly MemberOption[], string])[] = [
  [
    'computed',
    [...SETTER_OPTIONS, ...RULES, ...GIVEN_BY_CALLER, 'fields', 'getters', 'rename'],
    'a computed member has no setter, and is always worked out at the finish',
  ],
  [
    'fields',
    [...SETTER_OPTIONS, ...RULES, ...GIVEN_BY_CALLER, 'getters'],
    'a field is always worked out at the start, and only custom methods can read or overwrite it',
  ],
  ['start', [...SETTER_OPTIONS, ...RULES, 'finish'], 'an argument of the start function has no setter'],
  ['finish', [...SETTER_OPTIONS, ...RULES, 'getters', 'rename'], 'an argument of the finisher has no setter or getter'],
  ['defaults', ['defaultsFrom'], 'a member has only one default'],
  ['required', ['defaults', 'defaultsFrom', 'flags'], 'a member that must be set would never use a default'],
  ['flags', ['variants', 'convert', 'each', 'nested'], 'the setter of a flag takes a boolean or nothing'],
  ['nested', ['variants', 'convert', 'each'], 'the setter of a nested member takes its value or a callback'],
  ['variants', ['each'], 'a member cannot be both a string and a collection'],
]

function conflictOf(member: Member, option: MemberOption): { other: MemberOption; reason: string } | undefined {
  for (const other of member.options.keys()) {
    const row = CONFLICTS.find(
      ([one, rest]) => (one === option && rest.includes(other)) || (one === other && rest.includes(option)),
    )
    if (row) return { other, reason: row[2] }
  }
  return undefined
}

export function canTake(member: Member, option: MemberOption): boolean {
  return conflictOf(member, option) === undefined
}

/** Records that `option` applies to `member`, unless it contradicts one that already does. */
export function applyOption(member: Member, option: MemberOption, node: Node): void {
  const conflict = conflictOf(member, option)
  if (conflict) refuse(node, messages.optionPair(member.name, conflict.other, option, conflict.reason))
  member.options = new Map(member.options).set(option, node)
}
