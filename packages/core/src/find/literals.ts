import type { Node } from '@babel/types'
import { unwrap } from '@builder-macro/syntax'
import { stringLiteral } from '../spelling.ts'
import { stringOf } from './references.ts'

/** The text of a primitive literal. */
export function primitiveText(expression: Node): string | undefined {
  const node = unwrap(expression)
  const text = stringOf(node)
  if (text !== undefined) return stringLiteral(text)
  if (node.type === 'NullLiteral') return 'null'
  if (node.type === 'BooleanLiteral') return String(node.value)
  const isNegated = node.type === 'UnaryExpression' && node.operator === '-'
  const number = isNegated ? node.argument : node
  if (number.type !== 'NumericLiteral' || !Number.isFinite(number.value)) return undefined
  return `${isNegated ? '-' : ''}${number.value}`
}

/** The text of a primitive literal, `[]` or `{}`. */
export function literalText(expression: Node): string | undefined {
  const node = unwrap(expression)
  if (node.type === 'ArrayExpression' && node.elements.length === 0) return '[]'
  if (node.type === 'ObjectExpression' && node.properties.length === 0) return '{}'
  return primitiveText(node)
}

/** The kind of collection that an expression plainly makes. */
export function collectionMadeBy(
  expression: Node,
): { kind: 'array' | 'record' | 'set' | 'map'; isEmpty: boolean } | undefined {
  const node = unwrap(expression)
  if (node.type === 'ArrayExpression') return { kind: 'array', isEmpty: node.elements.length === 0 }
  if (node.type === 'ObjectExpression') return { kind: 'record', isEmpty: node.properties.length === 0 }
  if (node.type !== 'NewExpression' || node.callee.type !== 'Identifier') return undefined
  const { name } = node.callee
  if (name !== 'Set' && name !== 'Map') return undefined
  return { kind: name === 'Set' ? 'set' : 'map', isEmpty: node.arguments.length === 0 }
}

const NEVER_UNDEFINED: ReadonlySet<Node['type']> = new Set([
  'ArrayExpression',
  'ArrowFunctionExpression',
  'BigIntLiteral',
  'BinaryExpression',
  'BooleanLiteral',
  'ClassExpression',
  'FunctionExpression',
  'NewExpression',
  'NullLiteral',
  'NumericLiteral',
  'ObjectExpression',
  'RegExpLiteral',
  'StringLiteral',
  'TemplateLiteral',
  'UpdateExpression',
])

/** By its form alone, since a type may be wrong. */
export function isNeverUndefined(expression: Node): boolean {
  const node = unwrap(expression)
  if (node.type === 'UnaryExpression') return node.operator !== 'void'
  if (node.type === 'ConditionalExpression')
    return isNeverUndefined(node.consequent) && isNeverUndefined(node.alternate)
  if (node.type === 'LogicalExpression') {
    return isNeverUndefined(node.right) && (node.operator !== '&&' || isNeverUndefined(node.left))
  }
  return NEVER_UNDEFINED.has(node.type)
}
