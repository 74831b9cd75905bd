import { existsSync, readFileSync } from 'node:fs'
import { compile, createTsconfigReader } from '@builder-macro/compilers'
import type { MacroOptions } from '@builder-macro/core'
import { chainMaps, expandModule } from '@builder-macro/modules'
import { decodeSource, isTypeScriptFile, once } from '@builder-macro/syntax'
import type { Plugin } from 'rollup'
import { bellsFor, type RollupBuilds } from './rollup-builds.ts'
import { logOf, withRollupPosition } from './rollup-hooks.ts'
import { IS_AS_READ } from './rollup-project.ts'

/**
 * `@rollup/plugin-typescript` loads files already compiled, so a transform would get them without their types.
 * Beside it, the files that use the macro are loaded and compiled here instead.
 */
export function besideTypeScriptPlugin(
  options: MacroOptions,
  builds: RollupBuilds,
): { start(plugins: readonly Plugin[]): void; load: NonNullable<Plugin['load']> } {
  let isPresent = false
  let tsconfigReader = once(createTsconfigReader)
  return {
    start(plugins) {
      tsconfigReader = once(createTsconfigReader)
      isPresent = plugins.some((plugin) => plugin.name === 'typescript' && plugin.load)
    },
    load: {
      order: 'pre',
      async handler(filename) {
        if (!isPresent || !isTypeScriptFile(filename) || !existsSync(filename)) return null
        const source = decodeSource(readFileSync(filename))
        // Rollup runs only so many loads at once, so none may wait for another. The transform sees to the imports.
        const links = await builds.of(this)?.project?.linkAlone(source, filename)
        const expansion = withRollupPosition(() =>
          expandModule({ code: source, filename, links }, options, (dependencies, hasFailed) => {
            const bells = bellsFor(builds.of(this), filename, dependencies, hasFailed)
            for (const file of [filename, ...dependencies, ...bells]) this.addWatchFile(file)
          }),
        )
        if (!expansion) return null
        for (const warning of expansion.warnings) this.warn(logOf(warning))
        const compilerOptions = tsconfigReader()(filename)
        const { code, map } = compile({ code: expansion.code, filename, format: 'module', compilerOptions })
        return { code, map: map ? chainMaps(map, expansion.map) : null, meta: { [IS_AS_READ]: links?.isAsRead } }
      },
    },
  }
}
