// As much of a run-time value as shows which builders can be reached from it.
import type { Path } from '@builder-macro/syntax'
import type { DefinitionReference } from '../contract.ts'

/** The step from a class to one of its instances. */
export const INSTANCE: unique symbol = Symbol('instance')
export type Key = string | typeof INSTANCE

/** Parts are worked out when they are asked for, since they may lead back to their owner or into other files. */
export type Part = () => Value | undefined

export interface Value {
  readonly builder?: DefinitionReference | undefined
  readonly parts: Map<Key, Part>
  /** What a default import of a CommonJS module gives. It would repeat all the parts, so it is none of them. */
  impliedDefault?: Value | undefined
}

/** Finds the values of one file. */
export interface Reader {
  evaluate(expression: Path): Value | undefined
  part(expression: Path): Part
  /** As it is seen from `from`, with the properties that are assigned to it. */
  variable(from: Path, name: string): Value | undefined
}

export function partOf(value: Value | undefined, key: Key | undefined): Value | undefined {
  if (key === 'default' && !value?.parts.has(key)) return value?.impliedDefault
  return key === undefined ? undefined : value?.parts.get(key)?.()
}

export function addParts(to: Value, from: Value | undefined): void {
  for (const [key, part] of from?.parts ?? []) to.parts.set(key, part)
}

export interface Reached {
  readonly builder: DefinitionReference
  /** The way to it, such as `.builder` or `#send`. */
  readonly suffix: string
}

/** Each holder is entered once, by the shortest way, however many others refer to it. */
export function* buildersIn(root: Value): Generator<Reached> {
  const entered = new Set<Value>()
  const pending = [{ value: root, suffix: '' }]
  for (const { value, suffix } of pending) {
    if (value.builder) yield { builder: value.builder, suffix }
    if (entered.has(value)) continue
    entered.add(value)
    for (const [key, part] of value.parts) {
      const inner = part()
      if (inner) pending.push({ value: inner, suffix: extended(suffix, key) })
    }
  }
}

function extended(suffix: string, key: Key): string {
  if (key === INSTANCE) return `${suffix}#`
  if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key)) return `${suffix}[${JSON.stringify(key)}]`
  return suffix.endsWith('#') ? suffix + key : `${suffix}.${key}`
}
