// Options about the builder as a whole.
import { messages } from '../../diagnostics/messages.ts'
import { refuse, resolving } from '../../diagnostics/refusal.ts'
import { capitalize } from '../../spelling.ts'
import { untellableMember } from '../alternatives.ts'
import type { Finisher } from '../definition.ts'
import { warnOfUnseenDefaults } from './callbacks.ts'
import type { Option } from './option.ts'

export const finishName: Option = {
  name: 'finishName',
  read({ value }, { draft, statics }) {
    draft.finisher = { name: statics.name(value), node: value.node }
  },
}

export const validate: Option = {
  name: 'validate',
  takesFunctions: true,
  read(written, { draft, callback }) {
    draft.validator = callback('validator', written)
    const nameFor = (finisher: string): string => `try${capitalize(finisher)}`
    draft.addedFinishers.push({ option: 'validate', nameFor, takes: 'members', isTrying: true })
  },
  review(_written, reader) {
    const { validator } = reader.draft
    if (validator) warnOfUnseenDefaults([validator], reader)
  },
}

export const buildFrom = addedFinisher('From', 'base')
export const buildWith = addedFinisher('With', 'overrides')
export const buildList = addedFinisher('List', 'count')

function addedFinisher(suffix: string, takes: Finisher['takes']): Option {
  const name = `build${suffix}`
  return {
    name,
    read({ value }, { draft, statics }) {
      if (!statics.boolean(value)) return
      draft.addedFinishers.push({ option: name, nameFor: (finisher) => finisher + suffix, takes, isTrying: false })
    },
  }
}

export const from: Option = {
  name: 'from',
  read({ value }, { draft, statics }) {
    const { node } = statics.follow(value)
    if (node.type !== 'BooleanLiteral') draft.copier = { name: statics.name(value), node: value.node }
    else if (node.value) draft.copier = { name: 'from', node: value.node }
  },
}

export const awaitable: Option = {
  name: 'awaitable',
  read({ key, value }, { draft, statics }) {
    draft.isAwaitable = statics.boolean(value)
    if (draft.isAwaitable && draft.finishArguments.length > 0) refuse(key, messages.awaitableWithFinish())
  },
  review({ key }, { draft }) {
    const member = draft.isAwaitable && resolving(key, () => untellableMember(draft.alternatives))
    if (member) refuse(key, messages.awaitableUnion(member.name))
  },
}

export const inspect: Option = {
  name: 'inspect',
  read({ value }, { draft, statics }) {
    draft.isInspectable = statics.boolean(value)
  },
}
