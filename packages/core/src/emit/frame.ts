import type { Path } from '@builder-macro/syntax'
import { type Code, js } from '../code.ts'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import type { References } from '../find/references.ts'
import type { Input, Member } from '../model/definition.ts'

export type Presence = 'defined' | 'undefined' | 'unknown'

/** Something already evaluated: its code has no effect, and may be used any number of times. */
export interface Value {
  readonly code: Code
  readonly presence: Presence
  /** The same as `code`, if that is a primitive literal. */
  readonly text?: string | undefined
  /** A condition under which nothing may fill it in. */
  readonly clearedIf?: Code | true | undefined
  /** A condition under which its key stays although it is `undefined`. */
  readonly keptIf?: Code | true | undefined
}

export type Values = Map<Member, Value>

export interface ObjectEntry {
  readonly name: string
  readonly value: Value
  readonly keepsUndefined: boolean
}

/** How code at one place in the file names the globals, any of which the user may have shadowed. */
export interface Globals {
  readonly undefined: string
  global(name: string): string
}

/**
 * Where generated code goes. What a setter stores and what a finisher does are each written once against this,
 * and give statements in a builder and an expression in an inlined chain. That is what keeps the two alike.
 */
export interface Frame extends Globals {
  /** An expression for the input's value. */
  read(input: Input): string
  /** Marks text that starts a call of the user's code, for stack traces. */
  trace(text: string): Code
  /** The method's first argument if it was passed one, even `undefined`. */
  ifPassed(argument: Value | undefined, otherwise: Value): Value
  /** Evaluates `code` now. */
  keep(hint: string, code: Code, presence: Presence): Value
  /** Evaluates `effect` now, if `condition` holds or there is none. */
  run(effect: Code, condition?: Code): void
  /** Makes a plain object with the entries in order. */
  object(hint: string, entries: readonly ObjectEntry[]): Code
}

export function globalsAt(path: Path, references: References): Globals {
  const isShadowed = (name: string): boolean =>
    references.hasName(name) && references.bindingOf(path, name) !== undefined
  return {
    undefined: isShadowed('undefined') ? 'void 0' : 'undefined',
    global(name) {
      if (!isShadowed(name)) return name
      return isShadowed('globalThis') ? refuse(path.node, messages.globalsHidden(name)) : `globalThis.${name}`
    },
  }
}

export function absent(globals: Globals): Value {
  return { code: globals.undefined, presence: 'undefined' }
}

export function primitive(text: string): Value {
  return { code: text, presence: 'defined', text }
}

/** The members whose values are known before anything is set. */
export function constantValues(members: readonly Member[]): Values {
  const values: Values = new Map()
  for (const member of members) if (member.constant !== undefined) values.set(member, primitive(member.constant))
  return values
}

export function isDefined(value: Value, globals: Globals): Code {
  return js`${value.code} !== ${globals.undefined}`
}

export function isUndefined(value: Value, globals: Globals): Code {
  return js`${value.code} === ${globals.undefined}`
}

export function callInput(input: Input, args: Code, frame: Frame): Code {
  return js`${frame.trace(`${frame.read(input)}(`)}${args})`
}
