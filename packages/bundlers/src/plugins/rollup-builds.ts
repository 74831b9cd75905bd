import { createProject, type MacroOptions, type Project } from '@builder-macro/core'
import { type KeptExpansions, keepExpansions } from '@builder-macro/modules'
import type { PluginContext } from 'rollup'
import { createDoorbell, type Doorbell } from './doorbell.ts'
import { hostFor, type Plugins } from './rollup-project.ts'

/** What the modules of one build by Rollup, Rolldown or Vite share. */
export interface RollupBuild {
  /** The plugin's options, with the build itself unless that watches files. */
  readonly options: MacroOptions
  readonly project: Project | undefined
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

/** Vite may build several environments at once with one plugin. */
export function rollupBuilds(pluginOptions: MacroOptions): RollupBuilds {
  const builds = new WeakMap<object, RollupBuild>()
  const keyOf = (context: object): object => (context as { environment?: object }).environment ?? builds
  let isServed = false
  return {
    configResolved({ command }) {
      isServed = command !== 'build'
    },
    isServed: () => isServed,
    start(context, plugins = []) {
      if (isServed) return
      const plugin = context as PluginContext
      const earlier = builds.get(keyOf(context))?.watching
      earlier?.kept.refresh()
      earlier?.doorbell.stopWaiting()
      const watching = plugin.meta.watchMode
        ? (earlier ?? { kept: keepExpansions(), doorbell: createDoorbell() })
        : undefined
      const options = { ...pluginOptions, build: watching ? undefined : {} }
      const project = options.inline === 'project' ? createProject(hostFor(plugin, plugins), options) : undefined
      builds.set(keyOf(context), { options, project, watching })
    },
    of: (context) => builds.get(keyOf(context)),
  }
}

/** What the host must also watch after a failure, to rebuild when one of these files arrives. */
export function bellsFor(build: RollupBuild | undefined, files: readonly string[], hasFailed: boolean): string[] {
  return hasFailed && build?.watching ? build.watching.doorbell.waitFor(files) : []
}
