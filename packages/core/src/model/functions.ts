// What can be seen of a function whose source is in this file.
import type { Function as FunctionNode, Node } from '@babel/types'
import { babelTypes, childPath, findWithin, type Path, unwrapPath } from '@builder-macro/syntax'
import { accessedName, accessOf, callOf, keyName, outermost } from '../find/expressions.ts'
import { isWritten, type References, variableKindOf } from '../find/references.ts'
import type { Reader } from './definition.ts'

type Reads = Pick<Reader, 'reads' | 'opaque'>

const OPAQUE: Reads = { reads: [], opaque: true }

/** The function that an expression certainly is. */
export function functionBehind(
  path: Path,
  references: References,
  seen = new Set<Node>(),
): Path<FunctionNode> | undefined {
  const inner = unwrapPath(path)
  const { node } = inner
  if (node.type === 'ObjectMethod' && node.kind !== 'method') return undefined
  if (babelTypes().isFunction(node)) return inner as Path<FunctionNode>
  if (node.type !== 'Identifier' || seen.has(node) || !references.isStable(inner, node.name)) return undefined
  const declaration = references.bindingOf(inner, node.name)?.declarations.at(-1)
  if (declaration?.node.type === 'FunctionDeclaration') return declaration as Path<FunctionNode>
  if (declaration?.node.type !== 'VariableDeclarator' || variableKindOf(declaration) !== 'const') return undefined
  const { id, init } = declaration.node
  return id.type === 'Identifier' && init
    ? functionBehind(childPath(declaration, init), references, seen.add(node))
    : undefined
}

export function parametersOf(fn: FunctionNode): Node[] {
  return fn.params.filter((parameter) => !(parameter.type === 'Identifier' && parameter.name === 'this'))
}

/** The properties of its first argument that a callback reads. */
export function readsOf(callback: Path, references: References): Reads {
  const fn = functionBehind(callback, references)
  if (!fn || findWithin(fn, ({ node }) => node.type === 'Identifier' && node.name === 'arguments')) return OPAQUE
  const [first] = parametersOf(fn.node)
  const parameter = first?.type === 'AssignmentPattern' ? first.left : first
  if (!parameter) return { reads: [], opaque: false }
  if (parameter.type !== 'Identifier') return readsOfPattern(parameter)
  const uses = references.usesOf(fn, parameter.name)
  if (uses.some(isWritten)) return OPAQUE
  const each = uses.map(readsOfUse)
  return { reads: each.flatMap(({ reads }) => reads), opaque: each.some(({ opaque }) => opaque) }
}

function readsOfUse(use: Path): Reads {
  const holder = outermost(use).parent?.node
  if (holder?.type === 'VariableDeclarator') return readsOfPattern(holder.id)
  const access = accessOf(use)
  const name = access && accessedName(access)
  if (!access || name === undefined) return OPAQUE
  if (isWritten(access)) return OPAQUE
  // A member that is called gets the whole object as its `this`.
  const isCalled = callOf(access) !== undefined || access.parent?.node.type === 'OptionalCallExpression'
  return { reads: [{ name, node: access.node.property }], opaque: isCalled }
}

function readsOfPattern(pattern: Node): Reads {
  if (pattern.type !== 'ObjectPattern') return OPAQUE
  const reads = pattern.properties.flatMap((property) => {
    const name = property.type === 'ObjectProperty' ? keyName(property.key, property.computed) : undefined
    return name === undefined ? [] : [{ name, node: property }]
  })
  return { reads, opaque: reads.length < pattern.properties.length }
}
