import { type Code, commas, js, operate } from '../code.ts'
import type { Member } from '../model/definition.ts'
import { INHERITED_NAMES, propertyAccess, propertyKey } from '../spelling.ts'
import { absent, type Globals, isDefined, type ObjectEntry, type Values } from './frame.ts'

const AS_ASSIGNED = 'writable: true, enumerable: true, configurable: true'

export interface Assignment {
  readonly effect: Code
  readonly condition: Code | undefined
}

/** How to make an object some of whose keys may be left out. */
export interface ObjectPlan {
  /** One literal with every key. */
  readonly whole: Code
  /** Absent if `whole` is always right. */
  readonly otherwise?: {
    /** When `whole` is right. */
    readonly unless: Code
    readonly initial: Code
    assignments(variable: Code): Assignment[]
  }
}

export function entriesOf(members: readonly Member[], values: Values, globals: Globals): ObjectEntry[] {
  return members.map((member) => {
    const value = values.get(member) ?? absent(globals)
    return { name: member.name, value, keepsUndefined: member.keepsUndefined || value.keptIf === true }
  })
}

export function isPresent({ value, keepsUndefined }: ObjectEntry): boolean {
  return keepsUndefined || value.presence !== 'undefined' || value.keptIf !== undefined
}

function isUncertain(entry: ObjectEntry): boolean {
  return !entry.keepsUndefined && entry.value.presence !== 'defined' && isPresent(entry)
}

/** For an entry that is uncertain. */
function presentIf({ value }: ObjectEntry, globals: Globals): Code {
  const { keptIf } = value
  return keptIf && keptIf !== true ? js`(${isDefined(value, globals)} || ${keptIf})` : isDefined(value, globals)
}

export function propertyOf({ name, value }: ObjectEntry): Code {
  const key = `${propertyKey(name)}: `
  return typeof value.code === 'string' ? key + value.code : [key, value.code]
}

export function literalOf(properties: readonly Code[]): Code {
  return properties.length > 0 ? js`{ ${commas(properties)} }` : '{}'
}

export function propertyIfPresent(entry: ObjectEntry, globals: Globals): Code {
  return isUncertain(entry) ? js`...(${presentIf(entry, globals)} && { ${propertyOf(entry)} })` : propertyOf(entry)
}

export function assignmentOf(variable: Code, entry: ObjectEntry, globals: Globals): Assignment {
  const { code } = entry.value
  return {
    effect:
      entry.name === '__proto__'
        ? js`${globals.global('Object')}.defineProperty(${variable}, "__proto__", { value: ${code}, ${AS_ASSIGNED} })`
        : js`${variable}${propertyAccess(entry.name)} = ${code}`,
    condition: isUncertain(entry) ? presentIf(entry, globals) : undefined,
  }
}

/** A literal is much the fastest way to make an object, and assignments beat conditional spreads. */
export function planObject(all: readonly ObjectEntry[], globals: Globals): ObjectPlan {
  const entries = all.filter(isPresent)
  const whole = literalOf(entries.map(propertyOf))
  const uncertain = entries.filter(isUncertain)
  if (uncertain.length === 0) return { whole }
  const unless = operate(
    uncertain.map((entry) => presentIf(entry, globals)),
    '&&',
  )
  const inOneLiteral = (properties: readonly Code[]): ObjectPlan => ({
    whole,
    otherwise: { unless, initial: literalOf(properties), assignments: () => [] },
  })
  if (uncertain.length === 1) return inOneLiteral(entries.filter((entry) => !isUncertain(entry)).map(propertyOf))
  // Assigning an inherited name fails where `Object.prototype` is frozen.
  if (entries.some(({ name }) => INHERITED_NAMES.has(name))) {
    return inOneLiteral(entries.map((entry) => propertyIfPresent(entry, globals)))
  }
  const firstUncertain = entries.findIndex(isUncertain)
  return {
    whole,
    otherwise: {
      unless,
      initial: literalOf(entries.slice(0, firstUncertain).map(propertyOf)),
      assignments: (variable) => entries.slice(firstUncertain).map((entry) => assignmentOf(variable, entry, globals)),
    },
  }
}
