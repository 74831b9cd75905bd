import type { MacroOptions } from '@builder-macro/core'
import type { WebpackPlugin } from './plugins/types.ts'
import { webpackPlugin } from './plugins/webpack-plugin.ts'

/** Expands the macro in webpack. */
export default function builders(options: MacroOptions = {}): WebpackPlugin {
  return webpackPlugin(options)
}
