import type { MacroOptions } from '@builder-macro/core'
import { warnIfTooOld } from '@builder-macro/modules'
import type { Plugin } from 'rollup'
import { rollupTransform, shouldTransformCachedModule } from './rollup-hooks.ts'
import { rollupProjects } from './rollup-project.ts'
import { besideTypeScriptPlugin } from './rollup-typescript.ts'

/**
 * On Linux, Rollup loses track of a file that a transform watches once an editor has saved it by renaming. So the
 * files are watched from a later hook, and the modules that depend on any are kept out of Rollup's cache.
 */
export function rollupHooks(options: MacroOptions): Partial<Plugin> {
  const dependenciesById = new Map<string, readonly string[]>()
  const projects = rollupProjects(options)
  const typescript = besideTypeScriptPlugin(options, projects)
  const choose = (files: readonly string[], id: string, hasFailed: boolean) => {
    dependenciesById.set(id, files)
    // A module that has failed is never parsed.
    return hasFailed ? files : []
  }
  return {
    transform: rollupTransform(options, { choose, projects }),
    load: typescript.load,
    buildStart({ plugins }) {
      typescript.start(plugins)
      projects.start(this, plugins)
    },
    options() {
      // Vite takes Rollup's plugins too, and may have no such version.
      warnIfTooOld('Rollup', this.meta?.rollupVersion)
    },
    shouldTransformCachedModule,
    moduleParsed({ id }) {
      for (const file of dependenciesById.get(id) ?? []) this.addWatchFile(file)
      dependenciesById.delete(id)
    },
  }
}
