// Holds the model, the plain code and the inlined code of some samples to one another.
import { compileFunction } from 'node:vm'
import { check, expand } from '@builder-macro/core'
import { transformSync } from 'rolldown/utils'
import type { Case, Sample } from '../generate/cases.ts'
import { outcomesOf } from '../model/outcome.ts'
import { verdictOn } from '../model/verdict.ts'
import { type Line, linesOf, textOf } from '../print/file.ts'
import { printDefinition } from '../print/target.ts'
import { breachOf, copiesOf, resultsIn } from './laws.ts'
import { globalsOf, Rig, type Trace } from './rig.ts'

/** Expands a file, and gives JavaScript with no imports. */
export type Compile = (source: string, filename: string, inline: boolean) => string

/** Oxc strips types in a tenth of the time that the other compilers take. */
export const compileDirectly: Compile = (source, filename, inline) => {
  const expanded = expand(source, { filename, inline })?.code ?? ''
  const { code, errors } = transformSync('expanded.ts', expanded, { target: 'esnext', tsconfig: false })
  if (errors.length > 0) throw errors[0]
  return code.replace('export {};', '')
}

export class Report {
  readonly counts: Record<string, number> = {}
  readonly disagreements: string[] = []

  count(what: string, more = 1) {
    this.counts[what] = (this.counts[what] ?? 0) + more
  }

  add(problem: string, { sample, item, text }: Line) {
    const source = [sample && printDefinition(sample.definition), item && text].filter(Boolean)
    this.disagreements.push([`SEED=${sample?.seed}: ${problem}`, ...source].join('\n'))
  }
}

const expectedOf = ({ definition }: Sample, { chain }: Case, turn: number) =>
  outcomesOf(definition, chain, ({ seeds }) => seeds[turn])

/** The macro may refuse a chain that fails, and in TypeScript one that `tsc` would not accept. */
export function mayBeRefused(sample: Sample, item: Case, filename: string) {
  const outcomes = [0, 1].flatMap((turn) => expectedOf(sample, item, turn))
  const { ending } = item.chain
  if (outcomes.every(({ isError }) => isError)) return true
  const isUnfinished = ending.via === 'getter' || ending.via === 'inspect' || ('count' in ending && ending.count === 0)
  return (filename.endsWith('.ts') || isUnfinished) && verdictOn(sample.definition, item.chain).says !== 'accept'
}

/** Turns off the check of each chain that the macro refuses, so that it runs too. Gives the refused definitions. */
function silenceRefusals(lines: Line[], filename: string, report: Report) {
  const refused = new Set<Sample | undefined>()
  for (const error of check(textOf(lines), { filename }).errors) {
    const line = lines[error.line - 1] as Line
    const { sample, item } = line
    if (!sample) throw error
    const problem = `the macro refuses it: ${error.message.split('\n', 1)}`
    if (!item || !mayBeRefused(sample, item, filename)) report.add(problem, line)
    if (item) lines[error.line - 2] = { text: '// @ts-expect-error' }
    else refused.add(sample)
    report.count('refused at build time')
  }
  return refused
}

async function execute(code: string) {
  const rig = new Rig()
  const globals = { ...globalsOf(rig), exports: {} }
  compileFunction(`'use strict';${code}`, Object.keys(globals))(...Object.values(globals))
  await rig.runAll()
  return rig
}

export const traceText = ({ runs, effects }: Trace) =>
  `${runs.map(({ turn, text, detail }) => `${turn}: ${text} ${detail}`).join('; ')} after ${effects.join(', ')}`

export function differenceFromModel({ runs, effects }: Trace, sample: Sample, item: Case, report: Report) {
  const expected = [0, 1].map((turn) => expectedOf(sample, item, turn))
  const allowed = runs.map((run) => ({ run, outcomes: expected[run.turn] ?? [] }))
  const [first] = expected[0] ?? []
  report.count(first ? `chains that ${first.isError ? 'fail' : 'succeed'}` : 'chains that the contract leaves open')
  for (const { run, outcomes } of allowed) {
    if (outcomes.length === 0 || outcomes.some(({ text }) => text === run.text)) continue
    return `turn ${run.turn} gives ${run.text} ${run.detail}\nthe model says ${outcomes.map(({ text }) => text).join(' or ')}`
  }
  const lists = allowed.map(({ run, outcomes }) => outcomes.find(({ text }) => text === run.text)?.effects)
  if (lists.includes(undefined)) return undefined
  // An effect that starts with `~` is one that the contract does not count.
  const actual = effects.filter((label) => label[0] !== '~')
  const wanted = lists.flat() as string[]
  const [surplus, lacking] = [beyond(actual, wanted), beyond(wanted, actual)]
  return surplus || lacking ? `surplus effects: ${surplus}\nlacking effects: ${lacking}` : undefined
}

/** The labels that `some` has more often than `others`. */
function beyond(some: string[], others: string[]) {
  const excess = new Map<string, number>()
  for (const label of some) excess.set(label, (excess.get(label) ?? 0) + 1)
  for (const label of others) excess.set(label, (excess.get(label) ?? 0) - 1)
  return [...excess].flatMap(([label, count]) => (count > 0 ? label : [])).join('; ')
}

function checkLaws(line: Required<Line>, { runs }: Trace, rig: Rig, report: Report) {
  const { definition } = line.sample
  const { chain } = line.item
  const results = [0, 1].flatMap((turn) => resultsIn(runs.find((run) => run.turn === turn)?.value, chain).slice(0, 1))
  for (const result of results) {
    for (const [law, copy] of Object.entries(copiesOf(result, chain, definition, rig.starts.get(definition.name)))) {
      report.count(`copies by ${law}`)
      const breach = breachOf(copy, result)
      if (breach) return report.add(`by ${law}, ${breach}`, line)
    }
  }
}

/** How many calls of a start function the code still has. */
export const startCalls = (code: string) => code.match(/\bd\d+\(/g)?.length ?? 0

async function compare(samples: Sample[], filename: string, compile: Compile, report: Report): Promise<void> {
  const lines = linesOf(samples)
  const refused = silenceRefusals(lines, filename, report)
  if (refused.size > 0)
    return compare(
      samples.filter((sample) => !refused.has(sample)),
      filename,
      compile,
      report,
    )
  const plainCode = compile(textOf(lines), filename, false)
  const inlinedCode = compile(textOf(lines), filename, true)
  const plain = await execute(plainCode)
  const inlined = await execute(inlinedCode)
  report.count('definitions', samples.length)
  report.count('inlined chains', startCalls(plainCode) - startCalls(inlinedCode))
  for (const [id, line] of lines.entries()) {
    const { sample, item, text } = line
    if (!sample || !item) continue
    report.count('chains')
    const slow = plain.traces.get(id) as Trace
    const [plainText, inlinedText] = [slow, inlined.traces.get(id) as Trace].map(traceText)
    const difference = differenceFromModel(slow, sample, item, report)
    if (difference) report.add(difference, line)
    else if (plainText !== inlinedText) report.add(`plain   ${plainText}\ninlined ${inlinedText}`, line)
    else checkLaws({ sample, item, text }, slow, plain, report)
  }
}

const SAMPLES_IN_A_FILE = 20

export async function compareInFiles(samples: Sample[], stem: string, compile: Compile, report: Report) {
  for (const language of ['ts', 'js']) {
    const waiting = samples.filter(({ definition }) => definition.language === language)
    while (waiting.length > 0)
      await compare(waiting.splice(0, SAMPLES_IN_A_FILE), `${stem}.${language}`, compile, report)
  }
}
