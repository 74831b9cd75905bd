import type { Expansion, SourceMap } from '@builder-macro/core'
import { type Mapped, mappedThrough } from '@builder-macro/modules'

/**
 * Drives a compiler that checks types as it goes, such as ts-node. Only the source as written has the builders'
 * types. So the output comes from the expansion, unchecked; then the source is compiled for its errors, which
 * also leaves it as what the files that import it are checked against.
 */
export function compileAndCheck(
  source: string,
  { code, map }: Pick<Expansion, 'code' | 'map'>,
  compile: (text: string) => { code: string; map?: unknown },
): Mapped {
  const output = compile(`// @ts-nocheck\n${code.replace(/^\uFEFF?#!/, '//')}`)
  compile(source)
  const oneLineDown: SourceMap = { ...map, mappings: `;${map.mappings}` }
  return mappedThrough(output, oneLineDown)
}
