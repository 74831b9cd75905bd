import type { Expression, Node } from '@babel/types'
import { createScopes, findAncestor, findWithin, type Path, type Scopes } from '@builder-macro/syntax'
import { remember } from '../memo.ts'

/** By `Program`, since a file may have a `new Set()` for each of its definitions. */
const scopesOfFiles = new WeakMap<Node, Scopes>()

export function scopesAround(path: Path): Scopes {
  const root = findAncestor(path, ({ parent }) => !parent) ?? path
  return remember(scopesOfFiles, root.node, () => createScopes())
}

/** The default for the core to read, which has no scopes for it and so takes `Set` and `Map` for the globals. */
export function plainInitialiser(initialiser: Path | undefined): Expression | undefined {
  const makesOwnCollection = (path: Path): boolean => {
    const callee = path.node.type === 'NewExpression' ? path.node.callee : undefined
    const name = callee?.type === 'Identifier' ? callee.name : ''
    return (name === 'Set' || name === 'Map') && scopesAround(path).lookup(path, name, 'value') !== undefined
  }
  return initialiser && !findWithin(initialiser, makesOwnCollection) ? (initialiser.node as Expression) : undefined
}
