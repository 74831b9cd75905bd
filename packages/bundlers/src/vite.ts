import type { MacroOptions } from '@builder-macro/core'
import { NAME } from './plugins/name.ts'
import type { RollupPlugin } from './plugins/types.ts'
import { viteHooks } from './plugins/vite-hooks.ts'

/** Expands the macro in Vite and Vitest. */
export default function builders(options: MacroOptions = {}): RollupPlugin {
  return { name: NAME, ...viteHooks(options, () => builders(options)) }
}
