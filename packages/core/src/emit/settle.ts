// Gives the members that were left out their values, in the documented order.
import { type Code, js } from '../code.ts'
import { collectionMadeBy, isNeverUndefined, primitiveText } from '../find/literals.ts'
import type { Definition, Derivation, Member } from '../model/definition.ts'
import { fallsToOwnDefault, hasPlainOwnDefault, isOptional } from '../model/member.ts'
import { absent, callInput, type Frame, isUndefined, type Presence, type Values } from './frame.ts'
import { entriesOf, isPresent, literalOf, propertyIfPresent, propertyOf } from './objects.ts'
import { emptyCollection } from './stored-values.ts'

/** Wraps the argument of the callback at `index`, when we cannot see what it reads. */
export type Guard = (members: Code, index: number) => Code

/** Updates `values`, which go to the target. Returns them as callbacks are to see them. */
export function settle(definition: Definition, values: Values, frame: Frame, guard?: Guard): Values {
  for (const { member, value } of definition.defaults) {
    const primitive = value.verbatim ? primitiveText(value.path.node) : undefined
    const presence = value.verbatim && isNeverUndefined(value.path.node) ? 'defined' : 'unknown'
    fill(member, primitive ?? (() => frame.trace(frame.read(value))), presence, values, frame)
  }
  for (const member of definition.members) {
    if (member.options.has('defaultsFrom') || !isOptional(member)) continue
    const { adder, property } = member
    if (member.options.has('flags')) fill(member, 'false', 'defined', values, frame)
    else if (adder && !property.optional && !property.initialised) {
      fill(member, () => emptyCollection(adder.collection, frame), 'defined', values, frame)
    }
  }
  const { derived, members, validator } = definition
  if (derived.length === 0 && !validator) return values
  const shown = withOwnDefaults(members, values, frame)
  derive(derived, members, shown, frame, guard)
  for (const { member } of derived) values.set(member, shown.get(member) ?? absent(frame))
  return shown
}

/** The target is still left to apply its own defaults: a constructor may do more than its initialisers show. */
function withOwnDefaults(members: readonly Member[], values: Values, frame: Frame): Values {
  const shown = new Map(values)
  for (const member of members) {
    const { initialiser } = member.property
    if (!initialiser || !fallsToOwnDefault(member) || !hasPlainOwnDefault(member)) continue
    const empty = (): Code => emptyCollection(collectionMadeBy(initialiser)?.kind ?? 'record', frame)
    fill(member, primitiveText(initialiser) ?? empty, 'defined', shown, frame)
  }
  return shown
}

/** `fallback` is the text of a primitive, or makes code that is evaluated only if the member was left out. */
function fill(member: Member, fallback: string | (() => Code), presence: Presence, values: Values, frame: Frame): void {
  const value = values.get(member) ?? absent(frame)
  if (value.presence === 'defined') return
  const filling = typeof fallback === 'string' ? fallback : fallback()
  if (value.presence === 'unknown') {
    values.set(member, frame.keep(member.name, js`${isUndefined(value, frame)} ? ${filling} : ${value.code}`, presence))
  } else {
    values.set(member, filling === fallback ? { code: filling, presence } : frame.keep(member.name, filling, presence))
  }
}

/** Runs each callback whose member has no value yet. Of `members`, those in `values` are what a callback can read. */
export function derive(
  derivations: readonly Derivation[],
  members: readonly Member[],
  values: Values,
  frame: Frame,
  guard: Guard = (object) => object,
): void {
  if (derivations.length === 0) return
  const byName = new Map(members.map((member) => [member.name, member]))
  const unsettled = new Set(derivations.map(({ member }) => member))
  // Each snapshot spreads the one before it, so that the code stays linear in the number of callbacks.
  let snapshot: Code | undefined
  let changed = members.filter((member) => values.has(member))

  function takeSnapshot(): Code {
    const entries = entriesOf(changed, values, frame).map((entry, index) =>
      unsettled.has(changed[index] as Member) ? { ...entry, keepsUndefined: false } : entry,
    )
    const properties = entries.filter(isPresent).map((entry) => propertyIfPresent(entry, frame))
    const object = snapshot ? literalOf([js`...${snapshot}`, ...properties]) : literalOf(properties)
    snapshot = frame.keep('settled', object, 'defined').code
    changed = []
    return snapshot
  }

  function pick(reads: Derivation['reads']): Code {
    const read = [...new Set(reads.flatMap(({ name }) => byName.get(name) ?? []))]
    return literalOf(entriesOf(read, values, frame).map(propertyOf))
  }

  derivations.forEach(({ member, callback, reads, opaque }, index) => {
    const call = (): Code => callInput(callback, opaque ? guard(takeSnapshot(), index) : pick(reads), frame)
    fill(member, call, 'unknown', values, frame)
    unsettled.delete(member)
    changed.push(member)
  })
}
