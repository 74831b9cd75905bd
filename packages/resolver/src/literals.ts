// The values that a type spells out.
import type { Literal } from './contract.ts'
import { alternativesOf, isNullish, type Member, type Type } from './model.ts'

/** What has a type of its own to say about its values: a member or a parameter. */
export type Typed = Pick<Member, 'optional' | 'mayBeLiteral' | 'type'>

function constantOf(type: Type): Literal {
  if (type.kind === 'literal') return type.value
  return type.kind === 'primitive' ? type.constant?.() : undefined
}

/** Sorted, because the checker does not keep a union in the order that it was written. */
function distinct<T extends Literal>(values: readonly T[]): T[] {
  const keyOf = (value: T) => `${typeof value} ${value}`
  return [...new Set(values)].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
}

export function literalsOf({ optional, mayBeLiteral, type }: Typed): Literal[] | undefined {
  if (mayBeLiteral?.() === false) return undefined
  const alternatives = alternativesOf(type())
  const present = alternatives.filter((each) => !isNullish(each))
  const values = present.map(constantOf)
  if (values.includes(undefined) || alternatives.some(({ kind }) => kind === 'void')) return undefined
  // `tsc` takes any `number` for a numeric enum, so that its members can be combined as flags.
  const enumNumbers = values.filter((value, at) => typeof value === 'number' && present[at]?.kind === 'primitive')
  if (new Set(enumNumbers).size > 1) return undefined
  for (const each of alternatives) {
    if (each.kind !== 'null' && (each.kind !== 'undefined' || optional)) continue
    if (present.length === 0 || !each.isErased?.()) values.push(each.kind === 'null' ? null : undefined)
  }
  return values.length > 0 ? distinct(values) : undefined
}

export function stringsOf(type: Type): string[] {
  const alternatives = alternativesOf(type)
  // It absorbs an enum's strings as it does plain ones.
  if (alternatives.some(({ kind }) => kind === 'string')) return []
  return distinct(alternatives.map(constantOf).filter((value) => typeof value === 'string'))
}

/** `?: never` and `?: undefined`, by which one alternative of a union rules out another's member. */
export function isForbidden({ optional, mayBeLiteral, type }: Typed): boolean {
  return optional && mayBeLiteral?.() !== false && alternativesOf(type()).every(({ kind }) => kind === 'undefined')
}

/** Tells apart the instances of one generic type, such as `Event<'open'>` and `Event<'close'>`. */
export function spellLiterals(members: readonly Member[]): string {
  const spell = (value: Literal) => `${typeof value} ${value}`
  return JSON.stringify(members.map((member) => literalsOf(member)?.map(spell)))
}
