// What syntax shows of where a value goes, and of which comes first.
import type { CallExpression, Node } from '@babel/types'
import { findAncestor, findWithin, type Path, unwrap } from '@builder-macro/syntax'
import { endOf, isAccess, keyName, outermost, ownerOf, startOf } from '../find/expressions.ts'
import { isWritten, type References } from '../find/references.ts'

const WRITES = /^(Assignment|Update|Unary)Expression$|^For(In|Of)Statement$/
const BRANCHES = /^(IfStatement|SwitchStatement|ConditionalExpression|LogicalExpression)$/

/** The place is given a value that does not depend on the one that it had. */
export function isReplaced(place: Path): boolean {
  const holder = outermost(place).parent?.node
  const reads =
    holder?.type === 'UpdateExpression' || (holder?.type === 'AssignmentExpression' && holder.operator !== '=')
  return isWritten(place) && !reads
}

/** Where a use stands to the moment at which a place is written. In another function, it may run at any time. */
export function orderOf(use: Path, place: Path): 'before' | 'after' | 'unknown' {
  if (ownerOf(use).owner.node !== ownerOf(place).owner.node) return 'unknown'
  const write = findAncestor(place, ({ node }) => WRITES.test(node.type))?.node ?? place.node
  const moment = 'right' in write ? write.right : write
  return startOf(use.node) < endOf(moment) ? 'before' : 'after'
}

/** The expression's value may be that of this operand. */
export function mayGive(expression: Node, operand: Node): boolean {
  if (expression.type === 'ConditionalExpression') return expression.test !== operand
  if (expression.type === 'LogicalExpression') return expression.operator !== '&&' || expression.right === operand
  return expression.type === 'SequenceExpression' && expression.expressions.at(-1) === operand
}

/** The call gives an object with the keys of its last argument. */
export function isCopier(call: Path<CallExpression>, references: References): boolean {
  const callee = unwrap(call.node.callee)
  const isGlobal = (node: Node, name: string): boolean =>
    node.type === 'Identifier' && node.name === name && !references.bindingOf(call, name)
  if (!isAccess(callee)) return isGlobal(callee, 'structuredClone')
  return isGlobal(callee.object, 'Object') && /^(assign|freeze)$/.test(keyName(callee.property, callee.computed) ?? '')
}

export function hasBranches(fn: Path): boolean {
  return findWithin(fn, ({ node }) => BRANCHES.test(node.type)) !== undefined
}
