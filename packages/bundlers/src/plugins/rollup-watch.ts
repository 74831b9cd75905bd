import type { MacroOptions } from '@builder-macro/core'
import { warnIfTooOld } from '@builder-macro/modules'
import type { Plugin } from 'rollup'
import { type RollupBuilds, rollupBuilds } from './rollup-builds.ts'
import { rollupTransform, unlessKept } from './rollup-hooks.ts'
import { besideTypeScriptPlugin } from './rollup-typescript.ts'

/**
 * On Linux, Rollup loses track of a file that a transform watches once an editor has saved it by renaming. So the
 * files are watched from a later hook, which also runs for a module that comes from Rollup's cache.
 */
export function rollupHooks(options: MacroOptions): Partial<Plugin> & Pick<RollupBuilds, 'configResolved'> {
  const dependenciesById = new Map<string, readonly string[]>()
  const builds = rollupBuilds(options)
  const typescript = besideTypeScriptPlugin(options, builds)
  const choose = (files: readonly string[], id: string, hasFailed: boolean) => {
    dependenciesById.set(id, files)
    // A module that has failed is never parsed, nor is any in a dev server.
    return hasFailed || builds.isServed() ? files : []
  }
  return {
    transform: rollupTransform(options, { choose, builds }),
    load: typescript.load,
    configResolved: builds.configResolved,
    buildStart({ plugins = [] }) {
      typescript.start(plugins)
      builds.start(this, plugins)
    },
    options() {
      // Vite takes Rollup's plugins too, and may have no such version.
      warnIfTooOld('Rollup', this.meta?.rollupVersion)
    },
    shouldTransformCachedModule: unlessKept(builds),
    moduleParsed({ id }) {
      for (const file of dependenciesById.get(id) ?? []) this.addWatchFile(file)
    },
  }
}
