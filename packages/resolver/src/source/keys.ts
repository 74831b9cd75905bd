import type { Node } from '@babel/types'

export interface Key {
  readonly name: string
  readonly key: 'string' | 'number' | 'symbol'
}

/** The key that a member, or the property of a member expression, spells out. */
export function literalKey(node: Node, computed: boolean | null | undefined): Key | undefined {
  switch (node.type) {
    case 'Identifier':
      return computed ? undefined : { name: node.name, key: 'string' }
    case 'PrivateName':
      return { name: `\0#${node.id.name}`, key: 'string' }
    case 'StringLiteral':
      return { name: node.value, key: 'string' }
    case 'NumericLiteral':
      return { name: String(node.value), key: 'number' }
    case 'TemplateLiteral':
      return node.expressions.length > 0 ? undefined : { name: node.quasis[0]?.value.cooked ?? '', key: 'string' }
    default:
      return undefined
  }
}

/** The key that `{ key: name }` reads, if the pattern binds the name directly and with no default. */
export function keyBoundTo(pattern: Node, name: string): string | undefined {
  for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
    if (property.type !== 'ObjectProperty' || property.value.type !== 'Identifier') continue
    if (property.value.name === name) return literalKey(property.key, property.computed)?.name
  }
  return undefined
}

/** The value of a string, a number or a boolean that is written out. */
export function literalValue(node: Node): string | number | boolean | undefined {
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value
    case 'TemplateLiteral':
      return node.quasis.length > 1 ? undefined : (node.quasis[0]?.value.cooked ?? '')
    case 'UnaryExpression':
      // Subtracted, since no type tells -0 from 0.
      return node.operator === '-' && node.argument.type === 'NumericLiteral' ? 0 - node.argument.value : undefined
    default:
      return undefined
  }
}
