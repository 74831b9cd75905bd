// Other hooks, such as tsx's and Playwright's, read a file for themselves. So that they compile the expanded text,
// `fs.readFileSync` gives it for the file that is being loaded, and only until that file starts to run.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { fileURLToPath } from 'node:url'
import { once } from '@builder-macro/syntax'

/** The text to give in place of a file's own, if any. */
export type Substitute = (filename: string) => string | undefined

let current: Substitute | undefined

const interceptReads = once(() => {
  const { readFileSync } = fs
  fs.readFileSync = function (this: unknown, path, options) {
    const substitute = current
    const filename = path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : path
    const text = substitute && typeof filename === 'string' ? withOriginals(() => substitute(filename)) : undefined
    if (text === undefined) return readFileSync.call(this, path, options)
    const encoding = typeof options === 'string' ? options : options?.encoding
    return encoding ? Buffer.from(text).toString(encoding) : Buffer.from(text)
  } as typeof readFileSync
  syncBuiltinESMExports()
})

/** From now on. */
export function substituteReads(substitute: Substitute | undefined): void {
  if (substitute) interceptReads()
  current = substitute
}

export function withSubstitute<T>(substitute: Substitute | undefined, work: () => T): T {
  const previous = current
  substituteReads(substitute)
  try {
    return work()
  } finally {
    current = previous
  }
}

export function withOriginals<T>(work: () => T): T {
  return withSubstitute(undefined, work)
}
