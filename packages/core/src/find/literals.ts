import type { Node } from '@babel/types'
import { unwrap } from '@builder-macro/syntax'
import { propertyKey, stringLiteral } from '../spelling.ts'
import { keyName } from './expressions.ts'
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

/** The values of an array or object literal by key, if all of its keys are in plain view. */
export function partsOf(expression: Node): Map<string, Node> | undefined {
  const node = unwrap(expression)
  const parts = new Map<string, Node>()
  if (node.type === 'ArrayExpression') {
    for (const element of node.elements) {
      if (!element || element.type === 'SpreadElement') return undefined
      parts.set(`${parts.size}`, element)
    }
    return parts
  }
  if (node.type !== 'ObjectExpression') return undefined
  for (const property of node.properties) {
    if (property.type !== 'ObjectProperty') return undefined
    const key = keyName(property.key, property.computed)
    if (key === undefined || key === '__proto__' || parts.has(key)) return undefined
    parts.set(key, property.value)
  }
  return parts
}

/** The text of a primitive literal, or of arrays and objects that hold nothing else. */
export function literalText(expression: Node): string | undefined {
  const parts = partsOf(expression)
  if (!parts) return primitiveText(expression)
  const isArray = unwrap(expression).type === 'ArrayExpression'
  const texts: string[] = []
  for (const [key, part] of parts) {
    const text = literalText(part)
    if (text === undefined) return undefined
    texts.push(isArray ? text : `${propertyKey(key)}: ${text}`)
  }
  if (isArray) return `[${texts.join(', ')}]`
  return texts.length > 0 ? `{ ${texts.join(', ')} }` : '{}'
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
