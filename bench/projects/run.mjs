import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { bestOf } from '../support/report.mjs'
import { median } from '../support/turns.mjs'
import { writeProject } from './generate.mjs'

function inProject(files, name, measure) {
  const script = fileURLToPath(new URL(name, import.meta.url))
  const cwd = writeProject(files)
  try {
    return measure((mode) => JSON.parse(execFileSync(process.execPath, [script, mode], { cwd })))
  } finally {
    rmSync(cwd, { recursive: true, force: true })
  }
}

/** By mode of the script, the figures of its fastest run on these files. */
export function measureProject(files, rounds, modes, name = 'measure.mjs') {
  return inProject(files, name, (run) => bestOf(rounds, modes, run))
}

/** Two builds by turns. Each time is a median, and `ratio` is the median over the pairs, which cancels drift. */
export function compareBuilds(files, pairs, modes) {
  // A process may find memory cheaper after a larger one has ended, so each mode goes first in half of the pairs.
  const pairOf = (run, index) => (index % 2 === 0 ? modes.map(run) : modes.toReversed().map(run).reverse())
  const runs = inProject(files, 'measure.mjs', (run) => Array.from({ length: pairs }, (_, index) => pairOf(run, index)))
  const [first, second] = modes.map((_, index) => ({
    ...runs[0][index],
    time: median(runs.map((pair) => pair[index].time)),
  }))
  return { first, second, ratio: median(runs.map(([a, b]) => b.time / a.time)) }
}
