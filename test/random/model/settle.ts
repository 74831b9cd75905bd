// From the members that were given to the result: defaults, callbacks, the validator and the target.
import { type Definition, isClass, isPositional, type Member, withRole } from '../data/definition.ts'
import { show, showMembers } from '../data/show.ts'
import { ownSeed, SEEDS, valueFor } from '../data/values.ts'
import type { Finish, Gathered } from './gather.ts'
import { literalsOf, startsEmpty, takesShared } from './members.ts'
import type { Values } from './state.ts'

/** A callback is shown the target's own default only if that is a literal or an empty collection. */
function shownValue(member: Member, values: Values) {
  const isPlain = member.own === 'literal' && member.kind !== 'enum' && member.kind !== 'child'
  const isLeftOut = member.role === 'fields' ? values.get(member) === undefined : !values.has(member)
  return isPlain && isLeftOut ? valueFor(member, ownSeed(member)) : values.get(member)
}

export function settle({ values, cleared }: Gathered, { definition, alternative }: Finish, effects: string[]) {
  const isOpen = (member: Member) => !values.has(member) && !cleared.has(member)
  for (const member of alternative.properties.keys()) {
    if (!isOpen(member)) continue
    if (member.fallback === 'call' && member.role !== 'constants') effects.push(`default ${member.id}`)
    if (member.role === 'constants') values.set(member, literalsOf(member, definition)[0])
    else if (member.fallback === 'call' || member.fallback === 'literal') {
      values.set(member, valueFor(member, SEEDS.default))
    } else if (takesShared(member, definition)) values.set(member, valueFor(member, SEEDS.shared))
    else if (member.flags && !member.fallback) values.set(member, false)
    else if (startsEmpty(member, definition)) values.set(member, valueFor(member, SEEDS.empty))
  }
  const derived = definition.written.filter(({ fallback }) => fallback === 'defaultsFrom')
  for (const member of [...derived.filter(isOpen), ...withRole('computed', definition)]) {
    effects.push(`derive ${member.id} ${show(member.reads && shownValue(member.reads.member, values))}`)
    values.set(member, valueFor(member, SEEDS.derived))
  }
}

/** The messages of the validator. */
export function validate(values: Values, { validate, members }: Definition, effects: string[]): string[] {
  if (!validate) return []
  const shown = members.map((member) => [member.name, shownValue(member, values)])
  effects.push(`validate ${showMembers(Object.fromEntries(shown))}`)
  if (!validate.watches || values.get(validate.watches) !== SEEDS.invalid) return []
  return validate.answers === 'lists' ? ['invalid!', 'also invalid!'] : ['invalid!']
}

/** A target that reads each member by name cannot tell `undefined` from absent. */
export const dropsUndefined = (definition: Definition) =>
  isPositional(definition) || definition.members.some(({ own, inBody, field }) => inBody || (own && !field))

class TargetClass {}

export function callTarget(values: Values, definition: Definition, effects: string[]) {
  const { members, form } = definition
  const parameters = members.filter(({ field }) => !field)
  const result: Record<string, unknown> = isClass(definition) ? (new TargetClass() as any) : {}
  const setOwn = (member: Member) => {
    if (member.own === 'call') effects.push(`own ${member.id}`)
    result[member.name] = valueFor(member, ownSeed(member))
  }
  for (const member of members) if (member.field && member.own) setOwn(member)
  for (const member of parameters) {
    const value = values.get(member)
    if (value === undefined && (member.own || member.inBody)) setOwn(member)
    else if (value !== undefined || (values.has(member) && !dropsUndefined(definition))) result[member.name] = value
  }
  const isAssigned = (member: Member) =>
    member.own && !member.required ? values.get(member) !== undefined : values.has(member)
  for (const member of members) if (member.field && isAssigned(member)) result[member.name] = values.get(member)
  if (isPositional(definition)) effects.push(`call ${parameters.findLastIndex((member) => values.has(member)) + 1}`)
  else if (form !== 'type') effects.push(form === 'method' || form === 'receiver' ? 'call owner' : 'call')
  return result
}
