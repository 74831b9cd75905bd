import { textOf } from '../../code.ts'
import type { Member } from '../../model/definition.ts'
import { constantValues } from '../frame.ts'
import { derive } from '../settle.ts'
import { guardFor } from './guard.ts'
import type { Layout } from './layout.ts'
import { block, type Lines, when } from './lines.ts'
import { statementFrame } from './statement-frame.ts'

/** Adds a step to `builder` for each of the function's arguments that was passed. */
export function addArguments(members: readonly Member[], layout: Layout): Lines {
  return members.map((member, index) => {
    const step = `new ${layout.className}(builder, ${member.slot}, ${layout.variableOf(member)})`
    return `if (arguments.length > ${index}) builder = ${step};`
  })
}

export function startFunction(layout: Layout): Lines {
  const { startArguments, initialValues, members } = layout.definition
  const { className, takesReceiver } = layout
  const empty = when(!takesReceiver, () => [`const empty = new ${className}(null, -1, null);`])
  if (startArguments.length + initialValues.length === 0 && !takesReceiver)
    return [...empty, 'const start = () => empty;']

  const lines = [
    // In a sloppy file, a plain call would otherwise pass on the global object.
    ...when(takesReceiver, () => ['"use strict";']),
    `let builder = ${takesReceiver ? `new ${className}(null, -1, this)` : 'empty'};`,
    ...addArguments(startArguments, layout),
  ]
  const values = constantValues(members)
  for (const member of startArguments) values.set(member, { code: seenAtStart(member, layout), presence: 'unknown' })
  const defaulted = startArguments.filter(({ fallbacks, mayBeShared }) => fallbacks.length > 0 || mayBeShared)
  const { guard, declaration } = guardFor('guardedAtStart', initialValues, defaulted, layout)
  derive(initialValues, members, values, statementFrame(layout, lines), guard, defaulted)
  for (const { member } of initialValues) {
    lines.push(`builder = new ${className}(builder, ${member.slot}, ${textOf(values.get(member)?.code ?? '')});`)
  }
  return [
    ...empty,
    ...declaration,
    ...block(`function start(${startArguments.map(layout.variableOf).join(', ')})`, [...lines, 'return builder;']),
  ]
}

/** Only a literal default is known before the finish. */
function seenAtStart(member: Member, layout: Layout): string {
  const [fallback] = member.fallbacks
  const variable = layout.variableOf(member)
  const isKnown = fallback?.kind === 'primitive' && layout.definition.sharedDefaults.length === 0
  return isKnown ? `(${variable} === ${layout.undefined} ? ${fallback.text} : ${variable})` : variable
}
