import {
  areSameDefinitions,
  createProjectMemory,
  type Expansion,
  type Grounds,
  type Links,
  type ProjectMemory,
  sharedResolver,
} from '@builder-macro/core'
import { once } from '@builder-macro/syntax'
import { type Expander, expandModule } from './expand-module.ts'

/** For a host that asks for every module again after an edit. One of these serves one set of options. */
export interface KeptExpansions {
  /** Call as a build starts. It forgets each expansion that an edit may have changed. */
  refresh(): void
  readonly expand: Expander
  /** For the projects of its builds. */
  readonly memory: ProjectMemory
  /** Tells a module's kept expansion from any other, even from one of another process. None for one that has links. */
  versionOf(id: string): string | undefined
}

interface Kept {
  readonly code: string
  readonly imported: Links['imported']
  readonly expansion: Expansion | null
  readonly files: readonly string[]
  readonly version: string | undefined
}

const NONE: Links['imported'] = new Map()

export function keepExpansions(): KeptExpansions {
  const kept = new Map<string, Kept>()
  /** A dev server that takes Rollup's plugins starts one build only, and asks again because something has changed. */
  const askedInThisBuild = new Set<string>()
  const ledger = once(() => sharedResolver().createLedger())
  const memory = createProjectMemory()
  const prefix = Math.random().toString(36).slice(2)
  let count = 0

  const expand: Expander = (id, module, options, watch) => {
    const known = askedInThisBuild.has(id) ? undefined : kept.get(id)
    askedInThisBuild.add(id)
    const { code, links } = module
    const imported = links?.imported ?? NONE
    if (known?.code === code && areSameDefinitions(known.imported, imported)) {
      watch?.([...known.files, ...(links?.files ?? [])], false)
      return known.expansion
    }
    kept.delete(id)
    let basis: { files: readonly string[]; grounds: Grounds } | undefined
    const made = expandModule(module, options, (files, hasFailed, grounds) => {
      watch?.(files, hasFailed)
      basis = { files, grounds }
    })
    if (!basis) return made
    // The copy has its map made, and so lets go of the file's tree.
    const expansion = made && { ...made }
    // Any file of the project may bear on its links, so the host must ask for them in each build.
    const version = links ? undefined : `${prefix}:${count++}`
    kept.set(id, { code, imported, expansion, files: basis.files, version })
    ledger().add(id, basis.grounds)
    return expansion
  }

  return {
    refresh() {
      askedInThisBuild.clear()
      memory.refresh()
      if (kept.size > 0) for (const id of ledger().takeStale()) kept.delete(id)
    },
    expand,
    memory,
    versionOf: (id) => kept.get(id)?.version,
  }
}
