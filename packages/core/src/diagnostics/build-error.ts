import { createRequire } from 'node:module'
import type { Place } from '@builder-macro/resolver'
import { lazy } from '@builder-macro/syntax'
import { LINE_BREAK } from '../line-break.ts'
import type { Diagnostic, ErrorCode } from './messages.ts'

const codeFrame = lazy<typeof import('@babel/code-frame')>(createRequire(import.meta.url), '@babel/code-frame')

/** A definition or chain that the macro refuses. `line` and `column` count from 1. */
export class BuildError extends Error {
  override name = 'BuildError'
  readonly code: ErrorCode
  readonly file: string
  readonly line: number
  readonly column: number
  /** The other files that were read before the error: mending one of them may mend it. */
  dependencies: string[] = []

  constructor(diagnostic: Diagnostic, place: Place, options: { askedAt?: Place | undefined; cause?: unknown } = {}) {
    const { line, column } = positionOf(place)
    const paragraphs = [
      `${labelOf(place)}: builder.macro [${diagnostic.code}] ${diagnostic.message}`,
      codeFrame().codeFrameColumns(place.code.replace(/^\uFEFF/, ''), { start: { line, column } }),
      ...(options.askedAt ? [`The definition that needs it is at ${labelOf(options.askedAt)}.`] : []),
      `Fix: ${diagnostic.fix}`,
    ]
    super(paragraphs.join('\n\n'), 'cause' in options ? { cause: options.cause } : undefined)
    this.code = diagnostic.code
    this.file = place.filename
    this.line = line
    this.column = column
  }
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
