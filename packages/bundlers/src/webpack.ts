import type { MacroOptions } from '@builder-macro/core'
import type { WebpackPlugin } from './plugins/types.ts'
import { unplugin } from './plugins/unplugin.ts'

/** Expands the macro in webpack. */
export default function builders(options: MacroOptions = {}): WebpackPlugin {
  return unplugin.webpack(options)
}
