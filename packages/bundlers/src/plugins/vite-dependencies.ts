import type { MacroOptions } from '@builder-macro/core'
import type { PluginBuild } from 'esbuild'
import { setUpEsbuild } from './esbuild-hooks.ts'
import { NAME } from './name.ts'
import { rollupTransform } from './rollup-hooks.ts'

/** Vite also gives these plugins to its search for dependencies, which reads the project's files and needs none. */
const isScan = (plugins: readonly { name: string }[] = []) =>
  plugins.some((each) => each.name.startsWith('vite:dep-scan'))

/** The dev server bundles dependencies beforehand, with a plugin list of its own. Some of them ship their source. */
export function optimizeDepsFor(options: MacroOptions, usesRolldown: boolean): object {
  if (usesRolldown) return { rolldownOptions: { plugins: [forRolldown(options)] } }
  return { esbuildOptions: { plugins: [forEsbuild(options)] } }
}

/** For Vite 5, which has no hook for an environment's settings. */
export function addEsbuildPlugin(optimizeDeps: object, options: MacroOptions): void {
  const { esbuildOptions } = optimizeDeps as { esbuildOptions?: { plugins?: unknown[] } }
  const plugins = [forEsbuild(options), ...(esbuildOptions?.plugins ?? [])]
  Object.assign(optimizeDeps, { esbuildOptions: { ...esbuildOptions, plugins } })
}

function forEsbuild(options: MacroOptions) {
  const setup = (build: PluginBuild) => {
    if (!isScan(build.initialOptions.plugins)) setUpEsbuild(build, { ...options, inline: options.inline !== false })
  }
  return { name: NAME, setup }
}

/** A scan and a bundling may overlap, so each gets its own list. */
function forRolldown(options: MacroOptions) {
  return {
    name: NAME,
    options(input: { plugins: { name: string }[] }) {
      if (isScan(input.plugins)) return null
      return { ...input, plugins: [{ name: `${NAME}:expand`, transform: rollupTransform(options) }, ...input.plugins] }
    },
  }
}
