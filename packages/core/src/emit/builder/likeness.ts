// Conditions that hold of every value that a default can give, and of few others where the default is a literal.
import type { Node } from '@babel/types'
import { collectionMadeBy, partsOf, primitiveText } from '../../find/literals.ts'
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
  const parts = partsOf(expression)
  if (!parts) return 'true'
  const each = [...parts].map(([key, part]) => looksLike(part, value + propertyAccess(key), globals))
  return [`${globals.global('Object')}.keys(${value} ?? {}).length === ${parts.size}`, ...each].join(' && ')
}

function isEmpty(kind: CollectionKind, value: string, globals: Globals): string {
  if (kind === 'record') return `${globals.global('Object')}.keys(${value} ?? [0]).length === 0`
  return `${value}?.${kind === 'array' ? 'length' : 'size'} === 0`
}
