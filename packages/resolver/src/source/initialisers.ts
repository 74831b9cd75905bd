import type { Expression } from '@babel/types'
import { createScopes, findWithin, type Path } from '@builder-macro/syntax'

/** The default for the core to read, which has no scopes for it and so takes `Set` and `Map` for the globals. */
export function plainInitialiser(initialiser: Path | undefined): Expression | undefined {
  const makesOwnCollection = (path: Path): boolean => {
    const callee = path.node.type === 'NewExpression' ? path.node.callee : undefined
    const name = callee?.type === 'Identifier' ? callee.name : ''
    return (name === 'Set' || name === 'Map') && createScopes().lookup(path, name, 'value') !== undefined
  }
  return initialiser && !findWithin(initialiser, makesOwnCollection) ? (initialiser.node as Expression) : undefined
}
