import { createProject, type MacroOptions, type Project } from '@builder-macro/core'
import { type KeptExpansions, keepExpansions } from '@builder-macro/modules'
import { remember } from '@builder-macro/resolver'
import type { PluginContext } from 'rollup'
import { createDoorbell, type Doorbell } from './doorbell.ts'
import { hostFor, type Plugins } from './rollup-project.ts'

/** What the modules of one build by Rollup, Rolldown or Vite share. */
export interface RollupBuild {
  /** The plugin's options, with the build itself unless that watches files. */
  readonly options: MacroOptions
  readonly project: Project | undefined
  /** No other plugin transforms modules, so none can ask for their source maps. */
  readonly isAlone: boolean
  /** Absent unless it watches files. */
  readonly watching: Watching | undefined
}

/** What each build of a watcher hands on to the next. */
interface Watching {
  readonly kept: KeptExpansions
  readonly doorbell: Doorbell
}

export interface RollupBuilds {
  /** Vite's hook of this name. Vite also takes the plugins for Rollup and Rolldown, which ignore it. */
  configResolved(config: { readonly command: string }): void
  /** By Vite's dev server, which has no builds. */
  isServed(): boolean
  /** For `buildStart`. Until it is called, there is no build. */
  start(context: object, plugins?: Plugins): void
  of(context: object): RollupBuild | undefined
}

interface BuildContext {
  readonly environment?: object
  readonly data?: object
  readonly meta: object
}

/**
 * What all the contexts of one build share. No host names its build, so this is Vite's environment, the `data` that
 * Rolldown keeps on modules, or Rollup's `meta`. If a later version has none of them, it gets no build, which is safe.
 */
function keyOf(context: object): object {
  const { environment, data, meta } = context as BuildContext
  return environment ?? data ?? meta
}

function startWatching(): Watching {
  return { kept: keepExpansions(), doorbell: createDoorbell() }
}

/** One plugin may serve several builds at once, each of which resolves imports in its own way. */
export function rollupBuilds(pluginOptions: MacroOptions): RollupBuilds {
  const builds = new WeakMap<object, RollupBuild>()
  const watchers = new WeakMap<object, Watching>()
  let isServed = false
  return {
    configResolved({ command }) {
      isServed = command !== 'build'
    },
    isServed: () => isServed,
    start(context, plugins = []) {
      if (isServed) return
      const plugin = context as PluginContext
      const watcher = (context as BuildContext).environment ?? watchers
      const watching = plugin.meta.watchMode ? remember(watchers, watcher, startWatching) : undefined
      watching?.kept.refresh()
      const options = { ...pluginOptions, build: watching ? undefined : {} }
      const project =
        options.inline === 'project'
          ? createProject(hostFor(plugin, plugins), options, watching?.kept.memory)
          : undefined
      const isAlone = plugins.filter((each) => 'transform' in each).length === 1
      builds.set(keyOf(context), { options, project, isAlone, watching })
    },
    of: (context) => builds.get(keyOf(context)),
  }
}

/** What the host must also watch after a failure, to rebuild when one of these files arrives. */
export function bellsFor(
  build: RollupBuild | undefined,
  id: string,
  files: readonly string[],
  hasFailed: boolean,
): string[] {
  return build?.watching?.doorbell.waitFor(id, hasFailed ? files : []) ?? []
}
