import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { type BuildWarning, type MacroOptions, mentionsMacro } from '@builder-macro/core'
import type { Module } from '@builder-macro/modules'
import type { UnpluginOptions } from 'unplugin'
import type { EnvironmentModuleGraph, Plugin, ViteDevServer } from 'vite'
import { rollupTransform } from './rollup-hooks.ts'

interface VitestContext {
  experimental_defineCacheKeyGenerator?(generate: (module: { sourceCode: string }) => false | undefined): void
}

/**
 * Watching a file is not enough in the dev server. If a module also imports a value from that file, Vite keeps
 * the module's old output; and a file that accepts its own updates passes none on.
 */
export function viteHooks(options: MacroOptions, createPlugin: () => Plugin): Partial<UnpluginOptions> {
  const dependenciesById = new Map<string, readonly string[]>()
  const lastWarned = new Map<string, string>()
  let server: ViteDevServer | undefined

  function dependents(graph: EnvironmentModuleGraph, file: string) {
    const changed = resolve(file)
    return [...dependenciesById]
      .filter(([, dependencies]) => dependencies.includes(changed))
      .flatMap(([id]) => graph.getModuleById(id) ?? [])
  }

  /** The browser's environment and the server's each transform a file that they share. */
  function isNew({ code, filename }: Module, warnings: readonly BuildWarning[]): boolean {
    const state = warnings.length > 0 ? JSON.stringify([code, warnings]) : ''
    const isChanged = lastWarned.get(filename) !== state
    lastWarned.set(filename, state)
    return isChanged
  }

  const vite: Partial<Plugin> & { configureVitest(context: VitestContext): void } = {
    // A build bundles workers with a plugin list of their own.
    config: () => ({ worker: { plugins: () => [{ ...createPlugin(), config: undefined }] } }),
    configureServer(devServer) {
      server = devServer
    },
    watchChange(file) {
      for (const { moduleGraph } of Object.values(server?.environments ?? {})) {
        for (const module of dependents(moduleGraph, file)) moduleGraph.invalidateModule(module)
      }
    },
    hotUpdate({ file, modules }) {
      const stale = dependents(this.environment.moduleGraph, file)
      return stale.length > 0 ? [...new Set([...modules, ...stale])] : undefined
    },
    // The key of Vitest's cache on disk knows nothing of imported types.
    configureVitest(context) {
      context.experimental_defineCacheKeyGenerator?.(({ sourceCode }) =>
        mentionsMacro(sourceCode) ? false : undefined,
      )
    },
  }

  const transform = rollupTransform(
    options,
    (files, id) => {
      dependenciesById.set(id, files)
      // The dev server treats a watched file as an import, and fails if it is not there.
      return server ? files.filter(existsSync) : files
    },
    isNew,
  )
  return { transform, vite }
}
