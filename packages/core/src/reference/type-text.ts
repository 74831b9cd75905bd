// Makes the text of one type from that of another.
import type { TSType } from '@babel/types'
import { ParseError, parseSource } from '@builder-macro/syntax'
import { endOf, startOf } from '../find/expressions.ts'
import type { CollectionKind } from '../model/definition.ts'
import { outdented } from './written.ts'

const LEAD = 'type T = '

/** The parts of a union, or the one type. None if the text is not TypeScript, as JSDoc's types need not be. */
function partsOf(text: string): TSType[] {
  try {
    const { program, flaw } = parseSource(LEAD + text, 'type.ts')
    const [alias] = program.body
    return !flaw && alias?.type === 'TSTypeAliasDeclaration' ? flattened(alias.typeAnnotation) : []
  } catch (error) {
    if (error instanceof ParseError) return []
    throw error
  }
}

function flattened(type: TSType): TSType[] {
  if (type.type === 'TSParenthesizedType') return flattened(type.typeAnnotation)
  return type.type === 'TSUnionType' ? type.types.flatMap(flattened) : [type]
}

function sliceOf(text: string, type: TSType): string {
  const inner = type.type === 'TSParenthesizedType' ? type.typeAnnotation : type
  return outdented((LEAD + text).slice(startOf(inner), endOf(inner)))
}

export function unionOf(...texts: readonly string[]): string {
  if (texts.includes('unknown')) return 'unknown'
  const parts = [...new Set(texts)].flatMap((text) => {
    const types = partsOf(text)
    if (types.length === 0) return [{ text, isLoose: false }]
    return types.map((type) => ({
      text: sliceOf(text, type),
      isLoose: /^TS(Function|Constructor|Conditional|Intersection)Type$/.test(type.type),
    }))
  })
  const distinct = [...new Map(parts.map((part) => [part.text, part])).values()]
  return distinct.map(({ text, isLoose }) => (isLoose && distinct.length > 1 ? `(${text})` : text)).join(' | ')
}

const GENERIC_NAMES: Record<CollectionKind, readonly string[]> = {
  array: ['Array', 'ReadonlyArray'],
  set: ['Set', 'ReadonlySet'],
  map: ['Map', 'ReadonlyMap'],
  record: ['Record'],
}

/** The types of an adder's parameters: an item, or a key and a value. */
export function itemTypesOf(text: string, collection: CollectionKind): string[] {
  const parts = partsOf(text)
  const spelledOut = parts.map((part) => argumentsOf(part, collection)).filter((found) => found !== undefined)
  const [first] = spelledOut
  if (first) return first.map((_, at) => unionOf(...spelledOut.map((types) => sliceOf(text, types[at] as TSType))))
  const named = parts.filter(({ type }) => type !== 'TSNullKeyword' && type !== 'TSUndefinedKeyword')
  const whole = named.map((part) => sliceOf(text, part)).join(' | ') || text
  return collection === 'map' || collection === 'record'
    ? [`KeyOf<${whole}>`, `ValueOf<${whole}>`]
    : [`ItemOf<${whole}>`]
}

function argumentsOf(type: TSType, collection: CollectionKind): TSType[] | undefined {
  switch (type.type) {
    case 'TSTypeOperator':
      return type.operator === 'readonly' ? argumentsOf(type.typeAnnotation, collection) : undefined
    case 'TSArrayType':
      return collection === 'array' ? [type.elementType] : undefined
    case 'TSTypeReference': {
      const name = type.typeName.type === 'Identifier' ? type.typeName.name : ''
      const types = type.typeParameters?.params
      if (name === 'Readonly' && types?.[0]) return argumentsOf(types[0], collection)
      return GENERIC_NAMES[collection].includes(name) ? types : undefined
    }
    case 'TSTypeLiteral': {
      const [only, other] = type.members
      if (collection !== 'record' || only?.type !== 'TSIndexSignature' || other) return undefined
      const [key, value] = [only.parameters[0]?.typeAnnotation, only.typeAnnotation]
      return key?.type === 'TSTypeAnnotation' && value ? [key.typeAnnotation, value.typeAnnotation] : undefined
    }
    default:
      return undefined
  }
}
