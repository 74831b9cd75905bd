// Works out what each alternative of a union asks of the members, once the options have filled some in.
import { type Property, ResolveError } from '@builder-macro/resolver'
import { literalSource } from '../spelling.ts'
import type { Alternative, Demand, Member } from './definition.ts'
import type { Draft, DraftMember } from './draft.ts'
import { isAlwaysWorkedOut } from './lower-member.ts'
import { isBoolean } from './union-members.ts'

export function alternativesOf({ members, alternativeCount }: Draft): Alternative[] {
  if (alternativeCount === 1) return []
  const alternatives = Array.from({ length: alternativeCount }, () => new Map<Member, Demand>())
  for (const member of members) {
    const versions = [...member.versions].map(([index, property]) => ({
      index,
      property,
      literals: literalsOf(property),
    }))
    // A plain `boolean` is a primitive like any other, and those are not checked.
    const isChecked = versions.some(({ literals }) => literals && !isBoolean(literals))
    for (const { index, property, literals } of versions) {
      const texts = isChecked ? literals?.map(literalSource) : undefined
      const demand = demandOf(member, property, texts)
      alternatives[index]?.set(member, demand)
      member.isNeededBySome ||= demand.isNeeded && member.isOptional && member.fallbacks.length === 0
    }
  }
  return alternatives
}

/** Without a checker to open the member's type, its value goes unchecked, as any other's does. */
function literalsOf(property: Property): ReturnType<Property['literals']> {
  try {
    return property.literals()
  } catch (error) {
    if (error instanceof ResolveError) return undefined
    throw error
  }
}

function demandOf(member: DraftMember, property: Property, literals: readonly string[] | undefined): Demand {
  const filling = knownFillingOf(member)
  if (literals && filling !== undefined && !literals.includes(filling)) {
    return {
      isNeeded: true,
      isNeededByTypes: true,
      literals: literals.filter((text) => text !== 'undefined'),
      property,
    }
  }
  if (member.isSetUnlessCleared && !property.optional) {
    // Its fallback has not run at the first check.
    const takes = literals && [...new Set([...literals, 'undefined'])]
    return { isNeeded: true, isNeededByTypes: true, literals: takes, property }
  }
  const isFilled = member.fallbacks.length > 0 || isAlwaysWorkedOut(member)
  const isRequired = !property.optional && !isFilled
  const isNeeded = member.isNeeded || (isRequired && !property.initialised)
  const takesUndefined = !isNeeded || property.optional
  return {
    isNeeded,
    isNeededByTypes: isNeeded || (isRequired && member.isOptional && !(member.collection && !member.property.optional)),
    literals: literals && takesUndefined ? [...new Set([...literals, 'undefined'])] : literals,
    property,
  }
}

/** What the member certainly is if it is left out: a literal's text, or the kind of an empty collection. */
function knownFillingOf({ fallbacks: [first], mayBeCleared }: Member): string | undefined {
  if (mayBeCleared) return undefined
  if (first?.kind === 'empty') return first.collection
  return first?.kind === 'primitive' ? first.text : undefined
}

/** A default or a callback gives a value that may rule an alternative out. */
export function mustCheckAgain(alternatives: readonly Alternative[]): boolean {
  const settlesLate = (member: Member): boolean => member.fallbacks.length > 0 && knownFillingOf(member) === undefined
  return alternatives.some((demands) => [...demands].some(([member, { literals }]) => literals && settlesLate(member)))
}
