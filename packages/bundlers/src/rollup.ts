import type { MacroOptions } from '@builder-macro/core'
import { rollupHooks } from './plugins/rollup-watch.ts'
import type { RollupPlugin } from './plugins/types.ts'

/** Expands the macro in Rollup. */
export default function builders(options: MacroOptions = {}): RollupPlugin {
  return { name: 'builder.macro', ...rollupHooks(options) }
}
