import type { MacroOptions } from '@builder-macro/core'
import type { Plugin } from 'rolldown'
import { type RollupBuilds, rollupBuilds } from './rollup-builds.ts'
import { rollupTransform } from './rollup-hooks.ts'
import type { Plugins } from './rollup-project.ts'

export function rolldownHooks(options: MacroOptions): Partial<Plugin> & Pick<RollupBuilds, 'configResolved'> {
  const builds = rollupBuilds(options)
  let replacesModules = false
  return {
    transform: rollupTransform(options, { builds }),
    configResolved: builds.configResolved,
    options({ experimental }) {
      replacesModules = Boolean(experimental?.devMode || experimental?.incrementalBuild)
    },
    buildStart({ plugins }) {
      if (!replacesModules) builds.start(this, plugins as Plugins)
    },
  }
}
