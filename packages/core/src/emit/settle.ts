// Gives the members that were left out their values.
import { type Code, js } from '../code.ts'
import type { Derivation, Filling, Member, SettlingStep } from '../model/definition.ts'
import { emptyCollection } from './collections.ts'
import {
  absent,
  callInput,
  type Frame,
  isUndefined,
  type Presence,
  primitive,
  type Value,
  type Values,
} from './frame.ts'
import { entriesOf, isPresent, literalOf, propertyIfPresent, propertyOf } from './objects.ts'

/** Wraps the argument of the callback at `index`, when we cannot see what it reads. */
export type Guard = (members: Code, index: number) => Code

/** A finish under way. */
export interface Settling {
  readonly members: readonly Member[]
  /** What goes to the target. */
  readonly values: Values
  /** What callbacks see in place of that. */
  readonly shown: Values
  readonly frame: Frame
  readonly guard?: Guard
}

export function settle(step: SettlingStep, settling: Settling): void {
  const { members, values, shown, frame, guard } = settling
  switch (step.kind) {
    case 'fill':
      values.set(step.member, filled(step.member, values.get(step.member) ?? absent(frame), step.filling, frame))
      return
    case 'show':
      shown.set(step.member, withOwnDefault(step.member, values.get(step.member) ?? absent(frame), step.filling, frame))
      return
    case 'derive': {
      const seen = seenByCallbacks(settling)
      derive(step.derivations, members, seen, frame, guard)
      for (const { member } of step.derivations) {
        const value = seen.get(member) ?? absent(frame)
        const given = values.get(member) ?? absent(frame)
        const clearedIf = shown.has(member) ? given.clearedIf : undefined
        if (shown.has(member)) shown.set(member, value)
        values.set(member, clearedIf ? ifCleared(member, clearedIf, given, value, frame) : value)
      }
      return
    }
    default:
      step satisfies never
  }
}

export function seenByCallbacks({ values, shown }: Settling): Values {
  return new Map([...values, ...shown])
}

/** Clearing a member cannot keep the target from applying its own default. */
function withOwnDefault(member: Member, { code, presence, clearedIf }: Value, own: Filling, frame: Frame): Value {
  const value = { code, presence }
  const isStillToDerive = member.fallbacks[0]?.kind === 'callback'
  if (!isStillToDerive) return filled(member, value, own, frame)
  return clearedIf ? ifCleared(member, clearedIf, filled(member, value, own, frame), value, frame) : value
}

function ifCleared({ name }: Member, clearedIf: Code | true, then: Value, otherwise: Value, frame: Frame): Value {
  return clearedIf === true ? then : frame.keep(name, js`${clearedIf} ? ${then.code} : ${otherwise.code}`, 'unknown')
}

function filled(member: Member, value: Value, filling: Filling, frame: Frame): Value {
  switch (filling.kind) {
    case 'primitive':
      if (value.presence === 'undefined' && !value.clearedIf) return primitive(filling.text)
      return orElse(member, value, () => filling.text, 'defined', frame)
    case 'empty':
      return orElse(member, value, () => emptyCollection(filling.collection, frame), 'defined', frame)
    case 'expression': {
      const presence = filling.isDefined ? 'defined' : 'unknown'
      return orElse(member, value, () => frame.trace(frame.read(filling.input)), presence, frame)
    }
  }
}

/** `fallback` makes code that is evaluated only if the member was left out. */
function orElse({ name }: Member, value: Value, fallback: () => Code, presence: Presence, frame: Frame): Value {
  const { clearedIf } = value
  if (value.presence === 'defined' || clearedIf === true) return value
  if (value.presence === 'undefined') return frame.keep(name, fallback(), presence)
  const isLeftOut = clearedIf ? js`${isUndefined(value, frame)} && !${clearedIf}` : isUndefined(value, frame)
  const kept = frame.keep(name, js`${isLeftOut} ? ${fallback()} : ${value.code}`, presence)
  return clearedIf ? { code: kept.code, presence: 'unknown', clearedIf } : kept
}

/**
 * Runs each callback whose member has no value yet. Of `members`, those in `values` are what a callback can read.
 * Those in `later` may get their values only after all the callbacks.
 */
export function derive(
  derivations: readonly Derivation[],
  members: readonly Member[],
  values: Values,
  frame: Frame,
  guard: Guard = (object) => object,
  later: readonly Member[] = [],
): void {
  if (derivations.length === 0) return
  const byName = new Map(members.map((member) => [member.name, member]))
  const unsettled = new Set([...derivations.map(({ member }) => member), ...later])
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

  derivations.forEach(({ member, input, reads, opaque }, index) => {
    const call = (): Code => callInput(input, opaque ? guard(takeSnapshot(), index) : pick(reads), frame)
    values.set(member, orElse(member, values.get(member) ?? absent(frame), call, 'unknown', frame))
    unsettled.delete(member)
    changed.push(member)
  })
}
