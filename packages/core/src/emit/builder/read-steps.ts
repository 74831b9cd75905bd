import { textOf } from '../../code.ts'
import type { CollectionKind, Member } from '../../model/definition.ts'
import { collection } from '../collections.ts'
import { isSet, isUnset, markSet, markTwice, markUnset, wordsOf } from './bits.ts'
import { copiedCollection } from './copy.ts'
import type { Layout } from './layout.ts'
import { block, type Lines, when } from './lines.ts'
import { isLeftOut } from './take.ts'

/** Its `undefined` is a value unless the `maybe` setter gave it, which therefore stores `leftOut` in its place. */
export function marksLeftOut({ mayBeShared, isNeededBySome, methods }: Member): boolean {
  return (mayBeShared || isNeededBySome) && methods.some((method) => method.kind === 'setter' && method.isMaybe)
}

/** A setter of its stores `cleared`, which keeps every default away. */
export function marksCleared(member: Member, layout: Layout): boolean {
  const clears = member.methods.some((method) => method.kind === 'setter' && method.stores.kind === 'nothing')
  return clears && layout.clearedOf(member) !== undefined
}

/**
 * Walks `builder` from its newest step to its first. That leaves each member in its variable, its bit in `set`,
 * and its bit in `twice` if it was set again. `step` ends as the first step.
 */
export function readSteps(layout: Layout): Lines {
  const { copySlot } = layout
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
    ...[...added.keys()].filter(({ isWholeOrItems }) => isWholeOrItems).map(hasAdder),
  ]
  const cases = [
    ...members.map((member) => setterCase(member, layout)),
    ...[...added].map(([member, items]) => adderCase(member, items, layout)),
  ]
  if (copySlot !== undefined) {
    variables.push('copied', 'isCopyLate')
    cases.push(`case ${copySlot}: if (value) copied = value; else isCopyLate = true; continue;`)
  }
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
    ...members.flatMap((member) => readMarks(member, layout)),
    ...[...added].map(([member, items]) => joinAdded(member, items, layout)),
  ]
}

function hasAdder({ slot }: Member): string {
  return `hasAdder${slot}`
}

function setterCase(member: Member, layout: Layout): string {
  const onlyNewest = member.isOverwritable ? `if (${isUnset(member)}) ` : ''
  const keep = `${onlyNewest}${layout.variableOf(member)} = value;`
  if (!member.isWholeOrItems) return `case ${member.slot}: ${keep} break;`
  const end = member.isOverwritable ? `${markSet(member)} continue;` : 'break;'
  return `case ${member.slot}: if (${hasAdder(member)}) ${markTwice(member)} ${keep} ${end}`
}

/** A whole setter that came after the adder has replaced its item, which only `overwritable` allows. */
function adderCase(member: Member, items: string, layout: Layout): string {
  const add = `(${items} || (${items} = [])).push(value);`
  const body = member.isOverwritable
    ? `if (${isUnset(member)}) ${add}`
    : `if (${isSet(member)}) ${markTwice(member)} else ${add}`
  const note = member.isWholeOrItems ? `${hasAdder(member)} = true; ` : ''
  return `case ${layout.adderSlotOf(member)}: ${note}${body} continue;`
}

function readMarks(member: Member, layout: Layout): string[] {
  const variable = layout.variableOf(member)
  const cleared = layout.clearedOf(member)
  const hasLeftOut = marksLeftOut(member)
  const empty = `${variable} = ${layout.undefined};`
  const unset = hasLeftOut ? `{ ${empty} ${markUnset(member)} }` : empty
  const lines = hasLeftOut ? [`if (${variable} === leftOut) ${unset}`] : []
  if (!cleared) return lines
  if (!marksCleared(member, layout)) return [...lines, `let ${cleared} = false;`]
  return [...lines, `let ${cleared} = ${variable} === cleared;`, `if (${cleared}) ${unset}`]
}

function joinAdded(member: Member, items: string, layout: Layout): string {
  const variable = layout.variableOf(member)
  let whole = member.isWholeOrItems ? layout.undefined : variable
  if (layout.copySlot !== undefined) {
    const copied = copiedCollection(member, layout)
    whole = `(${isLeftOut(member, layout)} ? ${copied} : ${whole})`
  }
  const presence = whole === layout.undefined ? 'undefined' : 'unknown'
  const joined = collection(
    member.collection as CollectionKind,
    { code: whole, presence },
    `${items}.reverse()`,
    layout,
  )
  return `if (${items}) { ${variable} = ${textOf(joined)}; ${markSet(member)} }`
}
