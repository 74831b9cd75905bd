import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { bestOf } from '../support/report.mjs'
import { writeProject } from './generate.mjs'

/** By mode of the script, the figures of its fastest run on these files. */
export function measureProject(files, rounds, modes, name = 'measure.mjs') {
  const script = fileURLToPath(new URL(name, import.meta.url))
  const cwd = writeProject(files)
  try {
    return bestOf(rounds, modes, (mode) => JSON.parse(execFileSync(process.execPath, [script, mode], { cwd })))
  } finally {
    rmSync(cwd, { recursive: true, force: true })
  }
}
