// The body of soak.mjs.
import { resolve } from 'node:path'
import { randomSample } from '../generate/cases.ts'
import { compareInFiles, compileDirectly, Report } from './compare.ts'

const BATCH = 200
const PART = 1000

export async function soak(firstSeed: number, definitions: number, chainsForEach: number) {
  // A fifth of the chains throw, and nobody reads their stacks.
  Error.stackTraceLimit = 0
  const report = new Report()
  let printed = 0
  for (let done = 0; done < definitions; done += BATCH) {
    const length = Math.min(BATCH, definitions - done)
    const samples = Array.from({ length }, (_, index) => randomSample(firstSeed + done + index, chainsForEach))
    await compareInFiles(samples, resolve('virtual'), compileDirectly, report)
    while (printed < report.disagreements.length) console.log(`${report.disagreements[printed++]}\n`)
    const drawn = done + length
    if (drawn % PART === 0 || drawn === definitions) printCounts(`${firstSeed} to ${firstSeed + drawn - 1}`, report)
  }
  return printed === 0
}

function printCounts(seeds: string, { counts, disagreements }: Report) {
  const { user, system } = process.cpuUsage()
  const seconds = Math.round((user + system) / 1e6)
  console.log(`${JSON.stringify({ seeds, disagreements: disagreements.length, ...counts, 'CPU seconds': seconds })}\n`)
}
