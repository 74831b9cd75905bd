// The places where a parameter or a variable is mentioned.
import type { Node } from '@babel/types'
import { findAncestor, type Path, walk } from '@builder-macro/syntax'
import { remember } from '../memo.ts'
import { scopesAround } from './initialisers.ts'
import { referenceOf } from './narrowings.ts'

/** By a declared name, since each member of a parameter asks for the same. */
const knownUses = new WeakMap<Node, readonly Path[]>()

/** Up to where it is assigned something else. A parameter that is a field too is also mentioned as `this.name`. */
export function usesOf(id: Path): readonly Path[] {
  const { node } = id
  if (node.type !== 'Identifier') return []
  return remember(knownUses, node, () => [...usesOfName(id, node.name), ...usesAsField(id, node.name)])
}

function usesOfName(id: Path, name: string): Path[] {
  const scopes = scopesAround(id)
  const scope = scopes.lookup(id, name, 'value')?.scope
  const uses: Path[] = []
  if (!scope) return uses
  walk(scope, (path) => {
    const isNamed = path.node.type === 'Identifier' && path.node.name === name
    if (isNamed && scopes.lookup(path, name, 'value')?.scope.node === scope.node) uses.push(path)
    return true
  })
  const replaced = uses.find(isReplaced)?.parent?.node.end ?? Infinity
  return uses.filter(({ node }) => (node.start ?? 0) < replaced)
}

function usesAsField(id: Path, name: string): Path[] {
  const parameter = findAncestor(id, ({ node }) => node.type !== 'AssignmentPattern')
  const body = parameter?.node.type === 'TSParameterProperty' ? parameter.parent?.parent : undefined
  const uses: Path[] = []
  if (!body) return uses
  walk(body, (path) => {
    if (path.node.type === 'MemberExpression' && referenceOf(path.node) === `this.${name}`) uses.push(path)
    return path.node === body.node || path.node.type !== 'ClassBody'
  })
  return uses.some(isReplaced) ? [] : uses
}

function isReplaced({ node, parent }: Path): boolean {
  return parent?.node.type === 'AssignmentExpression' && parent.node.operator === '=' && parent.node.left === node
}
