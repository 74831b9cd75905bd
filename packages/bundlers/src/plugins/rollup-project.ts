// `inline: 'project'` for Rollup, Rolldown and Vite, which can be asked to resolve and to load a module.
import {
  createExpectationTest,
  createProject,
  type MacroOptions,
  type Project,
  type ProjectHost,
} from '@builder-macro/core'
import { outside, resolutionOf, unknownModule } from '@builder-macro/modules'
import type { ModuleInfo, PluginContext, ResolvedId } from 'rollup'

/** The key in a module's `meta` that holds what its links said of it. */
export const IS_AS_READ = 'builder.macro:is-as-read'

export interface RollupProjects {
  /** For `buildStart`. Until it is called, there is no project. */
  start(context: object): void
  of(context: object): Project | undefined
}

/** Vite may build several environments at once with one plugin. */
export function rollupProjects(options: MacroOptions): RollupProjects {
  const projects = new WeakMap<object, Project>()
  const keyOf = (context: object): object => (context as { environment?: object }).environment ?? projects
  return {
    start(context) {
      if (options.inline !== 'project') return
      projects.set(keyOf(context), createProject(hostFor(context as PluginContext), options))
    },
    of: (context) => projects.get(keyOf(context)),
  }
}

function hostFor(context: PluginContext): ProjectHost {
  const resolvedIds = new Map<string, ResolvedId>()
  const loads = new Map<string, Promise<Pick<ModuleInfo, 'code' | 'meta' | 'moduleSideEffects'> | undefined>>()
  const isAsExpected = createExpectationTest()

  // A module that fails is reported when the bundler comes to it by itself.
  const load = (id: string) => context.load(resolvedIds.get(id) ?? { id }).catch(() => undefined)

  return {
    async resolve(specifier, importer, syntax) {
      const asRequire = { kind: 'require-call', custom: { 'node-resolve': { isRequire: true } } }
      try {
        const resolved = await context.resolve(specifier, importer, syntax === 'require' ? asRequire : undefined)
        if (!resolved || resolved.external) return outside(resolved?.id ?? specifier)
        resolvedIds.set(resolved.id, resolved)
        return { ...resolutionOf(resolved.id), isDroppable: resolved.moduleSideEffects === false }
      } catch {
        return unknownModule(specifier)
      }
    },
    async confirm(step) {
      const { id } = step.to
      if (!loads.has(id)) loads.set(id, load(id))
      const module = await loads.get(id)
      if (!module) return false
      const isDroppable = module.moduleSideEffects === false
      return isAsExpected(step, { code: module.code ?? '', isAsRead: module.meta[IS_AS_READ] === true, isDroppable })
    },
  }
}
