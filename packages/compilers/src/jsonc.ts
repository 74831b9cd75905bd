import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { decodeSource, lazy } from '@builder-macro/syntax'

const jsoncParser = lazy<typeof import('jsonc-parser')>(createRequire(import.meta.url), 'jsonc-parser')

/** Reads as much as it can. Mistakes are for the tool that owns the file to report. */
export function readJsonc<T>(path: string): T | undefined {
  return jsoncParser().parse(decodeSource(readFileSync(path))) ?? undefined
}
