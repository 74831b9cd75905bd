import type { ExpandOptions, Expansion } from './contract.ts'
import { toBuildError } from './diagnostics/refusal.ts'
import { plan } from './plan.ts'
import { render } from './text/render.ts'

/**
 * Expands the definitions and chains in one file, and leaves all else as it is.
 * Returns `null` for a file that does not use the macro. Throws an error with `code`, `file`, `line` and `column`.
 */
export function expand(code: string, options: ExpandOptions): Expansion | null {
  const planned = plan(code, options)
  if (!planned) return null
  try {
    return { ...render(planned.file, planned.edits), dependencies: planned.dependencies }
  } catch (error) {
    throw toBuildError(error, planned.file)
  }
}
