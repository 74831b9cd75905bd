import { textOf } from '../code.ts'
import { propertyAccess } from '../spelling.ts'
import { arrowFunction } from './builder/lines.ts'
import { statementOf } from './builder/statement-frame.ts'
import type { Globals, ObjectEntry } from './frame.ts'
import { planObject } from './objects.ts'

/**
 * A function that copies an object with all of the entries, some of which are `undefined`, and leaves those out.
 * A chain that calls it for that rare case is one literal, and V8 drops a call that never runs from optimised code.
 */
export function trimmerOf(entries: readonly ObjectEntry[], globals: Globals): string {
  const copied = entries.map(({ name, value: { presence }, keepsUndefined }) => ({
    name,
    value: { code: `whole${propertyAccess(name)}`, presence },
    keepsUndefined,
  }))
  const { whole, otherwise } = planObject(copied, globals)
  return arrowFunction(
    ['whole'],
    [
      `const result = ${textOf(otherwise?.initial ?? whole)};`,
      ...(otherwise?.assignments('result') ?? []).map(({ effect, condition }) => statementOf(effect, condition)),
      'return result;',
    ],
  )
}
