import type { SourceMap } from '@builder-macro/core'
import { chainMaps } from '@builder-macro/modules'
import type { Compiler, Options } from '@swc/core'
import { earlierMapOf } from './earlier-map.ts'

interface Expanded {
  /** The text before expansion. */
  readonly code: string
  readonly filename: string
  readonly map: SourceMap
}

type Transformer = Pick<Compiler, 'transformSync'>

/** The map that leads SWC from the expanded text back to the user's source. */
export function inputSourceMapFor(swc: Transformer, expanded: Expanded, options: Options): string | false {
  // Any other value needs the map: `.swcrc` may turn source maps on.
  if (options.sourceMaps === false) return false
  const { inputSourceMap: given = true } = options
  if (typeof given === 'string' && given !== 'inline') {
    // If it is broken, SWC gets it as it is, and says so.
    return chained(expanded.map, given) ?? given
  }
  const earlier = given ? earlierMapOf(expanded.code, expanded.filename) : undefined
  const whole = earlier && chained(expanded.map, earlier)
  return whole || JSON.stringify({ ...expanded.map, ...describeSource(swc, expanded.code, options) })
}

function chained(map: SourceMap, earlier: string): string | undefined {
  try {
    return JSON.stringify(chainMaps(map, earlier))
  } catch {
    return undefined
  }
}

/**
 * SWC copies an input map's sources as they are, ignoring `sourceFileName`, `outputPath` and `inlineSourcesContent`.
 * Some of those may stand in `.swcrc`, so a tiny transform shows what SWC itself would have written.
 */
function describeSource(swc: Transformer, code: string, options: Options) {
  const probe = swc.transformSync('probe()', { ...options, plugin: undefined, inputSourceMap: false, sourceMaps: true })
  const { sources, sourcesContent }: Partial<SourceMap> = JSON.parse(probe.map ?? '{}')
  return sources?.length ? { sources, sourcesContent: sourcesContent && [code] } : {}
}
