// Works out from what the options have said whether a member is needed, and where its value comes from.
import type { Node } from '@babel/types'
import { collectionMadeBy, primitiveText } from '../find/literals.ts'
import type { Fallback, Filling, Member } from './definition.ts'
import type { Draft, DraftMember } from './draft.ts'

/** By the options that have been read so far. */
export function canBeLeftOut(member: DraftMember): boolean {
  if (member.isRequired || isAlwaysWorkedOut(member)) return false
  const { optional, initialised } = member.property
  return optional || initialised || Boolean(member.writtenDefault ?? member.impliedDefault) || canBeEmpty(member)
}

function canBeEmpty({ collection, isWholeOrItems }: Member): boolean {
  return collection !== undefined && !isWholeOrItems
}

/** In a union, in some alternative. */
export function hasQuestionMark({ property, versions }: DraftMember): boolean {
  return versions.size > 0 ? [...versions.values()].some(({ optional }) => optional) : property.optional
}

export function isAlwaysWorkedOut({ givenBy, hasInitialValue }: Member): boolean {
  return givenBy === 'nobody' || hasInitialValue
}

export function lowerMember(member: DraftMember, draft: Draft): void {
  const { optional, initialised, initialiser } = member.property
  member.isOptional = canBeLeftOut(member)
  member.isNeeded = !member.isOptional && !isAlwaysWorkedOut(member)
  member.keepsUndefined = member.isRequired || !(optional || initialised)
  if (member.isNeeded) return
  member.fallbacks = fallbacksOf(member)
  lowerClearing(member, draft)
  if (member.isOptional && initialised && member.fallbacks.length === 0) {
    member.ownDefault = { source: initialiser }
    member.isNeededByTypes = !optional && !canBeEmpty(member)
  }
}

function lowerClearing(member: DraftMember, { copier, addedFinishers }: Draft): void {
  if (member.isRequired || member.givenBy === 'nobody' || !hasQuestionMark(member)) return
  const isRequiredBySome = [...member.versions.values()].some(({ optional }) => !optional)
  const takesOverrides = addedFinishers.some(({ takes }) => takes === 'overrides' || takes === 'count')
  member.isClearedByUndefined = takesOverrides && !isRequiredBySome
  member.mayBeCleared = member.isClearedByUndefined || Boolean(copier ?? member.clearer)
  // Any base can clear a field, since it replaces the field's value with whatever it holds.
  const takesBase = copier !== undefined || addedFinishers.some(({ takes }) => takes === 'base')
  const isFilledUnlessCleared = member.hasInitialValue
    ? takesBase
    : member.mayBeCleared && member.isOptional && member.fallbacks.length > 0
  member.isSetUnlessCleared = isRequiredBySome && isFilledUnlessCleared
}

function fallbacksOf(member: DraftMember): Fallback[] {
  const { writtenDefault, impliedDefault, collection, property } = member
  if (writtenDefault?.kind === 'callback') return [writtenDefault]
  const fallbacks: Fallback[] = writtenDefault ? [writtenDefault] : []
  if (impliedDefault) fallbacks.push(impliedDefault)
  else if (collection && canBeEmpty(member) && !property.optional && !property.initialised)
    fallbacks.push({ kind: 'empty', collection })
  return fallbacks
}

/** The like of a target's own default, if that is a literal or an empty collection, for callbacks to be shown. */
export function shownOwnDefault({ ownDefault, mayBeCleared, hasInitialValue, property }: Member): Filling | undefined {
  // The target's own default applies after all to a member that was cleared, and to a field that is `undefined`.
  const source = mayBeCleared || hasInitialValue ? property.initialiser : ownDefault?.source
  return source && plainFilling(source)
}

function plainFilling(expression: Node): Filling | undefined {
  const text = primitiveText(expression)
  if (text !== undefined) return { kind: 'primitive', text }
  const made = collectionMadeBy(expression)
  return made?.isEmpty ? { kind: 'empty', collection: made.kind } : undefined
}
