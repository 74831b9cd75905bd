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
      return hasSize(fallback.collection, 0, value, globals)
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
  if (made?.isEmpty) return hasSize(made.kind, 0, value, globals)
  const parts = partsOf(expression)
  if (!parts) return 'true'
  const each = [...parts].map(([key, part]) => looksLike(part, value + propertyAccess(key), globals))
  return [hasSize(made?.kind ?? 'record', parts.size, value, globals), ...each].join(' && ')
}

const TAGS: Record<CollectionKind, string> = { array: 'Array', record: 'Object', set: 'Set', map: 'Map' }

/** Unlike `instanceof`, the tag also tells the kind of a value from another realm. */
function hasSize(kind: CollectionKind, size: number, value: string, globals: Globals): string {
  const count =
    kind === 'record'
      ? `${globals.global('Object')}.keys(${value}).length`
      : `${value}.${kind === 'array' ? 'length' : 'size'}`
  return `({}).toString.call(${value}) === "[object ${TAGS[kind]}]" && ${count} === ${size}`
}
