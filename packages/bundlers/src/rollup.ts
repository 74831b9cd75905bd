import type { MacroOptions } from '@builder-macro/core'
import { NAME } from './plugins/name.ts'
import { rollupHooks } from './plugins/rollup-watch.ts'
import type { RollupPlugin } from './plugins/types.ts'

/** Expands the macro in Rollup. */
export default function builders(options: MacroOptions = {}): RollupPlugin {
  return { name: NAME, ...rollupHooks(options) }
}
