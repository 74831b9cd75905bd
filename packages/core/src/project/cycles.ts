// A chain that runs before its definition has must go on throwing. Across files, only an import cycle lets it.
import type { Mention } from '@builder-macro/resolver'
import type { ImportGraph, Reach } from './import-graph.ts'
import type { ProjectModule } from './modules.ts'
import { mayExportHoisted } from './scan.ts'

export type Importer = Pick<ProjectModule, 'filename' | 'code' | 'eagerImports'>

/**
 * Whether all that the import leads to has run before any of the importer's code can. It adds to `searches`.
 *
 * Imports run in order, and each to its end unless it is under way already. So it is enough that this import does not
 * lead back, unless another can call a hoisted function first: an earlier one, or a later one past a top-level `await`.
 */
export async function runsFirst(
  specifier: string,
  { filename, code, eagerImports }: Importer,
  graph: ImportGraph,
  searches: Reach[],
): Promise<boolean> {
  async function search(imports: readonly Mention[]): Promise<Reach> {
    const reach = await graph.reachOf(imports, filename)
    searches.push(reach)
    return reach
  }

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
