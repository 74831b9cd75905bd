import type { ExpandOptions, Expansion, SourceMap } from './contract.ts'
import { toBuildError } from './diagnostics/refusal.ts'
import { type Plan, type PlanOptions, plan, type Watch } from './plan.ts'
import { render } from './text/render.ts'
import { type Chunk, sourceMapOf } from './text/source-map.ts'

/**
 * Expands the definitions and chains in one file, and leaves all else as it is.
 * Returns `null` for a file that does not use the macro. Throws an error with `code`, `file`, `line` and `column`.
 */
export function expand(code: string, options: ExpandOptions): Expansion | null {
  return expandAndWatch(code, options)
}

export function expandAndWatch(code: string, options: PlanOptions, watch?: Watch): Expansion | null {
  const planned = plan(code, options, watch)
  if (!planned) return null
  try {
    return expansionOf(render(planned.file, planned.edits), planned)
  } catch (error) {
    throw toBuildError(error, planned.file)
  }
}

/** The map is made when it is first read, since many builds never read it. */
function expansionOf(chunks: readonly Chunk[], { file, dependencies, warnings }: Plan): Expansion {
  let map: SourceMap | undefined
  return {
    code: chunks.map(({ text }) => text).join(''),
    get map() {
      map ??= sourceMapOf(chunks, file.code, file.filename)
      return map
    },
    set map(replacement) {
      map = replacement
    },
    dependencies,
    warnings,
  }
}
