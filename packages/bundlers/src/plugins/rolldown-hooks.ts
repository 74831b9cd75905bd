import type { MacroOptions } from '@builder-macro/core'
import type { UnpluginOptions } from 'unplugin'
import { rollupTransform } from './rollup-hooks.ts'
import { rollupProjects } from './rollup-project.ts'

export function rolldownHooks(options: MacroOptions): Partial<UnpluginOptions> {
  const projects = rollupProjects(options)
  let replacesModules = false
  return {
    transform: rollupTransform(options, { projects }),
    rolldown: {
      options({ experimental }) {
        replacesModules = Boolean(experimental?.devMode || experimental?.incrementalBuild)
      },
      buildStart() {
        if (!replacesModules) projects.start(this)
      },
    },
  }
}
