import { textOf } from '../../code.ts'
import type { Member } from '../../model/definition.ts'
import { collection } from '../collections.ts'
import { bitOf, isSet, isUnset, markSet, wordOf, wordsOf } from './bits.ts'
import type { Layout } from './layout.ts'
import { block, type Lines, when } from './lines.ts'

/** Its `undefined` is a value unless the `maybe` setter gave it, which therefore stores `leftOut` in its place. */
export function marksLeftOut(member: Member): boolean {
  return member.mayBeShared && member.methods.some((method) => method.kind === 'setter' && method.isMaybe)
}

/**
 * Walks `builder` from its newest step to its first. That leaves each member in its variable, its bit in `set`,
 * and its bit in `twice` if it was set again. `step` ends as the first step.
 */
export function readSteps(layout: Layout): Lines {
  const { members } = layout.definition
  const words = wordsOf(layout.definition)
  const added = new Map(
    members.filter((member) => member.collection).map((member) => [member, layout.fresh(member.name, 'Added')]),
  )
  const variables = [
    'step = builder',
    ...words.map((word) => `set${word} = 0, twice${word} = 0`),
    ...members.map(layout.variableOf),
    ...added.values(),
  ]
  const cases = [
    ...members.map((member) => setterCase(member, layout)),
    ...[...added].map(([member, items]) => adderCase(member, items, layout)),
  ]
  const record = (word: number): string => `twice${word} |= set${word} & 1 << slot; set${word} |= 1 << slot;`
  const wordCases = (): Lines => words.map((word) => `case ${word}: ${record(word)} break;`)
  return [
    `let ${variables.join(', ')};`,
    ...when(members.length > 0, () =>
      block(`for (; step.${layout.previous} !== null; step = step.${layout.previous})`, [
        `const slot = step.${layout.slot}, value = step.${layout.value};`,
        ...block('switch (slot)', cases),
        ...(words.length === 1 ? [record(0)] : block('switch (slot >> 5)', wordCases())),
      ]),
    ),
    ...members.filter(marksLeftOut).map((member) => {
      const variable = layout.variableOf(member)
      return `if (${variable} === leftOut) { ${variable} = ${layout.undefined}; set${wordOf(member)} &= ~${bitOf(member)}; }`
    }),
    ...[...added].map(([member, items]) => joinAdded(member, items, layout)),
  ]
}

function setterCase(member: Member, layout: Layout): string {
  const onlyNewest = member.isOverwritable ? `if (${isUnset(member)}) ` : ''
  return `case ${member.slot}: ${onlyNewest}${layout.variableOf(member)} = value; break;`
}

/** A whole setter that came after the adder has replaced its item, which only `overwritable` allows. */
function adderCase(member: Member, items: string, layout: Layout): string {
  const add = `(${items} || (${items} = [])).push(value);`
  const body = member.isOverwritable
    ? `if (${isUnset(member)}) ${add}`
    : `if (${isSet(member)}) twice${wordOf(member)} |= ${bitOf(member)}; else ${add}`
  return `case ${layout.adderSlotOf(member)}: ${body} continue;`
}

function joinAdded(member: Member, items: string, layout: Layout): string {
  const variable = layout.variableOf(member)
  const whole = { code: variable, presence: 'unknown' } as const
  const joined = collection(member.collection ?? 'array', whole, `${items}.reverse()`, layout)
  return `if (${items}) { ${variable} = ${textOf(joined)}; ${markSet(member)} }`
}
