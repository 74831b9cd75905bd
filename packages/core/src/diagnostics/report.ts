import { createRequire } from 'node:module'
import type { Place } from '@builder-macro/resolver'
import { lazy } from '@builder-macro/syntax'
import type { Diagnostic } from './diagnostic.ts'
import { linesOf, positionOf } from './positions.ts'

const codeFrame = lazy<typeof import('@babel/code-frame')>(createRequire(import.meta.url), '@babel/code-frame')

/** The text of an error or a warning, which reads the same in every host. */
export function reportOf({ code, message, fix }: Diagnostic<string>, place: Place, askedAt?: Place): string {
  return [
    `${labelOf(place)}: builder.macro [${code}] ${message}`,
    codeFrameOf(place.code, positionOf(place)),
    ...(askedAt ? [`The definition that needs it is at ${labelOf(askedAt)}.`] : []),
    `Fix: ${fix}`,
  ].join('\n\n')
}

/** It is handed only the lines that it shows, since it splits all that it gets. */
export function codeFrameOf(code: string, start: { line: number; column: number }): string {
  const shown = { linesAbove: 2, linesBelow: 3 }
  const options = { ...shown, startLine: Math.max(1, start.line - shown.linesAbove) }
  const lines = linesOf(code, options.startLine, start.line + shown.linesBelow)
  return codeFrame().codeFrameColumns(lines, { start }, options)
}

function labelOf(place: Place): string {
  const { line, column } = positionOf(place)
  return `${place.filename}:${line}:${column}`
}
