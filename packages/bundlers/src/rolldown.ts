import type { MacroOptions } from '@builder-macro/core'
import type { RollupPlugin } from './plugins/types.ts'
import { unplugin } from './plugins/unplugin.ts'

/** Expands the macro in Rolldown and tsdown. */
export default function builders(options: MacroOptions = {}): RollupPlugin {
  return unplugin.rolldown(options)
}
