import type { MacroOptions } from '@builder-macro/core'
import type { PluginBuild } from 'esbuild'
import { setUpEsbuild } from './plugins/esbuild-hooks.ts'
import { NAME } from './plugins/name.ts'
import type { SetupPlugin } from './plugins/types.ts'

/** Expands the macro in esbuild. */
export default function builders(options: MacroOptions = {}): SetupPlugin {
  return { name: NAME, setup: (build: PluginBuild) => setUpEsbuild(build, options) }
}
