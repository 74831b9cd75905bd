// A chain that runs before its definition has must go on throwing. Across files, only an import cycle lets it.
import { type Mention, remember } from '@builder-macro/resolver'
import type { Resolution } from './contract.ts'
import type { Modules } from './modules.ts'
import { eagerImportsIn } from './scan.ts'

export interface Importer {
  readonly filename: string
  readonly code: string
}

export interface ImportGraph {
  /** Whether all that the import leads to has run before any of the importer's code can. It adds to `searched`. */
  runsFirst(specifier: string, importer: Importer, searched: Set<string>): Promise<boolean>
  /** A module that has been searched, and all that it leads to. */
  closureOf(filename: string): ReadonlySet<string>
}

/** The project's modules that one imports. `undefined` if they are not all known. */
type Targets = readonly string[] | undefined

/**
 * Imports run in order, and each to its end unless it is under way already. So it is enough that neither this import
 * nor an earlier one leads back. A top-level `await` lets the later ones overtake it, and then they count too.
 */
export function createImportGraph(modules: Modules): ImportGraph {
  const pending = new Map<string, Promise<unknown>>()
  const known = new Map<string, { readonly targets: Targets; readonly mayAwait: boolean }>()

  async function targetsOf(mentions: readonly Mention[] | undefined, importer: string): Promise<Targets> {
    if (!mentions) return undefined
    const all = await Promise.all(mentions.map(({ specifier, syntax }) => modules.resolve(specifier, importer, syntax)))
    const isOwn = ({ kind }: Resolution): boolean => kind !== 'leaf'
    return all.some(({ kind }) => kind === 'unknown') ? undefined : all.filter(isOwn).map(({ id }) => id)
  }

  function learn(filename: string): Promise<unknown> {
    return remember(pending, filename, async () => {
      const code = modules.read(filename)?.code
      const targets = code === undefined ? undefined : await targetsOf(eagerImportsIn(code), filename)
      known.set(filename, { targets, mayAwait: /\bawait\b/.test(code ?? '') })
    })
  }

  /** The modules that the imports lead to, or `undefined` if the importer may be among them. */
  async function reachedBy(mentions: readonly Mention[], importer: string, searched: Set<string>) {
    const first = await targetsOf(mentions, importer)
    if (!first) return undefined
    const reached = new Set(first)
    for (let level = [...reached]; level.length > 0; ) {
      if (reached.has(importer)) return undefined
      await Promise.all(level.filter((filename) => !known.has(filename)).map(learn))
      const next: string[] = []
      for (const filename of level) {
        searched.add(filename)
        const targets = known.get(filename)?.targets
        if (!targets) return undefined
        for (const target of targets) if (reached.size < reached.add(target).size) next.push(target)
      }
      level = next
    }
    return [...reached]
  }

  async function runsFirst(specifier: string, { filename, code }: Importer, searched: Set<string>): Promise<boolean> {
    const mentions = eagerImportsIn(code)
    if (!mentions) return false
    // The last, since an earlier one may stand in a comment. A component's blocks run in an order of their own.
    const last = code.includes('</script')
      ? mentions.length - 1
      : mentions.findLastIndex((each) => each.specifier === specifier)
    const reached = last < 0 ? undefined : await reachedBy(mentions.slice(0, last + 1), filename, searched)
    if (!reached) return false
    if (last === mentions.length - 1 || !reached.some((each) => known.get(each)?.mayAwait)) return true
    return (await reachedBy(mentions, filename, searched)) !== undefined
  }

  function closureOf(filename: string): ReadonlySet<string> {
    const closure = new Set([filename])
    for (const each of closure) for (const target of known.get(each)?.targets ?? []) closure.add(target)
    return closure
  }

  return { runsFirst, closureOf }
}
