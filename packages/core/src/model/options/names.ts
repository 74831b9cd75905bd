// What a member's methods are called.
import { messages } from '../../diagnostics/messages.ts'
import { refuse } from '../../diagnostics/refusal.ts'
import { quote } from '../../diagnostics/wording.ts'
import type { Option } from './option.ts'

export const rename: Option = {
  name: 'rename',
  read({ value }, { map, statics }) {
    for (const [member, entry] of map(value)) member.rename = { name: statics.name(entry.value), node: entry.key }
  },
  review(_written, { claimed }) {
    for (const [{ name, givenBy, getter }, node] of claimed()) {
      if (givenBy !== 'start function' || getter) continue
      refuse(node, messages.wouldBeIgnored(`\`rename\` for ${quote(name)}`, 'it has no setter or getter'))
    }
  },
}
