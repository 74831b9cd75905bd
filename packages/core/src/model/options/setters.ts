// Which methods a member has, and who may call them how often.
import { messages } from '../../diagnostics/messages.ts'
import { refuse } from '../../diagnostics/refusal.ts'
import type { Option } from './option.ts'

export const variants: Option = {
  name: 'variants',
  kind: 'shapes the setter',
  takesTrue: true,
  read({ key, value }, { listOrAll, valueKind }) {
    for (const member of listOrAll(value, (each) => valueKind(each, key).kind === 'literals')) {
      const node = member.claims.get('variants') ?? key
      const kind = valueKind(member, node)
      if (kind.kind !== 'literals') refuse(node, messages.notLiterals(member.name))
      member.variants = { values: kind.values, node }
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
    if (draft.customMethods.length > 0 || draft.addedFinishers.some(({ takes }) => takes !== 'members')) return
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
