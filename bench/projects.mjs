// Whole projects built by Rolldown, with the macro and without, and one edit after that build.
import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { projectFiles, writeProject } from './projects/generate.mjs'
import { bestOf, printTable, verdict } from './support/report.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 3)
const SIZES = (process.env.SIZES ?? '300,3000,30000').split(',').map(Number)
const TARGET = { size: 3000, ratio: 2.5 }

const script = fileURLToPath(new URL('projects/measure.mjs', import.meta.url))

function rowOf(size) {
  const cwd = writeProject(projectFiles(size))
  try {
    const measure = (mode) => JSON.parse(execFileSync(process.execPath, [script, mode], { cwd }))
    const { plain, macro } = bestOf(ROUNDS, ['plain', 'macro'], measure)
    const ratio = macro.time / plain.time
    return [
      size,
      (plain.time / 1000).toFixed(2),
      (macro.time / 1000).toFixed(2),
      size === TARGET.size ? verdict(ratio.toFixed(2), ratio <= TARGET.ratio) : ratio.toFixed(2),
      macro.calls,
      macro.edit.time.toFixed(1),
      macro.edit.calls,
    ]
  } finally {
    rmSync(cwd, { recursive: true, force: true })
  }
}

printTable(
  [
    'Files',
    'CPU without the macro, s',
    'With it, s',
    `Ratio, target ${TARGET.ratio} at ${TARGET.size}`,
    'File-system calls',
    'One edit, CPU ms',
    'Its calls',
  ],
  SIZES.map(rowOf),
)
