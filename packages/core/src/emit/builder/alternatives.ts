// The run-time check of a union: some alternative must take the keys, and the values of members whose types are literals.
import { textOf } from '../../code.ts'
import { MISFIT_WEIGHTS } from '../../model/alternatives.ts'
import type { Demand } from '../../model/definition.ts'
import type { Values } from '../frame.ts'
import { bitOf, wordOf, wordsOf } from './bits.ts'
import type { Layout } from './layout.ts'
import { block, type Lines } from './lines.ts'

/** The arguments that `fitting` and `misfits` take after the table: the members by slot, and the bits of those that are set. */
export function membersSoFar(layout: Layout, values?: Values): string {
  const { definition } = layout
  const bySlot = definition.members.map((member) => textOf(values?.get(member)?.code ?? layout.variableOf(member)))
  return `[${bySlot.join(', ')}], [${wordsOf(definition)
    .map((word) => setBits(word, layout))
    .join(', ')}]`
}

function setBits(word: number, layout: Layout): string {
  return layout.definition.members
    .filter((member) => member.isSetUnlessCleared && wordOf(member) === word && layout.clearedOf(member))
    .reduce((bits, member) => {
      const bit = bitOf(member)
      return `(${bits}) & ${~bit} | (${layout.clearedOf(member)} ? 0 : ${bit})`
    }, `set${word}`)
}

/** For each alternative, the slots that it needs, those that it takes, and the values that it allows in some. */
export function alternativesTable(name: string, layout: Layout, isNeeded: (demand: Demand) => boolean): Lines {
  const rows = layout.definition.alternatives.map((alternative) => {
    const demands = [...alternative]
    const needs = demands.filter(([, demand]) => isNeeded(demand)).map(([{ slot }]) => slot)
    const takes = demands.map(([{ slot }]) => slot)
    const literals = demands.flatMap(([{ slot }, demand]) => {
      const values = demand.literals?.map((text) => (text === 'undefined' ? layout.undefined : text))
      return values ? `{ slot: ${slot}, allowed: [${values.join(', ')}] }` : []
    })
    return `{ needs: [${needs.join(', ')}], takes: [${takes.join(', ')}], literals: [${literals.join(', ')}] },`
  })
  return [`const ${name} = [`, rows, '];']
}

/** `fitting` finds the first alternative that fits. `misfits` gives the issues of the nearest, if none does. */
export function alternativeFunctions(layout: Layout): Lines {
  if (layout.definition.alternatives.length === 0) return []
  const isGiven = `values[slot] !== ${layout.undefined}`
  const isSet = `${isGiven} || set[slot >> 5] & 1 << slot`
  const issue = (kind: keyof typeof MISFIT_WEIGHTS, words: string): string => `add(${MISFIT_WEIGHTS[kind]}, ${words});`
  return [
    ...alternativesTable('alternatives', layout, ({ isNeeded }) => isNeeded),
    ...block('function fitting(table, values, set)', [
      `const count = values.reduce((sum, value) => (value !== ${layout.undefined} ? sum + 1 : sum), 0);`,
      'return table.find(({ needs, takes, literals }) =>',
      [
        'literals.every(({ slot, allowed }) => allowed.includes(values[slot])) &&',
        `needs.every((slot) => ${isSet}) &&`,
        `takes.reduce((sum, slot) => (${isGiven} ? sum + 1 : sum), 0) === count);`,
      ],
    ]),
    ...block('function misfits(table, values, set)', [
      'let nearest = null;',
      ...block('for (const { needs, takes, literals } of table)', [
        'const found = { distance: 0, issues: [] };',
        ...block(
          'names.forEach((member, slot) =>',
          [
            'const add = (weight, words) => { found.distance += weight; found.issues.push({ member, message: `"${member}" ${words}` }); };',
            'const allowed = literals.find((each) => each.slot === slot)?.allowed;',
            `const spelled = allowed?.map((each) => (typeof each === "string" ? \`"\${each}"\` : "" + each));`,
            `if (needs.includes(slot) && !(${isSet} && (allowed?.includes(${layout.undefined}) ?? true))) ${issue('missing', '"is missing"')}`,
            `else if (${isGiven} && !takes.includes(slot)) ${issue('forbidden', '"is not allowed in the nearest alternative"')}`,
            `else if (allowed && !allowed.includes(values[slot])) ${issue('other value', '`must be ${spelled.join(" or ")} in the nearest alternative`')}`,
          ],
          '});',
        ),
        'if (!nearest || found.distance < nearest.distance) nearest = found;',
      ]),
      'return nearest.issues;',
    ]),
  ]
}
