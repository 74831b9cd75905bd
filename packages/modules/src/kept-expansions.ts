import { type Expansion, type Grounds, sharedResolver } from '@builder-macro/core'
import { once } from '@builder-macro/syntax'
import { type Expander, expandModule } from './expand-module.ts'

/** For a host that asks for every module again after an edit. One of these serves one set of options. */
export interface KeptExpansions {
  /** Call as a build starts. It forgets each expansion that an edit may have changed. */
  refresh(): void
  readonly expand: Expander
  /** Tells a module's kept expansion from any other, even from one of another process. */
  versionOf(id: string): string | undefined
}

interface Kept {
  readonly code: string
  readonly expansion: Expansion
  readonly files: readonly string[]
  readonly version: string
}

export function keepExpansions(): KeptExpansions {
  const kept = new Map<string, Kept>()
  /** A dev server that takes Rollup's plugins starts one build only, and asks again because something has changed. */
  const askedInThisBuild = new Set<string>()
  const ledger = once(() => sharedResolver().createLedger())
  const prefix = Math.random().toString(36).slice(2)
  let count = 0

  const expand: Expander = (id, module, options, watch) => {
    const known = askedInThisBuild.has(id) ? undefined : kept.get(id)
    askedInThisBuild.add(id)
    // With links, any file of the project may bear on the result.
    if (known?.code === module.code && !module.links) {
      watch?.(known.files, false)
      return known.expansion
    }
    kept.delete(id)
    let basis: { files: readonly string[]; grounds: Grounds } | undefined
    const made = expandModule(module, options, (files, hasFailed, grounds) => {
      watch?.(files, hasFailed)
      basis = { files, grounds }
    })
    if (!made || module.links || !basis) return made
    // The copy has its map made, and so lets go of the file's tree.
    const expansion = { ...made }
    kept.set(id, { code: module.code, expansion, files: basis.files, version: `${prefix}:${count++}` })
    ledger().add(id, basis.grounds)
    return expansion
  }

  return {
    refresh() {
      askedInThisBuild.clear()
      if (kept.size > 0) for (const id of ledger().takeStale()) kept.delete(id)
    },
    expand,
    versionOf: (id) => kept.get(id)?.version,
  }
}
