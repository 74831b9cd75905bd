// Without an index, each definition that imports from a barrel of all types would look into half of them.
import type { Node } from '@babel/types'
import type { Path, SourceFile } from '@builder-macro/syntax'
import { isBrokenModule } from '../../errors.ts'
import { isDeclarationFile, isInPackage } from '../../files/paths.ts'
import type { ModuleReader } from './module-reader.ts'

/** Up to this many modules, searching them all costs less than an expansion does. */
const NEAR = 32

/** An `export *`, and those that lead to its module from the barrel. */
interface Route {
  readonly star: Path
  readonly file: SourceFile
  readonly before: Route | undefined
}

/** The first way to each name, in the order of a search. It grows only as far as it has been asked to. */
export interface BarrelIndex {
  readonly routes: Map<string, Route | 'near'>
  readonly visited: Set<Node>
  readonly pending: Route[]
}

/**
 * An index can be out of date, so a route is followed on the disk before it counts. That misses only a name that
 * an earlier `export *` has gained since, and `tsc` refuses a name that comes from two.
 */
export class Barrels {
  readonly #indexes: WeakMap<Node, BarrelIndex>
  readonly #reader: ModuleReader
  readonly #scout: () => ModuleReader

  /** What the `scout` reads does not become a dependency. */
  constructor(indexes: WeakMap<Node, BarrelIndex>, reader: ModuleReader, scout: () => ModuleReader) {
    this.#indexes = indexes
    this.#reader = reader
    this.#scout = scout
  }

  /** The module from which a barrel's `export *` pass on a name. `undefined` leaves it to a search. */
  shortcut(barrel: readonly Path[], name: string): readonly Path[] | undefined {
    const key = barrel[0]?.node
    if (key?.type !== 'Program') return undefined
    const known = this.#indexes.get(key)
    const found = known && this.#follow(barrel, name, known)
    if (found) return found === 'near' ? undefined : found
    const index: BarrelIndex = { routes: new Map(), visited: new Set([key]), pending: [] }
    this.#addStars(index, barrel, undefined, this.#reader)
    this.#indexes.set(key, index)
    const fresh = this.#follow(barrel, name, index)
    return fresh === 'near' ? undefined : fresh
  }

  #follow(barrel: readonly Path[], name: string, index: BarrelIndex): readonly Path[] | 'near' | undefined {
    const route = this.#routeTo(name, index)
    if (typeof route !== 'object') return route
    const steps: Route[] = []
    for (let step: Route | undefined = route; step; step = step.before) steps.push(step)
    const reader = this.#reader
    let module = barrel
    for (const { star } of steps.reverse()) {
      const isStillThere = module.some(({ node }) => node === star.parent?.node)
      if (!isStillThere || reader.declaredIn(module, name).length > 0) return undefined
      module = sourceIfSound(reader, star)
    }
    return reader.declaredIn(module, name).length > 0 ? module : undefined
  }

  #routeTo(name: string, index: BarrelIndex): Route | 'near' | undefined {
    const { routes, visited, pending } = index
    while (!routes.has(name) && pending.length > 0) {
      const route = pending.pop() as Route
      const scout = this.#scout()
      scout.loader.rootOf(route.file)
      const module = sourceIfSound(scout, route.star)
      if (!module[0] || visited.has(module[0].node)) continue
      visited.add(module[0].node)
      for (const each of module.flatMap((container) => [...scout.tableOf(container).named.keys()])) {
        if (!routes.has(each)) routes.set(each, visited.size > NEAR ? route : 'near')
      }
      this.#addStars(index, module, route, scout)
    }
    return routes.get(name)
  }

  /** The index ends at a module whose names it cannot list, or cannot trust to be unique. */
  #addStars({ pending }: BarrelIndex, module: readonly Path[], before: Route | undefined, reader: ModuleReader): void {
    const routes = module.flatMap((container) => {
      const file = reader.loader.fileOf(container)
      return reader.tableOf(container).stars.map((star) => ({ star, file, before }))
    })
    if (reader.assignedIn(module) || (routes[0] && mayRepeatNames(routes[0].file))) pending.length = 0
    else for (const route of routes.reverse()) pending.push(route)
  }
}

/** Whether the file can be edited, and `tsc` may let a name from two of its `export *` pass. */
function mayRepeatNames({ filename, code }: SourceFile): boolean {
  return !isInPackage(filename) && (isDeclarationFile(filename) || code.includes('@ts-'))
}

function sourceIfSound(reader: ModuleReader, star: Path): readonly Path[] {
  try {
    return reader.sourceOf(star) ?? []
  } catch (error) {
    if (isBrokenModule(error)) return []
    throw error
  }
}
