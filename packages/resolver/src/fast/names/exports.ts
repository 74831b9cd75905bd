import type { Node } from '@babel/types'
import type { Declared, Path } from '@builder-macro/syntax'
import { isBrokenModule } from '../../errors.ts'
import { remember } from '../../memo.ts'
import type { Barrels } from './barrels.ts'
import { nameOf } from './export-table.ts'
import type { ModuleReader } from './module-reader.ts'

export interface Found {
  readonly declared: readonly Declared[]
  /** The name in the module where the search ended. */
  readonly name: string
}

interface Lead {
  readonly name: string
  containers(): readonly Path[]
  /** The barrel around it has been asked for a shortcut already. */
  readonly isStar?: boolean
}

export function isContainer({ node }: Path): boolean {
  return node.type === 'Program' || node.type === 'TSModuleDeclaration'
}

/** Searches modules and namespaces for what they export. */
export class ExportSearch {
  readonly #reader: ModuleReader
  readonly #barrels: Barrels
  readonly #onFound: (path: Path, name: string) => void

  constructor(reader: ModuleReader, barrels: Barrels, onFound: (path: Path, name: string) => void) {
    this.#reader = reader
    this.#barrels = barrels
    this.#onFound = onFound
  }

  /**
   * A module's own export wins over those of its `export *`. A broken `export *` matters only if no other has the name.
   * It uses no recursion, as barrels can be thousands deep.
   */
  find(start: readonly Path[], wanted: string, namespacesOf: (assigned: Path) => readonly Path[]): Found | undefined {
    const visited = new Map<Node, Set<string>>()
    const pending: Lead[] = [{ name: wanted, containers: () => start }]
    let failure: unknown
    for (let lead = pending.pop(); lead; lead = pending.pop()) {
      const { name } = lead
      let containers: readonly Path[]
      try {
        containers = lead.containers().filter(isContainer)
      } catch (error) {
        if (!isBrokenModule(error)) throw error
        failure ??= error
        continue
      }
      const seen = containers[0] && remember(visited, containers[0].node, () => new Set<string>())
      if (!seen || seen.has(name)) continue
      seen.add(name)

      const declared = this.#reader.declaredIn(containers, name)
      const [first] = declared
      if (!first) {
        pending.push(...this.#leadsFrom(containers, lead, namespacesOf).reverse())
        continue
      }
      this.#onFound(first.path, name)
      const forwarded = declared.length === 1 ? this.#forwarded(first.path) : undefined
      if (!forwarded) return { declared, name }
      pending.splice(0, pending.length, forwarded)
      failure = undefined
    }
    if (failure) throw failure
    return undefined
  }

  #leadsFrom(
    containers: readonly Path[],
    { name, isStar }: Lead,
    namespacesOf: (assigned: Path) => readonly Path[],
  ): Lead[] {
    const assigned = this.#reader.assignedIn(containers)
    if (assigned) return [{ name, containers: () => namespacesOf(assigned) }]
    if (name === 'default') return []
    const tables = containers.map((container) => this.#reader.tableOf(container))
    const isBarrel = tables.some(({ stars }) => stars.length > 0)
    const shortcut = isBarrel && !isStar ? this.#barrels.shortcut(containers, name) : undefined
    if (shortcut) return [{ name, containers: () => shortcut }]
    const stars = tables.flatMap((table) => table.stars)
    return stars.map((star) => ({ name, isStar: true, containers: () => this.#reader.sourceOf(star) ?? [] }))
  }

  /** `export { a as b } from 'x'`. A default or a CommonJS export needs more than a search, so it is not taken here. */
  #forwarded({ node, parent }: Path): Lead | undefined {
    if (node.type !== 'ExportSpecifier' || nameOf(node.local) === 'default') return undefined
    const module = this.#reader.sourceOf(parent as Path)
    return module && !this.#reader.assignedIn(module)
      ? { name: nameOf(node.local), containers: () => module }
      : undefined
  }
}
