// Types and values as source text.
import type { Seed } from '../data/chain.ts'
import type { Member, Property } from '../data/definition.ts'
import { valueFor } from '../data/values.ts'

const isIdentifier = (name: string) => /^[a-z_]\w*$/i.test(name)

export const keyText = (name: string) => (isIdentifier(name) ? name : JSON.stringify(name))

export const accessText = (name: string) => (isIdentifier(name) ? `.${name}` : `[${JSON.stringify(name)}]`)

export const itemType = ({ holdsChildren }: Member) => (holdsChildren ? '{ n: number }' : 'number')

export function typeText(member: Member, { only }: Property): string {
  const item = itemType(member)
  const literals = (only?.map((seed) => valueFor(member, seed)) ?? member.literals).map(literalText).join(' | ')
  return {
    number: 'number',
    boolean: 'boolean',
    mode: literals,
    open: `${literals} | (string & {})`,
    enum: `${member.enumName}`,
    literal: literals,
    tag: literals,
    mixed: only?.[0] === 1 ? 'string' : 'number',
    array: `${item}[]`,
    set: `Set<${item}>`,
    map: `Map<string, ${item}>`,
    record: `Record<string, ${item}>`,
    either: 'string | number[]',
    child: '{ n: number }',
  }[member.kind]
}

export function literalText(value: any): string {
  if (typeof value === 'string') return `'${value}'`
  if (typeof value !== 'object' || value === null) return String(value)
  if (Array.isArray(value)) return `[${value.map(literalText).join(', ')}]`
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${literalText(item)}`)
  return `{ ${entries.join(', ')} }`
}

export function valueText(member: Member, seed: Seed): string {
  const value = valueFor(member, seed)
  if (seed === undefined) return 'undefined'
  if (member.kind === 'enum') return `${member.enumName}.Case${seed % 2}`
  if (!(value instanceof Set || value instanceof Map)) return literalText(value)
  if (value.size > 0) return `new ${value.constructor.name}(${literalText([...value])})`
  return value instanceof Set ? `new Set<${itemType(member)}>()` : `new Map<string, ${itemType(member)}>()`
}

/** The value where `tsc` would otherwise widen a literal, or infer the wrong type for a collection. */
export function exactText(member: Member, seed: Seed) {
  const text = valueText(member, seed)
  if (text === '[]' || (member.kind === 'record' && seed !== undefined))
    return `(${text} as ${typeText(member, { optional: false })})`
  const needsConst = member.literals.length > 0 && text !== 'undefined' && text !== 'null'
  return needsConst ? `(${text} as const)` : text
}
