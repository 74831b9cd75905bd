import type { Node } from '@babel/types'
import { isFunction, type Path, walk } from '@builder-macro/syntax'
import { contains, isClassField, ownerOf } from './expressions.ts'
import { isRead, isTypeSyntax, isWritten, type References } from './references.ts'

function findIn(root: Path, matches: (path: Path) => boolean): Node | undefined {
  let found: Node | undefined
  walk(root, (path) => {
    if (found || isTypeSyntax(path.node)) return false
    if (matches(path)) found = path.node
    return true
  })
  return found
}

/** The node that gives `this` its meaning at `path`. */
function receiverOwnerOf({ node, parent }: Path): Node {
  if (!parent) return node
  const holder = parent.node
  const binds =
    (isFunction(holder) && holder.type !== 'ArrowFunctionExpression') ||
    isClassField(holder) ||
    holder.type === 'StaticBlock'
  const isInHead = node.type === 'Decorator' || ('key' in holder && holder.key === node)
  return binds && !isInHead ? holder : receiverOwnerOf(parent)
}

function readsReceiver(node: Node): boolean {
  return node.type === 'ThisExpression' || node.type === 'Super'
}

/** Where a function reads the `this` that it is called with. */
export function findOwnThis(fn: Path): Node | undefined {
  return findIn(fn, (path) => readsReceiver(path.node) && receiverOwnerOf(path) === fn.node)
}

/** Where a function reads its own `arguments`. */
export function findOwnArguments(fn: Path): Path[] {
  const found: Path[] = []
  walk(fn, (path) => {
    const { node } = path
    if (node.type === 'Identifier' && node.name === 'arguments' && receiverOwnerOf(path) === fn.node) found.push(path)
    return true
  })
  return found
}

/** An `await` or `yield` that suspends the code around the expression. */
export function findSuspension(expression: Path): Node | undefined {
  return findIn(expression, (path) => {
    const suspends = path.node.type === 'AwaitExpression' || path.node.type === 'YieldExpression'
    return suspends && !contains(expression.node, ownerOf(path).owner.node)
  })
}

/** The expression uses something that may differ between two runs of the function around it. */
export function capturesLocals(expression: Path, references: References): boolean {
  const isOutside = (node: Node): boolean => !contains(expression.node, node)
  const captures = (path: Path): boolean => {
    const { node } = path
    // JSX calls a factory that the text does not name.
    if (node.type === 'PrivateName' || node.type === 'JSXElement' || node.type === 'JSXFragment') return true
    if (readsReceiver(node) || (node.type === 'MetaProperty' && node.meta.name === 'new')) {
      return isOutside(receiverOwnerOf(path))
    }
    if (node.type !== 'Identifier' || !(isRead(path) || isWritten(path))) return false
    if (node.name === 'arguments') return isOutside(receiverOwnerOf(path))
    const scope = references.bindingOf(path, node.name)?.scope.node
    return scope ? scope.type !== 'Program' && isOutside(scope) : node.name === 'eval'
  }
  return findIn(expression, captures) !== undefined
}
