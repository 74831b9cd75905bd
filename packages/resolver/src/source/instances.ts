// Whether an object that a class's code writes to is one of its instances.
import type { Class, Node } from '@babel/types'
import {
  childPath,
  findAncestor,
  isFunction,
  isStaticMember,
  type Path,
  type Scopes,
  unwrap,
  unwrapPath,
} from '@builder-macro/syntax'
import { readParameter } from './parameters.ts'

export type Likelihood = 'instance' | 'unknown' | 'other'

const MAKES_OTHER = /^((Object|Array|(Arrow)?Function|Class)Expression|(Function|Class)Declaration)$/

export function likelihoodOf(object: Path, classes: readonly Path<Class>[], scopes: Scopes): Likelihood {
  const seen = new Set<Node>()
  let path = unwrapPath(object)
  while (path.node.type === 'Identifier' && !seen.has(path.node)) {
    seen.add(path.node)
    const declaration = scopes.lookup(path, path.node.name, 'value')?.declarations[0]
    if (!declaration) return 'other'
    const { node, parent } = declaration
    if (node.type !== 'VariableDeclarator')
      return MAKES_OTHER.test(node.type) || isArray(declaration) ? 'other' : 'unknown'
    if (node.id.type !== 'Identifier' || !node.init) return 'unknown'
    path = unwrapPath(childPath(declaration, node.init))
    const isConstant = parent?.node.type === 'VariableDeclaration' && parent.node.kind === 'const'
    if (!isConstant) return ofValue(path, classes, scopes) === 'instance' ? 'instance' : 'unknown'
  }
  return ofValue(path, classes, scopes)
}

function ofValue(path: Path, classes: readonly Path<Class>[], scopes: Scopes): Likelihood {
  const { node } = path
  if (node.type === 'ThisExpression') return isInStaticMember(path) ? 'other' : 'instance'
  if (node.type !== 'NewExpression') return MAKES_OTHER.test(node.type) ? 'other' : 'unknown'
  const callee = unwrap(node.callee)
  if (callee.type !== 'Identifier') return callee.type === 'ThisExpression' ? 'instance' : 'unknown'
  const declaration = scopes.lookup(path, callee.name, 'value')?.declarations[0]
  // Any class but a global one may be a subclass, and a proxy writes to its target.
  if (!declaration) return callee.name === 'Proxy' ? 'unknown' : 'other'
  const isOwn = classes.some((each) => each.node === declaration.node || each.parent?.node === declaration.node)
  return isOwn ? 'instance' : 'unknown'
}

function isArray(declaration: Path): boolean {
  const { name, annotation } = readParameter(declaration)
  return name !== undefined && annotation?.node.type === 'TSArrayType'
}

function isInStaticMember(path: Path): boolean {
  const bindsThis = ({ node, parent }: Path): boolean =>
    parent?.node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression')
  const owner = findAncestor(path, bindsThis)
  return owner !== undefined && isStaticMember(owner.node)
}
