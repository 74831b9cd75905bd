import { collectionMadeBy, literalText } from '../find/literals.ts'
import type { Member, MemberOption } from './definition.ts'

export function hasAny(member: Member, ...options: readonly MemberOption[]): boolean {
  return member.options.size > 0 && options.some((option) => member.options.has(option))
}

/** It may be left out, and `undefined` means that it was. */
export function isOptional(member: Member): boolean {
  if (hasAny(member, 'required', 'computed', 'fields')) return false
  const { optional, initialised } = member.property
  return optional || initialised || hasAny(member, 'defaults', 'defaultsFrom', 'flags', 'each')
}

/** Only a default in the source makes it optional, and `tsc` cannot see those. */
export function isOptionalUnseenByTypes(member: Member): boolean {
  return fallsToOwnDefault(member) && !member.property.optional && !member.options.has('each')
}

/** The caller must give it a value, unless a shared default turns out to. */
export function mustBeSet(member: Member): boolean {
  return !isOptional(member) && !hasAny(member, 'computed', 'fields')
}

/** It reaches the result even as `undefined`. */
export function keepsUndefined(member: Member): boolean {
  return member.options.has('required') || !(member.property.optional || member.property.initialised)
}

/** If it is left out, the target's own default applies, which happens only after every callback has run. */
export function fallsToOwnDefault(member: Member): boolean {
  return member.property.initialised && isOptional(member) && !hasAny(member, 'defaults', 'defaultsFrom', 'flags')
}

/** That default is a literal or an empty collection, so callbacks can be shown its like. */
export function hasPlainOwnDefault({ property: { initialiser } }: Member): boolean {
  return (
    initialiser !== undefined &&
    (literalText(initialiser) !== undefined || collectionMadeBy(initialiser)?.isEmpty === true)
  )
}

export function isRuled(member: Member): boolean {
  return hasAny(member, 'groups', 'requires')
}

export function hasSetter(member: Member): boolean {
  return !hasAny(member, 'computed', 'start', 'finish')
}

export function hasMaybeSetter(member: Member): boolean {
  return hasSetter(member) && !isRuled(member) && (isOptional(member) || member.mayBeShared)
}

export function isOverwritable(member: Member): boolean {
  return hasAny(member, 'overwritable', 'fields')
}
