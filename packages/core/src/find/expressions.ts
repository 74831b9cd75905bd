import type { CallExpression, MemberExpression, Node, OptionalMemberExpression } from '@babel/types'
import { childPath, findAncestor, isFunction, isTransparent, type Path } from '@builder-macro/syntax'
import { stringOf } from './references.ts'

export type Access = MemberExpression | OptionalMemberExpression

/** The expression with the casts, `satisfies` and `!` around it. */
export function outermost(path: Path): Path {
  return path.parent && isTransparent(path.parent.node) ? outermost(path.parent) : path
}

/** A cast around the expression may have changed its type. `satisfies` and `!` cannot. */
export function isCast(path: Path): boolean {
  const { parent } = path
  if (!parent || !isTransparent(parent.node)) return false
  return /^(TSAsExpression|TSTypeAssertion|TypeCastExpression)$/.test(parent.node.type) || isCast(parent)
}

/** As `isCast`, but `as const` does not count. */
export function isCastToOtherType({ parent }: Path): boolean {
  if (!parent || !isTransparent(parent.node)) return false
  const type =
    /^TS(AsExpression|TypeAssertion)$/.test(parent.node.type) && 'typeAnnotation' in parent.node
      ? parent.node.typeAnnotation
      : undefined
  const isConst = type?.type === 'TSTypeReference' && keyName(type.typeName, false) === 'const'
  return (Boolean(type) && !isConst) || isCastToOtherType(parent)
}

/** The plain call of which the expression is the callee. */
export function callOf(path: Path): Path<CallExpression> | undefined {
  const { node, parent } = outermost(path)
  return parent?.node.type === 'CallExpression' && parent.node.callee === node
    ? (parent as Path<CallExpression>)
    : undefined
}

export function isAccess(node: Node): node is Access {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'
}

/** The property access of which the expression is the object. */
export function accessOf(path: Path): Path<Access> | undefined {
  const { node, parent } = outermost(path)
  return parent && isAccess(parent.node) && parent.node.object === node ? (parent as Path<Access>) : undefined
}

/** The name that a key spells out by itself. */
export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Identifier') return computed ? undefined : key.name
  return key.type === 'NumericLiteral' ? String(key.value) : stringOf(key)
}

export function accessedName({ node }: Path<Access>): string | undefined {
  return keyName(node.property, node.computed)
}

export function argumentsOf(call: Path<CallExpression>): Path[] {
  return call.node.arguments.map((argument) => childPath(call, argument))
}

/**
 * The function or instance field whose every run evaluates the expression, or the `Program`.
 * `part` is the owner's child that holds the expression.
 */
export function ownerOf(path: Path): { owner: Path; part: Node } {
  let at = path
  for (; at.parent; at = at.parent) {
    const { node } = at
    const holder = at.parent.node
    const runsLater = isFunction(holder) || (isClassField(holder) && !holder.static)
    const isInHead = node.type === 'Decorator' || ('key' in holder && holder.key === node)
    if (runsLater && !isInHead) return { owner: at.parent, part: node }
  }
  return { owner: at, part: at.node }
}

/** Jest refuses a `jest.mock` factory that uses a variable from outside it. */
export function isInMockFactory(path: Path): boolean {
  const isMock = (callee: Node): boolean =>
    isAccess(callee) && callee.property.type === 'Identifier' && callee.property.name === 'mock'
  return findAncestor(path, ({ node }) => node.type === 'CallExpression' && isMock(node.callee)) !== undefined
}

export function isClassField(node: Node): node is Node & { static: boolean; key: Node } {
  return node.type === 'ClassProperty' || node.type === 'ClassPrivateProperty' || node.type === 'ClassAccessorProperty'
}

export function startOf(node: Node): number {
  return node.start ?? 0
}

export function endOf(node: Node): number {
  return node.end ?? 0
}

export function contains(outer: Node, inner: Node): boolean {
  return startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer)
}
