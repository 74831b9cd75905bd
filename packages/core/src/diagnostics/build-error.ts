import type { Place } from '@builder-macro/resolver'
import type { Diagnostic, ErrorCode } from './diagnostic.ts'
import { positionOf } from './positions.ts'
import { reportOf } from './report.ts'

/** A definition or chain that the macro refuses. `line` and `column` count from 1. */
export class BuildError extends Error {
  override name = 'BuildError'
  readonly code: ErrorCode
  readonly file: string
  readonly line: number
  readonly column: number
  /** What is wrong, without the position, the code frame and the fix. */
  declare readonly summary: string
  declare readonly fix: string
  /** For an error outside the definition, as in an imported type, the place that needs it. */
  declare readonly askedAt: { line: number; column: number } | undefined
  /** The other files that were read before the error: mending one of them may mend it. */
  declare dependencies: string[]

  constructor(diagnostic: Diagnostic, place: Place, options: { askedAt?: Place | undefined; cause?: unknown } = {}) {
    super(reportOf(diagnostic, place, options.askedAt), 'cause' in options ? { cause: options.cause } : undefined)
    const { line, column } = positionOf(place)
    this.code = diagnostic.code
    this.file = place.filename
    this.line = line
    this.column = column
    const askedAt = options.askedAt && positionOf(options.askedAt)
    // Not enumerable, since Node prints those properties of an uncaught error that are.
    const unprinted = { summary: diagnostic.message, fix: diagnostic.fix, askedAt, dependencies: [] }
    for (const [key, value] of Object.entries(unprinted)) {
      Object.defineProperty(this, key, { value, writable: true, configurable: true })
    }
  }
}
