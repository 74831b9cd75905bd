// Which methods a member has, and who may call them how often.
import { messages } from '../../diagnostics/messages.ts'
import { refuse, resolving } from '../../diagnostics/refusal.ts'
import { hasQuestionMark } from '../lower-member.ts'
import type { Option } from './option.ts'

export const variants: Option = {
  name: 'variants',
  kind: 'shapes the setter',
  takesTrue: true,
  read({ key, value }, { listOrAll, valueKind }) {
    for (const member of listOrAll(value, (each) => valueKind(each, key).kind === 'literals')) {
      const node = member.claims.get('variants') ?? key
      const kind = valueKind(member, node)
      const values = kind.kind === 'literals' ? kind.values : resolving(node, () => member.property.strings())
      if (values.length === 0) refuse(node, messages.notLiterals(member.name))
      member.variants = { values, node }
    }
  },
}

export const hidden: Option = {
  name: 'hidden',
  kind: 'shapes the setter',
  takesTrue: true,
  read({ value }, { listOrAll }) {
    for (const member of listOrAll(value)) member.givenBy = 'custom method'
  },
  review(_written, { draft, claimed }) {
    if (draft.customMethods.length > 0 || draft.copier || draft.addedFinishers.some(({ takes }) => takes !== 'members'))
      return
    for (const [{ name, isNeeded, mayBeShared, adder }, node] of claimed()) {
      if (isNeeded && !mayBeShared && !adder) refuse(node, messages.unreachableSetter(name))
    }
  },
}

export const overwritable: Option = {
  name: 'overwritable',
  kind: 'shapes the setter',
  takesTrue: true,
  read({ value }, { listOrAll }) {
    for (const member of listOrAll(value)) member.isOverwritable = true
  },
}

export const getters: Option = {
  name: 'getters',
  takesTrue: true,
  read({ value }, { listOrAll }) {
    for (const member of listOrAll(value)) member.getter = 'public'
  },
}

export const without: Option = {
  name: 'without',
  kind: 'shapes the setter',
  takesTrue: true,
  conflicts: [
    { with: ['required'], because: 'a member that must be set cannot be left out' },
    { with: ['sets a rule'], because: 'a member of a rule is left out by not being set' },
  ],
  read({ key, value }, { listOrAll }) {
    for (const member of listOrAll(value, hasQuestionMark)) {
      member.clearer = member.claims.get('without') ?? key
      if (!hasQuestionMark(member)) refuse(member.clearer, messages.notOptional(member.name))
    }
  },
}
