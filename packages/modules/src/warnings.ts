import { mkdirSync, rmSync, writeFileSync, writeSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isMainThread } from 'node:worker_threads'
import type { BuildWarning } from '@builder-macro/core'
import { lazy } from '@builder-macro/syntax'

const crypto = lazy<typeof import('node:crypto')>(createRequire(import.meta.url), 'node:crypto')

/** Names the folder where the processes of one run note what they have printed. */
const RUN = 'BUILDER_MACRO_RUN'

/** To standard error, for a host that has no channel of its own. */
export function printWarnings(warnings: readonly BuildWarning[] = []): void {
  for (const { message } of warnings) {
    // A thread's console waits for the main thread, which may exit first.
    if (isMainThread) console.warn(`${message}\n`)
    else writeSync(2, `${message}\n\n`)
  }
}

/** For a host that expands a file again in each of its workers. Call it before they start: they inherit the run. */
export function printerForRun(): typeof printWarnings {
  const folder = process.env[RUN] || startRun()
  return (warnings = []) => printWarnings(warnings.filter(({ message }) => isFirstToNote(folder, message)))
}

function startRun(): string {
  const folder = join(tmpdir(), `builder-macro-${crypto().randomUUID()}`)
  process.env[RUN] = folder
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

function isFirstToNote(folder: string, message: string): boolean {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    writeFileSync(join(folder, crypto().createHash('sha256').update(message).digest('hex')), '', { flag: 'wx' })
    return true
  } catch (error) {
    // Where nothing can be written, twice is better than never.
    return (error as NodeJS.ErrnoException).code !== 'EEXIST'
  }
}
