// Asks Rollup, Rolldown or Vite where an import leads, from within a transform.
import type { Resolution } from '@builder-macro/core'
import { outside, resolutionOf, unknownModule } from '@builder-macro/modules'
import type { PluginContext, ResolvedId } from 'rollup'

export interface Answer {
  readonly resolution: Resolution
  readonly resolved?: ResolvedId
}

export interface RollupResolver {
  /** Never waits for a transform for good, and so may be wrong where a package has conditions. */
  soon(specifier: string, importer: string, syntax: 'import' | 'require'): Promise<Answer>
  /** Only for a module that does not lead back to a file that waits for the answer. */
  exactly(specifier: string, importer: string): Promise<Answer>
}

const AS_REQUIRE = { kind: 'require-call', custom: { 'node-resolve': { isRequire: true } } }
const PATIENCE_MS = 1000

/**
 * To resolve an import, `@rollup/plugin-commonjs` loads its module, which in a cycle waits for the transform that asked.
 * It leaves a `require` alone, and for a path the two mean the same.
 */
export function rollupResolver(context: PluginContext, hasCommonJsPlugin: boolean): RollupResolver {
  const imports = new Map<string, Promise<Answer>>()

  async function ask(specifier: string, importer: string, options?: typeof AS_REQUIRE): Promise<Answer> {
    try {
      const resolved = await context.resolve(specifier, importer, options)
      if (!resolved || resolved.external) return { resolution: outside(resolved?.id ?? specifier) }
      return {
        resolved,
        resolution: { ...resolutionOf(resolved.id), isDroppable: resolved.moduleSideEffects === false },
      }
    } catch {
      return { resolution: unknownModule(specifier) }
    }
  }

  function exactly(specifier: string, importer: string): Promise<Answer> {
    const key = `${specifier}\0${importer}`
    const answer = imports.get(key) ?? ask(specifier, importer)
    imports.set(key, answer)
    return answer
  }

  function soon(specifier: string, importer: string, syntax: 'import' | 'require'): Promise<Answer> {
    if (syntax === 'require' || (hasCommonJsPlugin && specifier.startsWith('.')))
      return ask(specifier, importer, AS_REQUIRE)
    if (!hasCommonJsPlugin) return exactly(specifier, importer)
    return new Promise((settle) => {
      const timer = setTimeout(async () => {
        const answer = await ask(specifier, importer, AS_REQUIRE)
        settle(answer.resolved ? answer : { resolution: unknownModule(specifier) })
      }, PATIENCE_MS)
      exactly(specifier, importer).then((answer) => {
        clearTimeout(timer)
        settle(answer)
      })
    })
  }

  return { soon, exactly }
}
