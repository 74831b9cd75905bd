import type { Node } from '@babel/types'
import { childPath, type Declared, type Path, type Scopes } from '@builder-macro/syntax'
import { remember } from '../../memo.ts'
import { decline } from '../context.ts'
import { type ExportTable, isModule, nameOf, readExports } from './export-table.ts'
import type { Loader } from './loader.ts'

export interface ExportCaches {
  readonly scopes: Scopes
  readonly exports: WeakMap<Node, ExportTable>
}

/** What one module or namespace says itself. It may be made of several containers. */
export class ModuleReader {
  readonly loader: Loader
  readonly #caches: ExportCaches
  readonly #modules = new Map<Node, boolean>()

  constructor(loader: Loader, caches: ExportCaches) {
    this.loader = loader
    this.#caches = caches
  }

  isModule(program: Path): boolean {
    return remember(this.#modules, program.node, () => isModule(this.loader.fileOf(program)))
  }

  tableOf(container: Path): ExportTable {
    const { exports, scopes } = this.#caches
    return remember(exports, container.node, () => readExports(container, this.loader.fileOf(container), scopes))
  }

  declaredIn(containers: readonly Path[], name: string): Declared[] {
    return containers.flatMap((container) => this.tableOf(container).named.get(name) ?? [])
  }

  assignedIn(containers: readonly Path[]): Path | undefined {
    return containers.map((container) => this.tableOf(container).assigned).find(Boolean)
  }

  /** The module that an import or export statement names, if it names one. */
  sourceOf(statement: Path): readonly Path[] | undefined {
    const { node } = statement
    if (!('source' in node) || node.source?.type !== 'StringLiteral') return undefined
    const attributes = 'attributes' in node ? node.attributes : undefined
    if (attributes?.some(({ key }) => nameOf(key) === 'resolution-mode')) decline(this.loader, statement)
    return this.loader.moduleOf(childPath(statement, node.source), 'import')
  }
}
