// Conditions that hold of every value that a default can give, and of few others where the default is a literal.
import type { Node } from '@babel/types'
import { unwrap } from '@builder-macro/syntax'
import { keyName } from '../../find/expressions.ts'
import { collectionMadeBy, primitiveText } from '../../find/literals.ts'
import type { CollectionKind, Fallback } from '../../model/definition.ts'
import { propertyAccess } from '../../spelling.ts'
import type { Globals } from '../frame.ts'

export function couldComeFrom(fallback: Fallback, value: string, globals: Globals): string {
  switch (fallback.kind) {
    case 'primitive':
      return `${value} === ${fallback.text}`
    case 'empty':
      return isEmpty(fallback.collection, value, globals)
    case 'expression':
      return looksLike(fallback.source, value, globals)
    case 'callback':
      return 'true'
  }
}

export function looksLike(expression: Node | undefined, value: string, globals: Globals): string {
  if (!expression) return 'true'
  const primitive = primitiveText(expression)
  if (primitive !== undefined) return `${value} === ${primitive}`
  const made = collectionMadeBy(expression)
  if (made?.isEmpty) return isEmpty(made.kind, value, globals)
  const parts = partsOf(unwrap(expression))
  if (!parts) return 'true'
  const each = [...parts].map(([key, part]) => looksLike(part, value + propertyAccess(key), globals))
  return [`${globals.global('Object')}.keys(${value} ?? {}).length === ${parts.size}`, ...each].join(' && ')
}

/** The values of an array or object literal by key, if all of its keys are in plain view. */
function partsOf(node: Node): Map<string, Node> | undefined {
  const parts = new Map<string, Node>()
  if (node.type === 'ArrayExpression') {
    for (const element of node.elements) {
      if (!element || element.type === 'SpreadElement') return undefined
      parts.set(`${parts.size}`, element)
    }
  } else if (node.type === 'ObjectExpression') {
    for (const property of node.properties) {
      if (property.type !== 'ObjectProperty') return undefined
      const key = keyName(property.key, property.computed)
      if (key === undefined || key === '__proto__') return undefined
      parts.set(key, property.value)
    }
  }
  return parts.size > 0 ? parts : undefined
}

function isEmpty(kind: CollectionKind, value: string, globals: Globals): string {
  if (kind === 'record') return `${globals.global('Object')}.keys(${value} ?? [0]).length === 0`
  return `${value}?.${kind === 'array' ? 'length' : 'size'} === 0`
}
