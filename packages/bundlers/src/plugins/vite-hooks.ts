import { resolve } from 'node:path'
import { versionOf } from '@builder-macro/compilers'
import { type BuildWarning, type MacroOptions, mentionsMacro } from '@builder-macro/core'
import { type Expander, expandAfresh, isOlder, type Module, printWarnings, warnIfTooOld } from '@builder-macro/modules'
import type { Plugin, ViteDevServer } from 'vite'
import { rollupBuilds } from './rollup-builds.ts'
import { rollupTransform, unlessKept } from './rollup-hooks.ts'
import { addEsbuildPlugin, optimizeDepsFor } from './vite-dependencies.ts'
import { surveyModules } from './vite-surveys.ts'

interface ModuleGraph<Node> {
  getModuleById(id: string): Node | undefined
  invalidateModule(module: Node): void
}

interface VitestContext {
  experimental_defineCacheKeyGenerator?(generate: (module: { sourceCode: string }) => false | undefined): void
}

/**
 * Watching a file is not enough in the dev server. If a module also imports a value from that file, Vite keeps
 * the module's old output; and a file that accepts its own updates passes none on.
 */
export function viteHooks(options: MacroOptions, createPlugin: () => Plugin): Partial<Plugin> {
  const dependenciesById = new Map<string, readonly string[]>()
  const lastWarned = new Map<string, string>()
  /** Vite 5 has none, and one module graph. */
  let hasEnvironments = false
  let server: ViteDevServer | undefined
  let isVitest = false
  const builds = rollupBuilds(options)
  const surveyed = surveyModules()

  function dependents<Node>(graph: ModuleGraph<Node>, file: string): Node[] {
    const changed = resolve(file)
    return [...dependenciesById]
      .filter(([, dependencies]) => dependencies.includes(changed))
      .flatMap(([id]) => graph.getModuleById(id) ?? [])
  }

  function withDependents<Node>(modules: Node[], graph: ModuleGraph<Node>, file: string) {
    const stale = dependents(graph, file)
    return stale.length > 0 ? [...new Set([...modules, ...stale])] : undefined
  }

  /** The browser's environment and the server's each transform a file that they share. */
  function isNew({ code, filename }: Module, warnings: readonly BuildWarning[]): boolean {
    const state = warnings.length > 0 ? JSON.stringify([code, warnings]) : ''
    const isChanged = lastWarned.get(filename) !== state
    lastWarned.set(filename, state)
    return isChanged
  }

  function toLog(warnings: readonly BuildWarning[], module: Module): readonly BuildWarning[] {
    if (!isNew(module, warnings)) return []
    if (!isVitest) return warnings
    // Older versions of Vitest keep only errors in Vite's log.
    printWarnings(warnings)
    return []
  }

  const vite: Partial<Plugin> & { configureVitest(context: VitestContext): void } = {
    config({ root = '' }) {
      // Only Vite 7 and later say which they are.
      const version = this?.meta?.viteVersion ?? versionOf('vite', resolve(root, 'package.json'))
      warnIfTooOld('Vite', version)
      // A build bundles workers with a plugin list of their own.
      const worker = { plugins: () => [{ ...createPlugin(), config: undefined }] }
      return version && isOlder(version, '5') ? {} : { worker }
    },
    configEnvironment() {
      hasEnvironments = true
      return { optimizeDeps: optimizeDepsFor(options, Boolean(this?.meta?.rolldownVersion)) }
    },
    configResolved({ command, optimizeDeps, plugins }) {
      isVitest = plugins.some(({ name }) => /^vitest\b/.test(name))
      builds.configResolved({ command })
      if (!hasEnvironments) addEsbuildPlugin(optimizeDeps, options)
    },
    buildStart(input) {
      builds.start(this, input.plugins)
    },
    // Before version 8, Vite's build is Rollup's.
    shouldTransformCachedModule: unlessKept(builds),
    configureServer(devServer) {
      server = devServer
    },
    watchChange(file) {
      if (!server) return
      for (const { id, files, hasChanged } of surveyed.revisit()) {
        dependenciesById.set(id, hasChanged ? [...files, resolve(file)] : files)
      }
      for (const { moduleGraph } of server.environments ? Object.values(server.environments) : [server]) {
        const graph: ModuleGraph<unknown> = moduleGraph
        for (const module of dependents(graph, file)) graph.invalidateModule(module)
      }
    },
    hotUpdate({ file, modules }) {
      return withDependents(modules, this.environment.moduleGraph, file)
    },
    // Vite 5's name for it. Later versions call only the other.
    handleHotUpdate: ({ file, modules, server }) => withDependents(modules, server.moduleGraph, file),
    // The key of Vitest's cache on disk knows nothing of imported types.
    configureVitest(context) {
      context.experimental_defineCacheKeyGenerator?.(({ sourceCode }) =>
        mentionsMacro(sourceCode) ? false : undefined,
      )
    },
  }

  const choose = (files: readonly string[], id: string) => {
    dependenciesById.set(id, files)
    return files
  }
  // `vitest run` has a server that watches nothing.
  const expandOutsideBuild: Expander = (...args) =>
    (server?.config.server.watch === null ? expandAfresh : surveyed.expand)(...args)
  const transform = rollupTransform(options, { choose, toLog, builds, expandOutsideBuild })
  return { enforce: 'pre', transform, ...vite }
}
