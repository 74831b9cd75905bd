import { once } from '@builder-macro/syntax'
import { remember } from '../memo.ts'
import { type LinkCaches, Links } from './links.ts'
import type { Locator } from './modules.ts'
import { isInPackage, isSourceFile } from './paths.ts'
import type { Workspace } from './workspace.ts'

/** `project` stops at the entry files of the packages that the expanded file imports. `program` goes on through all. */
export type Extent = 'project' | 'program'

/** The files that `tsc` would read together with the expanded one. */
export interface Reach {
  /** Those that may hold a `declare module` block. */
  declaringFiles(extent: Extent): readonly string[]
  /** Whether the config includes it. Any other file may have been reached through an import in a comment. */
  isIncluded(filename: string): boolean
  /** Whether an installed file imports another, however indirectly. */
  leadsTo(from: string, to: string): boolean
}

export function openReach(workspace: Workspace, locator: Locator, caches: LinkCaches): Reach {
  const home = workspace.home.filename
  const declaring = new Map<Extent, string[]>()
  const closures = new Map<string, Set<string>>()
  // A component belongs to the project around it, though `tsc` does not count it as included.
  const included = once(() =>
    !isSourceFile(home) || workspace.readableConfig()?.covers(home) ? workspace.includedFiles() : [],
  )
  const links = once(() => new Links(workspace, locator, caches, included()))

  function closureOf(roots: readonly string[], extent: Extent): Set<string> {
    const reached = new Set(roots)
    for (const filename of reached) {
      for (const target of links().of(filename).targets) {
        if (extent === 'program' || filename === home || !isInPackage(target)) reached.add(target)
      }
    }
    return reached
  }

  function search(extent: Extent): string[] {
    const automatic = [...links().automatic()].filter((filename) => extent === 'program' || !isInPackage(filename))
    const reached = closureOf([home, ...included(), ...automatic], extent)
    return [...reached].filter((filename) => links().of(filename).declaresModule)
  }

  return {
    declaringFiles: (extent) => remember(declaring, extent, () => search(extent)),
    isIncluded: (filename) => included().includes(filename),
    leadsTo: (from, to) => remember(closures, from, () => closureOf([from], 'program')).has(to),
  }
}
