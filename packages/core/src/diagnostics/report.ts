import { createRequire } from 'node:module'
import type { Place } from '@builder-macro/resolver'
import { lazy } from '@builder-macro/syntax'
import { LINE_BREAK } from '../line-break.ts'
import type { Diagnostic } from './diagnostic.ts'

const codeFrame = lazy<typeof import('@babel/code-frame')>(createRequire(import.meta.url), '@babel/code-frame')

/** The text of an error or a warning, which reads the same in every host. */
export function reportOf({ code, message, fix }: Diagnostic<string>, place: Place, askedAt?: Place): string {
  return [
    `${labelOf(place)}: builder.macro [${code}] ${message}`,
    codeFrame().codeFrameColumns(place.code.replace(/^\uFEFF/, ''), { start: positionOf(place) }),
    ...(askedAt ? [`The definition that needs it is at ${labelOf(askedAt)}.`] : []),
    `Fix: ${fix}`,
  ].join('\n\n')
}

/** As an editor shows it: from 1, and without a byte-order mark. */
export function positionOf({ code, offset }: Place): { line: number; column: number } {
  const lines = code
    .slice(0, offset)
    .replace(/^\uFEFF/, '')
    .split(LINE_BREAK)
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
}

function labelOf(place: Place): string {
  const { line, column } = positionOf(place)
  return `${place.filename}:${line}:${column}`
}
