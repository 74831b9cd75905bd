import type { Node } from '@babel/types'
import type { Path } from '@builder-macro/syntax'
import type { References } from '../../find/references.ts'
import type { Definition } from '../../model/definition.ts'
import { functionBehind, parametersOf } from '../../model/functions.ts'
import { returnsBuilder } from '../chain.ts'

/** The little of a definition that is kept until all of the file's have been read. */
export interface Outline {
  readonly call: Node
  /** The names of the methods that return a builder. */
  readonly chainable: ReadonlySet<string>
  readonly isAwaitable: boolean
  /** The first parameter of each custom method. */
  readonly parameters: readonly Node[]
  /** For a method that takes a callback, the start function of the builder that the callback gets. */
  readonly nested: ReadonlyMap<string, Path>
}

export function outlineOf({ site, methods, isAwaitable }: Definition, references: References): Outline {
  const chainable = new Set<string>()
  const parameters: Node[] = []
  const nested = new Map<string, Path>()
  for (const method of methods.values()) {
    if (returnsBuilder(method)) chainable.add(method.name)
    const stores = 'stores' in method ? method.stores : undefined
    const value = stores?.kind === 'entry' ? stores.value : stores
    if (value?.kind === 'built if callback') nested.set(method.name, value.start.path)
    const fn = method.kind === 'custom' ? functionBehind(method.callback.path, references) : undefined
    if (fn) parameters.push(...parametersOf(fn.node).slice(0, 1))
  }
  return { call: site.path.node, chainable, isAwaitable, parameters, nested }
}
