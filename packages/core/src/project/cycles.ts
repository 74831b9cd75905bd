// A chain that runs before its definition has must go on throwing. Across files, only an import cycle lets it.
import { type Mention, remember } from '@builder-macro/resolver'
import type { ProjectHost, Step } from './contract.ts'
import type { Way } from './follow.ts'
import { createImportGraph, type Pruned, type Reach } from './import-graph.ts'
import type { Modules, ProjectModule } from './modules.ts'
import { mayExportHoisted } from './scan.ts'

export type Importer = Pick<ProjectModule, 'filename' | 'code' | 'eagerImports'>

/** The way's steps with all that they must be for the definition to run first, if it can. It adds to `searches`. */
export type CycleTest = (way: Way, importer: Importer, searches: Reach[]) => Promise<readonly Step[] | undefined>

export function createCycleTest(modules: Modules, host: ProjectHost): CycleTest {
  const graph = createImportGraph(modules)
  const prunings = new Map<ProjectModule, Pruned | undefined>()

  function pruningOf(module: ProjectModule): Pruned | undefined {
    const { filename } = module
    const all = module.eagerImports()
    const imports = module.valueImports()
    return imports && imports.length !== all?.length && host.dropsTypeImports?.(filename)
      ? { filename, imports }
      : undefined
  }

  return async ({ steps, module }, importer, searches) => {
    /** A constant that copies an import is as much at risk in a cycle as the chain is. */
    async function isReadyInTime(pruned?: Pruned): Promise<boolean> {
      for (const [index, { specifier, importer: filename }] of steps.entries()) {
        const before = steps[index - 1]?.expects
        if (before && !(before.kind === 're-export' && before.of.kind === 'import' && before.of.isCopy)) continue
        const search = async (imports: readonly Mention[]): Promise<Reach> => {
          const reach = await graph.reachOf(imports, filename, pruned)
          searches.push(reach)
          return reach
        }
        const user = before ? modules.read(filename) : importer
        if (!user || !(await runsFirst(specifier, user, search))) return false
      }
      return true
    }

    if (await isReadyInTime()) return steps
    const pruned = remember(prunings, module, () => pruningOf(module))
    if (!pruned || !(await isReadyInTime(pruned))) return undefined
    const importsOnly = pruned.imports.map(({ specifier }) => specifier)
    return steps.map((step) => (step === steps.at(-1) ? { ...step, importsOnly } : step))
  }
}

/**
 * Whether all that the import leads to has run before any of the importer's code can.
 *
 * Imports run in order, and each to its end unless it is under way already. So it is enough that this import does not
 * lead back, unless another can call a hoisted function first: an earlier one, or a later one past a top-level `await`.
 */
async function runsFirst(
  specifier: string,
  { code, eagerImports }: Importer,
  search: (imports: readonly Mention[]) => Promise<Reach>,
): Promise<boolean> {
  const mentions = eagerImports()
  const own = mentions?.filter((each) => each.specifier === specifier)
  if (!mentions || !own?.length) return false
  // A component's blocks run in an order of their own.
  if (code.includes('</script')) return (await search(mentions)).isClosed
  if (!mayExportHoisted(code)) return (await search(own)).isClosed
  // The last, since an earlier one may stand in a comment.
  const count = mentions.findLastIndex((each) => each.specifier === specifier) + 1
  const { isClosed, searched } = await search(mentions.slice(0, count))
  if (!isClosed || count === mentions.length || !searched.some(({ mayAwait }) => mayAwait)) return isClosed
  return (await search(mentions)).isClosed
}
