// `inline: 'project'` for Rollup, Rolldown and Vite, which can be asked to resolve and to load a module.
import { isBuiltin } from 'node:module'
import { type BuiltModule, createExpectationTest, type ProjectHost, type Step } from '@builder-macro/core'
import type { PluginContext, ResolvedId } from 'rollup'
import { rollupResolver } from './rollup-resolve.ts'

export type Plugins = readonly { readonly name: string }[]

/** The key in a module's `meta` that holds what its links said of it. */
export const IS_AS_READ = 'builder.macro:is-as-read'

interface Loaded extends BuiltModule {
  readonly isDroppable: boolean
  readonly importedIds: readonly string[]
}

export function hostFor(context: PluginContext, plugins: Plugins): ProjectHost {
  const hasCommonJsPlugin = plugins.some(({ name }) => name === 'commonjs')
  const resolver = rollupResolver(context, hasCommonJsPlugin)
  const modules = new Map<string, Promise<Loaded | undefined>>()
  const isAsExpected = createExpectationTest()

  async function load(resolved: ResolvedId): Promise<Loaded | undefined> {
    try {
      const { code, meta, moduleSideEffects, importedIds } = await context.load(resolved)
      return {
        code: code ?? '',
        isAsRead: meta[IS_AS_READ] === true,
        isDroppable: moduleSideEffects === false,
        importedIds,
      }
    } catch {
      // It is reported when the bundler comes to the module by itself.
      return undefined
    }
  }

  /** Rolldown shows a module's code before it strips the types, but knows its imports by then, as Rollup does not. */
  async function holds({ importsOnly, ...step }: Step, module: Loaded): Promise<boolean> {
    if (!importsOnly || !('rolldownVersion' in context.meta)) return isAsExpected({ ...step, importsOnly }, module)
    const answers = await Promise.all(importsOnly.map((specifier) => resolver.exactly(specifier, step.to.id)))
    const isAllowed = (id: string): boolean => isBuiltin(id) || answers.some(({ resolution }) => resolution.id === id)
    return module.importedIds.every(isAllowed) && isAsExpected(step, module)
  }

  return {
    isOneOff: !context.meta.watchMode,
    loadsWhatItResolves: hasCommonJsPlugin,
    resolve: async (specifier, importer, syntax) => (await resolver.soon(specifier, importer, syntax)).resolution,
    dropsTypeImports: () => true,
    async confirm(step) {
      const { resolved } = await resolver.exactly(step.specifier, step.importer)
      if (resolved?.id !== step.to.id) return undefined
      if (!modules.has(resolved.id)) modules.set(resolved.id, load(resolved))
      const module = await modules.get(resolved.id)
      return module && (await holds(step, module)) ? module : undefined
    },
  }
}
