import { textOf } from '../../code.ts'
import type { Member } from '../../model/definition.ts'
import { collection } from '../collections.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'
import { marksLeftOut } from './read-steps.ts'

/** A longer walk is remembered, so that a getter in a loop takes constant time. */
const LONGEST_FORGOTTEN_WALK = 32

export function getterBody(member: Member, layout: Layout): Lines {
  const { slot, collection: kind } = member
  const adderSlot = kind ? layout.adderSlotOf(member) : slot
  const newest = (builder: string): string => `newestStep(${builder}, ${slot}, ${adderSlot})`
  const isSet = `step.${layout.slot} === ${slot}${marksLeftOut(member) ? ` && step.${layout.value} !== leftOut` : ''}`
  const stored = `${isSet} ? step.${layout.value} : ${layout.undefined}`
  if (!kind) return [`const step = ${newest('this')};`, `return ${stored};`]
  const joined = collection(kind, { code: 'whole', presence: 'unknown' }, 'added.reverse()', layout)
  return [
    'const added = [];',
    `let step = ${newest('this')};`,
    `for (; step.${layout.slot} === ${adderSlot}; step = ${newest(`step.${layout.previous}`)}) added.push(step.${layout.value});`,
    `const whole = ${stored};`,
    `return added.length > 0 ? ${textOf(joined)} : whole;`,
  ]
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
