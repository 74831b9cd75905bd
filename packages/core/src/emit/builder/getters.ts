import { textOf } from '../../code.ts'
import type { Member } from '../../model/definition.ts'
import { collection } from '../collections.ts'
import { copiedCollection, copiedValue } from './copy.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'
import { marksCleared, marksLeftOut } from './read-steps.ts'

/** A longer walk is remembered, so that a getter in a loop takes constant time. */
const LONGEST_FORGOTTEN_WALK = 32

export function getterBody(member: Member, layout: Layout): Lines {
  const { slot, collection: kind } = member
  const adderSlot = kind ? layout.adderSlotOf(member) : slot
  const newest = (builder: string): string => `newestStep(${builder}, ${slot}, ${adderSlot})`
  const { lines, stored } = storedAtStep(member, layout)
  if (!kind) return [`const step = ${newest('this')};`, ...lines, `return ${stored};`]
  let whole = 'whole'
  if (member.isWholeOrItems) whole = lines.length > 0 ? copiedCollection(member, layout) : layout.undefined
  const joined = collection(kind, { code: whole, presence: 'unknown' }, 'added.reverse()', layout)
  return [
    'const added = [];',
    `let step = ${newest('this')};`,
    `for (; step.${layout.slot} === ${adderSlot}; step = ${newest(`step.${layout.previous}`)}) added.push(step.${layout.value});`,
    ...lines,
    `const whole = ${stored};`,
    `return added.length > 0 ? ${textOf(joined)} : whole;`,
  ]
}

/** The member's value where `step` is its newest setter, if it has one. `lines` go first, and may declare `copied`. */
function storedAtStep(member: Member, layout: Layout): { lines: Lines; stored: string } {
  const { copySlot } = layout
  const value = `step.${layout.value}`
  const conditions = [`step.${layout.slot} === ${member.slot}`]
  if (marksLeftOut(member)) conditions.push(`${value} !== leftOut`)
  const given = marksCleared(member, layout) ? `(${value} === cleared ? ${layout.undefined} : ${value})` : value
  if (copySlot === undefined || member.hasInitialValue) {
    return { lines: [], stored: `${conditions.join(' && ')} ? ${given} : ${layout.undefined}` }
  }
  if (member.isOptional && !member.isNeededBySome) conditions.push(`${value} !== ${layout.undefined}`)
  return {
    lines: [
      `const copy = newestStep(this, ${copySlot}, ${copySlot});`,
      `const copied = copy.${layout.slot} === ${copySlot} ? copy.${layout.value} : null;`,
    ],
    stored: `${conditions.join(' && ')} ? ${given} : ${copiedValue(member)}`,
  }
}

/** `newestStep(builder, slot, adderSlot)`: the newest step that has either slot, or else the first step. */
export function newestStepFunction(layout: Layout): Lines {
  const { previous, slot } = layout
  return [
    'const shortcuts = [];',
    ...block('function newestStep(builder, slot, adderSlot)', [
      'const passed = [];',
      'let step = builder;',
      ...block(`while (step.${slot} !== slot && step.${slot} !== adderSlot && step.${previous} !== null)`, [
        'passed.push(step);',
        `step = shortcuts[slot]?.get(step) ?? step.${previous};`,
      ]),
      ...block(`if (passed.length > ${LONGEST_FORGOTTEN_WALK})`, [
        `const known = shortcuts[slot] || (shortcuts[slot] = new ${layout.global('WeakMap')}());`,
        'for (const each of passed) known.set(each, step);',
      ]),
      'return step;',
    ]),
  ]
}
