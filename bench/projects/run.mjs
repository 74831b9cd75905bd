import { execFileSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { bestOf } from '../support/report.mjs'
import { writeProject } from './generate.mjs'

const script = fileURLToPath(new URL('measure.mjs', import.meta.url))

/** By mode of `measure.mjs`, the figures of the fastest build of these files. */
export function measureProject(files, rounds, modes) {
  const cwd = writeProject(files)
  try {
    return bestOf(rounds, modes, (mode) => JSON.parse(execFileSync(process.execPath, [script, mode], { cwd })))
  } finally {
    rmSync(cwd, { recursive: true, force: true })
  }
}
