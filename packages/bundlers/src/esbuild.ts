import type { MacroOptions } from '@builder-macro/core'
import type { SetupPlugin } from './plugins/types.ts'
import { unplugin } from './plugins/unplugin.ts'

/** Expands the macro in esbuild. */
export default function builders(options: MacroOptions = {}): SetupPlugin {
  return unplugin.esbuild(options)
}
