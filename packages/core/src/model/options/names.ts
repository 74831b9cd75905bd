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

export const camelCase: Option = {
  name: 'camelCase',
  read({ value }, { draft, statics }) {
    if (statics.boolean(value)) draft.spell = inCamelCase
  },
}

export const prefix: Option = {
  name: 'prefix',
  read({ value }, { draft, statics }) {
    draft.setterPrefix = statics.name(value)
  },
}

const INNER_SEPARATORS = /(?<=[^_\-. ])[_\-. ]+([^_\-. ])/g

/** The types do the same with `Lowercase`, `Capitalize` and `Uncapitalize`. */
function inCamelCase(name: string): string {
  const cased = name.toUpperCase() === name ? name.toLowerCase() : name
  const joined = cased.replace(INNER_SEPARATORS, (_run, next: string) => next.toUpperCase())
  return joined.charAt(0).toLowerCase() + joined.slice(1)
}
