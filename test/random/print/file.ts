// Many samples as one file, which is far cheaper to expand than each alone.
import type { Case, Sample } from '../generate/cases.ts'
import { printBranches } from './branches.ts'
import { NAMED_VALUES, printChain } from './chain.ts'
import { PAIR, POSITIONS } from './positions.ts'
import { printDefinition, startText } from './target.ts'

export const PRELUDE = [
  "import { builder, defineBuilder } from 'builder.macro'",
  `const child = defineBuilder<{ n: number }>(); ${PAIR}; ${NAMED_VALUES};`,
]

/** One line of the file, and what it stands for. */
export interface Line {
  text: string
  sample?: Sample
  item?: Case
}

/** The number under which the rig records a case: that of its line. */
export function caseText({ chain, position, detours }: Case, { definition }: Sample, start: string, id: number) {
  const place = POSITIONS[position]
  if (place) return place.text(printChain(start, chain, definition, place.suspend), id)
  return `rig.reenter(${id}, ${printBranches(start, chain, detours, definition)});`
}

const SCOPES = { module: ['', ''], block: ['{', '}'], function: ['(() => {', '})();'] }

/** Each case has an empty line before it, where a comment can turn off the macro's check of its chain. */
export function linesOf(samples: Sample[]): Line[] {
  const lines: Line[] = PRELUDE.map((text) => ({ text }))
  for (const sample of samples) {
    const { definition } = sample
    const start = startText(definition)
    const [open, close] = SCOPES[definition.scope]
    lines.push({ text: open + printDefinition(definition), sample })
    for (const item of sample.cases) {
      lines.push({ text: '' })
      lines.push({ text: caseText(item, sample, start, lines.length), sample, item })
    }
    lines.push({ text: `rig.starts.set('${definition.name}', (...args) => ${start}(...args)); ${close}` })
  }
  return lines
}

export const textOf = (lines: Line[]) => lines.map(({ text }) => text).join('\n')
