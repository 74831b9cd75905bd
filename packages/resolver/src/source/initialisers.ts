import type { Expression, Node } from '@babel/types'
import { createScopes, findAncestor, findWithin, type Path, type Scopes } from '@builder-macro/syntax'
import { remember } from '../memo.ts'

/** By `Program`, since a file may have a `new Set()` for each of its definitions. */
const scopesOfFiles = new WeakMap<Node, Scopes>()

function isDeclared(name: string, from: Path): boolean {
  const root = findAncestor(from, ({ parent }) => !parent) ?? from
  return remember(scopesOfFiles, root.node, () => createScopes()).lookup(from, name, 'value') !== undefined
}

/** The default for the core to read, which has no scopes for it and so takes `Set` and `Map` for the globals. */
export function plainInitialiser(initialiser: Path | undefined): Expression | undefined {
  const makesOwnCollection = (path: Path): boolean => {
    const callee = path.node.type === 'NewExpression' ? path.node.callee : undefined
    const name = callee?.type === 'Identifier' ? callee.name : ''
    return (name === 'Set' || name === 'Map') && isDeclared(name, path)
  }
  return initialiser && !findWithin(initialiser, makesOwnCollection) ? (initialiser.node as Expression) : undefined
}
