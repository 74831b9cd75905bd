// Once nothing uses its exports, a bundler drops a module that is said to have no side effects, and its imports with it.
import { isBuiltin } from 'node:module'
import { isAbsolute, posix } from 'node:path'
import { remember } from '@builder-macro/resolver'
import type { Resolution, Step } from './contract.ts'
import type { Modules, ProjectModule } from './modules.ts'

export interface Loss {
  readonly hasEffects: boolean
  /** Those that decided it. */
  readonly manifests: ReadonlySet<string>
}

const ONLY_DATA = /\.(json5?|ya?ml|toml|txt|d\.[cm]?ts)$|\?raw$/
const GLOB_SYNTAX = /\[.*?\]|\{.*\}|[*?]|\//

/** Returns a search of what would go with a step's module. It serves one build. */
export function createLossFinder(modules: Modules): (step: Step) => Promise<Loss> {
  const losses = new Map<string, Promise<Loss>>()

  function isSaidToBeFree({ id, isDroppable }: Resolution, manifests: Set<string>): boolean {
    const manifest = isAbsolute(id) ? modules.disk.manifestOf(id) : undefined
    if (manifest) manifests.add(manifest.path)
    if (isDroppable || manifest?.sideEffects === false) return true
    const path = id.replaceAll('\\', '/')
    return Array.isArray(manifest?.sideEffects) && !manifest.sideEffects.some((pattern) => mayMatch(pattern, path))
  }

  async function importsOf(filename: string, only?: readonly string[]): Promise<Resolution[] | undefined> {
    const mentions = modules
      .read(filename)
      ?.eagerImports()
      ?.filter(({ specifier }) => only?.includes(specifier) ?? true)
    return (
      mentions && Promise.all(mentions.map(({ specifier, syntax }) => modules.resolve(specifier, filename, syntax)))
    )
  }

  async function importsEffects({ to, expects, importsOnly }: Step, manifests: Set<string>): Promise<boolean> {
    const reached = new Set([to.id])
    for (const filename of reached) {
      const imports = await importsOf(filename, filename === to.id ? importsOnly : undefined)
      if (!imports) return true
      for (const each of imports) {
        if (reached.has(each.id) || isBuiltin(each.id) || ONLY_DATA.test(each.id)) continue
        const isFree = isSaidToBeFree(each, manifests)
        // What else a barrel offers is dropped or kept whatever becomes of the chain.
        if (isFree && (each.kind === 'leaf' || expects?.kind !== 'definition')) continue
        const module = each.kind === 'script' ? modules.read(each.id) : undefined
        if (!module || (isFree ? actsThoughFree(module) : module.hasEffects())) return true
        reached.add(each.id)
      }
    }
    return false
  }

  return (step) =>
    remember(losses, `${step.expects?.kind === 'definition'} ${step.importsOnly} ${step.to.id}`, async () => {
      const manifests = new Set<string>()
      return { hasEffects: await importsEffects(step, manifests), manifests }
    })
}

/** Its word is taken for what its declarations call, unless that may be another module's, such as a counter. */
function actsThoughFree(module: ProjectModule): boolean {
  return module.eagerImports()?.length === 0 ? module.hasActingStatements() : module.hasEffects()
}

/** Bundlers read these patterns in ways of their own, but all need the path to hold each literal part. */
function mayMatch(pattern: unknown, path: string): boolean {
  if (typeof pattern !== 'string' || /[!(\\]/.test(pattern)) return true
  return posix
    .normalize(pattern)
    .split(GLOB_SYNTAX)
    .every((part) => path.includes(part))
}
