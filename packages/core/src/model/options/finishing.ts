import { messages } from '../../diagnostics/messages.ts'
import { refuse } from '../../diagnostics/refusal.ts'
import { readsOf } from '../reads.ts'
import type { OptionReader } from './reading.ts'

export function positionalReader(name: 'start' | 'finish'): OptionReader {
  return (option, reading) => {
    reading.definition[name].push(...reading.distinctList(name, option.value))
  }
}

export function switchReader(name: 'buildFrom' | 'awaitable' | 'inspect'): OptionReader {
  return (option, { definition, statics }) => {
    if (!statics.boolean(option.value)) return
    if (name === 'awaitable' && definition.finish.length > 0) refuse(option.key, messages.awaitableWithFinish())
    definition.switches.add(name)
  }
}

export const readFinishName: OptionReader = (option, { definition, statics }) => {
  definition.finisher = { name: statics.name(option.value), node: option.value.node }
}

export const readValidate: OptionReader = (option, reading) => {
  reading.definition.validator = {
    callback: reading.callback('validator', option),
    ...readsOf(option.value, reading.context.references, reading.statics),
  }
}
