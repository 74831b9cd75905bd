// What syntax shows of where a value goes, and of which comes first.
import type { CallExpression, Node } from '@babel/types'
import { findAncestor, type Path, unwrap } from '@builder-macro/syntax'
import { contains, endOf, isAccess, keyName, outermost, ownerOf, startOf } from '../find/expressions.ts'
import { isWritten, type References } from '../find/references.ts'

const WRITES = /^(Assignment|Update|Unary)Expression$|^For(In|Of)Statement$/

/** The place is given a value that is not worked out from the one that it had. */
export function isReplaced(place: Path): boolean {
  const holder = outermost(place).parent?.node
  const isArithmetic = holder?.type === 'AssignmentExpression' && !/^(\?\?|\|\|)?=$/.test(holder.operator)
  return isWritten(place) && !isArithmetic && holder?.type !== 'UpdateExpression'
}

function writeOf(place: Path): Path {
  return findAncestor(place, ({ node }) => WRITES.test(node.type)) ?? place
}

function shareFunction(one: Path, other: Path): boolean {
  return ownerOf(one).owner.node === ownerOf(other).owner.node
}

/** The use runs before the place is written. In another function, it may run at any time. */
export function comesBefore(use: Path, place: Path): boolean {
  const { node } = writeOf(place)
  return shareFunction(use, place) && startOf(use.node) < endOf('right' in node ? node.right : node)
}

/** The use cannot run unless the place has been written. */
export function alwaysFollows(use: Path, place: Path): boolean {
  const statement = writeOf(place).parent
  const block = statement?.node.type === 'ExpressionStatement' ? statement.parent?.node : undefined
  const isInBlock = block?.type === 'BlockStatement' && contains(block, use.node)
  return isInBlock && shareFunction(use, place) && !comesBefore(use, place)
}

/** The expression's value may be that of this operand. */
export function mayGive(expression: Node, operand: Node): boolean {
  if (expression.type === 'ConditionalExpression') return expression.test !== operand
  if (expression.type === 'LogicalExpression') return expression.operator !== '&&' || expression.right === operand
  return expression.type === 'SequenceExpression' && expression.expressions.at(-1) === operand
}

export function isName(expression: Node, name: string): boolean {
  const node = unwrap(expression)
  return node.type === 'Identifier' && node.name === name
}

/** As in `value ?? …`, `value?.key` and `value === undefined`. */
export function allowsForAbsence(value: Path): boolean {
  const { node, parent } = outermost(value)
  const holder = parent?.node
  switch (holder?.type) {
    case 'LogicalExpression':
      return holder.left === node && holder.operator === '??'
    case 'OptionalMemberExpression':
      return holder.optional && holder.object === node
    case 'BinaryExpression':
      return [holder.left, holder.right].some((side) => side.type === 'NullLiteral' || isName(side, 'undefined'))
    default:
      return false
  }
}

/** For its absence, its truth or its type. */
export function isTested(value: Path): boolean {
  const { node, parent } = outermost(value)
  const holder = parent?.node
  if (holder?.type === 'LogicalExpression' || holder?.type === 'UnaryExpression') return true
  return (holder !== undefined && 'test' in holder && holder.test === node) || allowsForAbsence(value)
}

/** In any way that makes its object the `this` of the call. */
export function isCalled(access: Path): boolean {
  const { node, parent } = outermost(access)
  const holder = parent?.node
  if (holder?.type === 'TaggedTemplateExpression') return holder.tag === node
  return (holder?.type === 'CallExpression' || holder?.type === 'OptionalCallExpression') && holder.callee === node
}

/** The call gives an object with the keys of its arguments, and no others. */
export function isCopier(call: Path<CallExpression>, references: References): boolean {
  const callee = unwrap(call.node.callee)
  const isGlobal = (node: Node, name: string): boolean => isName(node, name) && !references.bindingOf(call, name)
  if (!isAccess(callee)) return isGlobal(callee, 'structuredClone')
  return isGlobal(callee.object, 'Object') && /^(assign|freeze)$/.test(keyName(callee.property, callee.computed) ?? '')
}
