import type { MacroOptions } from '@builder-macro/core'
import { NAME } from './plugins/name.ts'
import { rolldownHooks } from './plugins/rolldown-hooks.ts'
import type { RollupPlugin } from './plugins/types.ts'

/** Expands the macro in Rolldown and tsdown. */
export default function builders(options: MacroOptions = {}): RollupPlugin {
  return { name: NAME, ...rolldownHooks(options) }
}
