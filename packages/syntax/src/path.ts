import type { Node } from '@babel/types'
import { childKeysOf } from './nodes.ts'

/** A node and the way to it from the `Program`. */
export interface Path<N extends Node = Node> {
  readonly node: N
  readonly parent: Path | undefined
}

export function childPath<N extends Node>(parent: Path, node: N): Path<N> {
  return { node, parent }
}

/** From the parent outwards. */
export function* ancestorsOf(path: Path): Generator<Path> {
  for (let at = path.parent; at; at = at.parent) yield at
}

/** The nearest ancestor that matches. */
export function findAncestor({ parent }: Path, matches: (path: Path) => boolean): Path | undefined {
  let at = parent
  while (at && !matches(at)) at = at.parent
  return at
}

/** Syntax that wraps an expression and is gone at run time. */
export function isTransparent(node: Node): node is Node & { expression: Node } {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
    case 'ParenthesizedExpression':
      return true
    default:
      return false
  }
}

export function unwrap(node: Node): Node {
  return isTransparent(node) ? unwrap(node.expression) : node
}

export function unwrapPath(path: Path): Path {
  return isTransparent(path.node) ? unwrapPath(childPath(path, path.node.expression)) : path
}

/** Visits `root` and all below it, parents first. Return `false` to skip a node's children. Uses no recursion. */
export function walk(root: Path, visit: (path: Path) => boolean | undefined): void {
  const pending = [root]
  for (let path = pending.pop(); path; path = pending.pop()) {
    if (visit(path) === false) continue
    const keys = childKeysOf(path.node)
    for (let k = keys.length - 1; k >= 0; k--) {
      const value = (path.node as unknown as Record<string, Node | (Node | null)[] | null>)[keys[k] as string]
      if (Array.isArray(value)) {
        for (let i = value.length - 1; i >= 0; i--) {
          const node = value[i]
          if (node) pending.push({ node, parent: path })
        }
      } else if (value) pending.push({ node: value, parent: path })
    }
  }
}

/** The first of `root` and all below it that matches, parents first. */
export function findWithin(root: Path, matches: (path: Path) => boolean): Path | undefined {
  let found: Path | undefined
  walk(root, (path) => {
    if (!found && matches(path)) found = path
    return !found
  })
  return found
}
