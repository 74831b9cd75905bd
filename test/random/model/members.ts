// What the options make of each member.
import {
  type Definition,
  hasShared,
  isCommon,
  isRuled,
  type ListOption,
  type Member,
  type Property,
  propertiesOf,
} from '../data/definition.ts'
import { valueFor } from '../data/values.ts'

/** `tsc` does not see all that the macro does, and asks for more. */
export type View = 'run time' | 'types'

export const hasFinishValue = ({ role }: Member) => role === 'computed' || role === 'constants'

/** Shared defaults give way to `computed`, `fields` and a `required` list, and pass by what an alternative lacks. */
export function takesShared(member: Member, definition: Definition) {
  const givesWay = hasFinishValue(member) || member.role === 'fields' || member.required
  return Boolean(member.shared) && !givesWay && isCommon(member, definition)
}

export const hasDefault = (member: Member, definition: Definition) =>
  Boolean(member.fallback) || takesShared(member, definition)

const isNeverMarked = (member: Member, { alternatives }: Definition) =>
  alternatives.every(({ properties }) => properties.get(member)?.optional === false)

export const isAlwaysNeeded = (member: Member, definition: Definition) =>
  member.required || isNeverMarked(member, definition)

export function startsEmpty(member: Member, definition: Definition) {
  const isFilled = member.required || member.own || hasDefault(member, definition)
  return Boolean(member.each) && member.kind !== 'either' && !isFilled && isNeverMarked(member, definition)
}

export function isOptional(member: Member, property: Property, definition: Definition, view: View) {
  if (member.required) return false
  if (property.optional || member.flags || hasDefault(member, definition)) return true
  if (member.own) return view === 'run time' || Boolean(member.each && member.kind !== 'either')
  return startsEmpty(member, definition)
}

export const isAlwaysOptional = (member: Member, definition: Definition, view: View) =>
  propertiesOf(member, definition).every((property) => isOptional(member, property, definition, view))

export function hasMaybeSetter(member: Member, definition: Definition, view: View) {
  if (isRuled(member, definition)) return false
  // The macro does not know the keys of shared defaults, so the builder is ready for any.
  const isListed = member.required && !definition.all.has('required')
  if (view === 'run time' && hasShared(definition) && !isListed && isCommon(member, definition)) return true
  return propertiesOf(member, definition).some((property) => isOptional(member, property, definition, view))
}

const canBeRequired = (member: Member, definition: Definition) =>
  ['setter', 'start', 'finish'].includes(member.role) &&
  !(member.fallback || member.flags || member.without) &&
  !isRuled(member, definition) &&
  isCommon(member, definition)

/** It cannot be cleared. `required: true` must decide that with no knowledge of the keys of shared defaults. */
export const isHeldToValue = (member: Member, definition: Definition) =>
  definition.all.has('required') ? canBeRequired(member, definition) : Boolean(member.required)

/** Whether the builder has some way to clear the member. */
export function mayBeCleared(member: Member, definition: Definition) {
  const hasWay = member.without || definition.from || definition.buildWith || definition.buildList
  return (
    hasWay && !isHeldToValue(member, definition) && propertiesOf(member, definition).some(({ optional }) => optional)
  )
}

/** The values of a literal or a tag, in all alternatives. */
export function literalsOf(member: Member, definition: Definition) {
  const seeds = propertiesOf(member, definition).flatMap(({ only }) => only ?? [...member.literals.keys()])
  return [...new Set(seeds.map((seed) => valueFor(member, seed)))]
}

export function canBeConstant(member: Member, definition: Definition) {
  const { role, fallback, required, overwritable, variants, getters, hidden, convert, rename } = member
  const isNamed =
    fallback === 'defaultsFrom' || required || overwritable || variants || getters || hidden || convert || rename
  return (
    role === 'setter' &&
    !isNamed &&
    !isRuled(member, definition) &&
    (member.kind === 'literal' || member.kind === 'tag') &&
    literalsOf(member, definition).length === 1 &&
    isNeverMarked(member, definition)
  )
}

/** Whether `true` in place of the option's list takes the member. */
export const APPLIES: Record<ListOption, (member: Member, definition: Definition) => boolean> = {
  flags: (member, definition) =>
    member.role === 'setter' &&
    member.kind === 'boolean' &&
    !member.required &&
    !member.convert &&
    isCommon(member, definition),
  variants: (member, definition) =>
    member.role === 'setter' &&
    ['mode', 'tag'].includes(member.kind) &&
    literalsOf(member, definition).length > 1 &&
    member.literals.every((literal) => typeof literal === 'string'),
  required: (member, definition) => canBeRequired(member, definition) && !hasDefault(member, definition),
  overwritable: ({ role }) => role === 'setter',
  hidden: ({ role }) => role === 'setter',
  getters: ({ role }) => role === 'setter' || role === 'start',
  without: (member, definition) =>
    member.role === 'setter' &&
    !(definition.all.has('without') ? isHeldToValue(member, definition) : member.required) &&
    !isRuled(member, definition) &&
    propertiesOf(member, definition).some(({ optional }) => optional),
}
