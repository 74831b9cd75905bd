import { warnings } from '../../diagnostics/warnings.ts'
import { hasSharedDefault } from './defaults.ts'
import type { Option } from './option.ts'

export const flags: Option = {
  name: 'flags',
  fills: true,
  kind: 'shapes the setter',
  takesTrue: true,
  conflicts: [
    { with: ['variants', 'convert', 'each', 'nested'], because: 'the setter of a flag takes a boolean or nothing' },
  ],
  read({ key, value }, { listOrAll, valueKind }) {
    for (const member of listOrAll(value, (each) => valueKind(each, key).kind === 'boolean')) {
      member.stores = { kind: 'argument or true' }
      member.impliedDefault = { kind: 'primitive', text: 'false' }
    }
  },
  review(_written, reader) {
    for (const [{ name, property, writtenDefault }, node] of reader.claimed()) {
      if (writtenDefault) continue
      const own = property.defaultInCode?.()
      if (own?.truth && !hasSharedDefault(name, reader))
        reader.context.warn(node, warnings.overriddenDefault(name, own))
    }
  },
}
