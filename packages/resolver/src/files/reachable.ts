import { remember } from '../memo.ts'

const NONE: ReadonlySet<string> = new Set()

interface Graph {
  isWanted(node: string): boolean
  targetsOf(node: string): readonly string[]
}

/** The wanted nodes that each node of a graph leads to. However many roots are asked about, a node is visited once. */
export class Reachable {
  readonly #wanted = new Map<string, ReadonlySet<string>>()

  from(roots: Iterable<string>, graph: Graph): Set<string> {
    const starts = [...roots]
    this.#explore(starts, graph)
    const found = new Set<string>()
    for (const root of starts) for (const wanted of this.#wanted.get(root) ?? NONE) found.add(wanted)
    return found
  }

  /** What is known of a node is complete, so only new nodes can gain anything. */
  #explore(roots: readonly string[], graph: Graph): void {
    const fresh = new Set(roots.filter((root) => !this.#wanted.has(root)))
    const importers = new Map<string, string[]>()
    const gains: [node: string, wanted: string][] = []
    for (const node of fresh) {
      if (graph.isWanted(node)) gains.push([node, node])
      for (const target of graph.targetsOf(node)) {
        const known = this.#wanted.get(target)
        for (const wanted of known ?? NONE) gains.push([node, wanted])
        if (known) continue
        fresh.add(target)
        remember(importers, target, () => []).push(node)
      }
    }
    const found = new Map<string, Set<string>>()
    for (let gain = gains.pop(); gain; gain = gains.pop()) {
      const [node, wanted] = gain
      const own = remember(found, node, () => new Set())
      if (own.has(wanted)) continue
      own.add(wanted)
      for (const importer of importers.get(node) ?? []) gains.push([importer, wanted])
    }
    for (const node of fresh) this.#wanted.set(node, found.get(node) ?? NONE)
  }
}
