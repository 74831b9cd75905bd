import type { Node } from '@babel/types'
import { childPath, type Declared, type Path, type Scopes } from '@builder-macro/syntax'
import { ResolveError } from '../../contract.ts'
import { Decline } from '../../errors.ts'
import { remember } from '../../memo.ts'
import { decline } from '../context.ts'
import { type ExportTable, isModule, nameOf, readExports } from './export-table.ts'
import type { Loader } from './loader.ts'

export interface Found {
  readonly declared: readonly Declared[]
  /** The name in the module where the search ended. */
  readonly name: string
}

export interface ExportCaches {
  readonly scopes: Scopes
  readonly exports: WeakMap<Node, ExportTable>
}

interface Lead {
  readonly name: string
  containers(): readonly Path[]
}

export function isContainer({ node }: Path): boolean {
  return node.type === 'Program' || node.type === 'TSModuleDeclaration'
}

/** Searches modules and namespaces for what they export. */
export class ExportSearch {
  readonly #loader: Loader
  readonly #caches: ExportCaches
  readonly #onFound: (path: Path, name: string) => void
  readonly #modules = new Map<Node, boolean>()

  constructor(loader: Loader, caches: ExportCaches, onFound: (path: Path, name: string) => void) {
    this.#loader = loader
    this.#caches = caches
    this.#onFound = onFound
  }

  isModule(program: Path): boolean {
    return remember(this.#modules, program.node, () => isModule(this.#loader.fileOf(program)))
  }

  declaredIn(containers: readonly Path[], name: string): Declared[] {
    return containers.flatMap((container) => this.#tableOf(container).named.get(name) ?? [])
  }

  assignedIn(containers: readonly Path[]): Path | undefined {
    return containers.map((container) => this.#tableOf(container).assigned).find(Boolean)
  }

  /** The module that an import or export statement names, if it names one. */
  sourceOf(statement: Path): readonly Path[] | undefined {
    const { node } = statement
    if (!('source' in node) || node.source?.type !== 'StringLiteral') return undefined
    const attributes = 'attributes' in node ? node.attributes : undefined
    if (attributes?.some(({ key }) => nameOf(key) === 'resolution-mode')) decline(this.#loader, statement)
    return this.#loader.moduleOf(childPath(statement, node.source), 'import')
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

      const declared = this.declaredIn(containers, name)
      const [first] = declared
      if (!first) {
        pending.push(...this.#leadsFrom(containers, name, namespacesOf).reverse())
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

  #leadsFrom(containers: readonly Path[], name: string, namespacesOf: (assigned: Path) => readonly Path[]): Lead[] {
    const assigned = this.assignedIn(containers)
    if (assigned) return [{ name, containers: () => namespacesOf(assigned) }]
    if (name === 'default') return []
    const stars = containers.flatMap((container) => this.#tableOf(container).stars)
    return stars.map((star) => ({ name, containers: () => this.sourceOf(star) ?? [] }))
  }

  /** `export { a as b } from 'x'`. A default or a CommonJS export needs more than a search, so it is not taken here. */
  #forwarded({ node, parent }: Path): Lead | undefined {
    if (node.type !== 'ExportSpecifier' || nameOf(node.local) === 'default') return undefined
    const module = this.sourceOf(parent as Path)
    return module && !this.assignedIn(module) ? { name: nameOf(node.local), containers: () => module } : undefined
  }

  #tableOf(container: Path): ExportTable {
    const { exports, scopes } = this.#caches
    return remember(exports, container.node, () => readExports(container, this.#loader.fileOf(container), scopes))
  }
}

export function isBrokenModule(error: unknown): boolean {
  return error instanceof Decline || (error instanceof ResolveError && error.code !== 'limit-exceeded')
}
