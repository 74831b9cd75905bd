import type { MacroOptions } from '@builder-macro/core'
import type { Plugin } from 'rolldown'
import { rollupTransform } from './rollup-hooks.ts'
import { rollupProjects } from './rollup-project.ts'

export function rolldownHooks(options: MacroOptions): Partial<Plugin> {
  const projects = rollupProjects(options)
  let replacesModules = false
  return {
    transform: rollupTransform(options, { projects }),
    options({ experimental }) {
      replacesModules = Boolean(experimental?.devMode || experimental?.incrementalBuild)
    },
    buildStart() {
      if (!replacesModules) projects.start(this)
    },
  }
}
