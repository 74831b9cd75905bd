import type { MacroOptions } from '@builder-macro/core'
import type { RollupPlugin } from './plugins/types.ts'
import { viteHooks } from './plugins/vite-hooks.ts'

/** Expands the macro in Vite and Vitest. */
export default function builders(options: MacroOptions = {}): RollupPlugin {
  return { name: 'builder.macro', ...viteHooks(options, () => builders(options)) }
}
