// Which of the project's modules each one leads to, learned as far as it is asked.
import { type Mention, remember } from '@builder-macro/resolver'
import type { Modules } from './modules.ts'

export interface Vertex {
  readonly filename: string
  readonly index: number
  /** Absent until it has been learned. */
  targets?: readonly Vertex[] | 'unknown'
  mayAwait?: boolean
}

export interface Reach {
  /** The modules that were looked into. */
  readonly searched: readonly Vertex[]
  /** They are all that the imports lead to, and the importer is not among them. */
  readonly isClosed: boolean
}

/** A module that is taken to have no other imports than these. */
export interface Pruned {
  readonly filename: string
  readonly imports: readonly Mention[]
}

export interface ImportGraph {
  reachOf(imports: readonly Mention[], importer: string, pruned?: Pruned): Promise<Reach>
}

/** Many files search the same modules, so a step through one that is known costs no lookup and no promise. */
export function createImportGraph(modules: Modules): ImportGraph {
  const vertices = new Map<string, Vertex>()
  const lessons = new Map<Vertex, Promise<void>>()
  const vertexOf = (filename: string): Vertex =>
    remember(vertices, filename, () => ({ filename, index: vertices.size }))

  async function targetsOf(mentions: readonly Mention[], importer: string): Promise<Vertex[] | 'unknown'> {
    const all = await Promise.all(mentions.map(({ specifier, syntax }) => modules.resolve(specifier, importer, syntax)))
    if (all.some(({ kind }) => kind === 'unknown')) return 'unknown'
    return all.filter(({ kind }) => kind !== 'leaf').map(({ id }) => vertexOf(id))
  }

  async function learn(vertex: Vertex): Promise<void> {
    const module = modules.read(vertex.filename)
    const mentions = module?.eagerImports()
    vertex.mayAwait = /\bawait\b/.test(module?.code ?? '')
    vertex.targets = mentions ? await targetsOf(mentions, vertex.filename) : 'unknown'
  }

  async function reachOf(imports: readonly Mention[], importer: string, pruned?: Pruned): Promise<Reach> {
    const first = await targetsOf(imports, importer)
    const prunedTargets = pruned && (await targetsOf(pruned.imports, pruned.filename))
    const home = vertexOf(importer)
    const reached: Vertex[] = []
    let isReached = new Uint8Array(vertices.size)

    /** False if that may include the importer. */
    function reach(targets: Vertex['targets']): boolean {
      if (typeof targets !== 'object') return false
      if (isReached.length < vertices.size) isReached = grown(isReached, 2 * vertices.size)
      for (const target of targets) {
        if (target === home) return false
        if (!isReached[target.index]) reached.push(target)
        isReached[target.index] = 1
      }
      return true
    }

    if (!reach(first)) return { searched: [], isClosed: false }
    for (let done = 0; done < reached.length; done++) {
      const vertex = reached[done] as Vertex
      if (!vertex.targets)
        await Promise.all(reached.slice(done).map((each) => remember(lessons, each, () => learn(each))))
      if (!reach(vertex.filename === pruned?.filename ? prunedTargets : vertex.targets))
        return { searched: reached.slice(0, done + 1), isClosed: false }
    }
    return { searched: reached, isClosed: true }
  }

  return { reachOf }
}

function grown(flags: Uint8Array, length: number): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(length)
  larger.set(flags)
  return larger
}
