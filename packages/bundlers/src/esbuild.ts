import type { MacroOptions } from '@builder-macro/core'
import type { PluginBuild } from 'esbuild'
import { setUpEsbuild } from './plugins/esbuild-hooks.ts'
import type { SetupPlugin } from './plugins/types.ts'

/** Expands the macro in esbuild. */
export default function builders(options: MacroOptions = {}): SetupPlugin {
  return { name: 'builder.macro', setup: (build: PluginBuild) => setUpEsbuild(build, options) }
}
