// What a boolean expression comes to, as far as its own file shows.
import type { Node } from '@babel/types'
import { childPath, type Path, type Scopes, unwrapPath } from '@builder-macro/syntax'
import { classMembers } from './assignments.ts'
import { literalKey } from './keys.ts'
import { referenceOf } from './narrowings.ts'

/** `'unknown'` is worked out at run time, or in another file. */
export type Truth = boolean | 'unknown'

/** Ends a constant that refers to itself. */
const MAX_STEPS = 16

export function truthOf(expression: Path, scopes: Scopes, steps = 0): Truth {
  const path = valueBehind(expression, scopes, steps)
  if (!path) return 'unknown'
  const { node } = path
  const of = (part: Node): Truth => truthOf(childPath(path, part), scopes, steps + 1)
  if (node.type === 'BooleanLiteral' || node.type === 'NumericLiteral') return Boolean(node.value)
  if (node.type === 'NullLiteral' || (node.type === 'StringLiteral' && node.value === '')) return false
  if (node.type === 'Identifier' && node.name === 'undefined') return false
  if (node.type === 'UnaryExpression' && node.operator === 'void') return false
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const truth = of(node.argument)
    return typeof truth === 'boolean' ? !truth : truth
  }
  if (node.type !== 'LogicalExpression') return 'unknown'
  const left = of(node.left)
  if (typeof left !== 'boolean') return left
  return node.operator === (left ? '&&' : '||') ? of(node.right) : left
}

/** Follows `const`s, their properties and static fields. It stops at a global, and is `undefined` at any other name. */
export function valueBehind(expression: Path, scopes: Scopes, steps = 0): Path | undefined {
  if (steps >= MAX_STEPS) return undefined
  const path = unwrapPath(expression)
  const { node } = path
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') {
    const object = valueBehind(childPath(path, node.object), scopes, steps + 1)
    const key = literalKey(node.property, node.computed)
    if (!object || !key) return undefined
    const value = staticValue(object, key.name) ?? propertyValue(object, key.name, scopes, steps + 1)
    return value && valueBehind(value, scopes, steps + 1)
  }
  if (node.type === 'CallExpression' && referenceOf(node.callee) === 'Object.freeze' && node.arguments[0]) {
    return valueBehind(childPath(path, node.arguments[0]), scopes, steps + 1)
  }
  const declaration = node.type === 'Identifier' ? scopes.lookup(path, node.name, 'value')?.declarations[0] : undefined
  if (!declaration || declaration.node.type === 'ClassDeclaration') return declaration ?? path
  const list = declaration.parent?.node
  const isConstant = list?.type === 'VariableDeclaration' && list.kind === 'const'
  if (declaration.node.type !== 'VariableDeclarator' || !isConstant) return undefined
  const { id, init } = declaration.node
  return id.type === 'Identifier' && init ? valueBehind(childPath(declaration, init), scopes, steps + 1) : undefined
}

function staticValue(owner: Path, name: string): Path | undefined {
  if (owner.node.type !== 'ClassDeclaration') return undefined
  for (const member of classMembers({ ...owner, node: owner.node })) {
    const { node } = member
    const isNamed = node.type === 'ClassProperty' && node.static && literalKey(node.key, node.computed)?.name === name
    if (isNamed && node.value) return childPath(member, node.value)
  }
  return undefined
}

/** The value of a key in an object literal or pattern, unless a spread that cannot be seen into may replace it. */
export function propertyValue(object: Path, key: string, scopes: Scopes, steps = 0): Path | undefined {
  const path = object.node.type === 'ObjectPattern' ? object : valueBehind(object, scopes, steps)
  if (path?.node.type !== 'ObjectExpression' && path?.node.type !== 'ObjectPattern') return undefined
  const parts = path.node.properties.map((part) => childPath(path, part))
  return valueAmong(parts, key, scopes, steps)
}

/** Each part is a property, a spread, or a whole object whose keys are copied. The last to have the key wins. */
export function valueAmong(parts: readonly Path[], key: string, scopes: Scopes, steps = 0): Path | undefined {
  for (const part of parts.toReversed()) {
    const { node } = part
    if (node.type === 'ObjectProperty' && literalKey(node.key, node.computed)?.name === key) {
      return childPath(part, node.value)
    }
    if (/^(ObjectProperty|ObjectMethod|RestElement)$/.test(node.type)) continue
    const copied = valueBehind(node.type === 'SpreadElement' ? childPath(part, node.argument) : part, scopes, steps)
    if (copied?.node.type !== 'ObjectExpression') return undefined
    const value = propertyValue(copied, key, scopes, steps + 1)
    if (value) return value
  }
  return undefined
}
