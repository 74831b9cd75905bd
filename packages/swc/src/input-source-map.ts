import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { SourceMap } from '@builder-macro/core'
import remapping from '@jridgewell/remapping'
import type { Compiler, Options } from '@swc/core'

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
  const earlier = earlierMap(expanded, options.inputSourceMap)
  if (earlier) return remapping([expanded.map, earlier], () => null).toString()
  return JSON.stringify({ ...expanded.map, ...describeSource(swc, expanded.code, options) })
}

/** The map of a tool that ran before: passed as an option, or named by a comment in the text. */
function earlierMap({ code, filename }: Expanded, option: Options['inputSourceMap']): string | undefined {
  if (option === false) return undefined
  if (typeof option === 'string' && option !== 'inline') return option
  const url = /^\/\/# sourceMappingURL=(\S+)\s*$(?![\s\S])/m.exec(code)?.[1]
  if (!url) return undefined
  const encoded = /^data:.*?;base64,(.*)/.exec(url)?.[1]
  if (encoded) return Buffer.from(encoded, 'base64').toString()
  const path = resolve(dirname(filename), url)
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined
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
