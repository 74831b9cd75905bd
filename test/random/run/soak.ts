// The body of soak.mjs.
import { resolve } from 'node:path'
import { randomSample } from '../generate/cases.ts'
import { compareInFiles, compileDirectly, Report } from './compare.ts'

const BATCH = 200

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
    if (done > 0 && done % 5000 === 0) console.error(`${done} definitions, ${printed} disagreements`)
  }
  const { user, system } = process.cpuUsage()
  console.log({ ...report.counts, disagreements: printed, 'CPU seconds': Math.round((user + system) / 1e6) })
  return printed === 0
}
