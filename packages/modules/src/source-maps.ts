import { createRequire } from 'node:module'
import type { SourceMap } from '@builder-macro/core'
import { lazy } from '@builder-macro/syntax'
import type { default as Remapping, SourceMapInput } from '@jridgewell/remapping'

const remapping = lazy<typeof Remapping>(createRequire(import.meta.url), '@jridgewell/remapping')

export interface Mapped {
  readonly code: string
  readonly map?: SourceMap | undefined
}

const COMMENT = '//# sourceMappingURL='

/** The map of two steps taken one after the other. */
export function chainMaps(later: object | string, earlier: object | string): SourceMap {
  return { ...remapping()([later, earlier] as SourceMapInput[], () => null) } as SourceMap
}

export function withInlineMap(code: string, map: SourceMap | string): string {
  const json = typeof map === 'string' ? map : JSON.stringify(map)
  return `${code}\n${COMMENT}data:application/json;base64,${Buffer.from(json).toString('base64')}\n`
}

/** Cuts off a last line that names a source map, and gives the map if it is inline. */
export function withoutInlineMap(text: string): { code: string; json?: string | undefined } {
  const start = text.lastIndexOf(`\n${COMMENT}`)
  const url = text.slice(start + 1 + COMMENT.length).trim()
  if (start < 0 || url.includes('\n')) return { code: text }
  const encoded = /^data:[^,]*;base64,(.*)/.exec(url)?.[1]
  return { code: text.slice(0, start), json: encoded && Buffer.from(encoded, 'base64').toString() }
}

/** A compiler's output with its map, wherever that was, both inline and as an object, and led on by `earlier`. */
export function mappedThrough(output: { code: string; map?: unknown }, earlier?: SourceMap): Mapped {
  const { code, json } = withoutInlineMap(output.code)
  const found = output.map || json
  if (!found) return { code: output.code }
  const own = typeof found === 'string' ? JSON.parse(found) : found
  const map = earlier ? chainMaps(own, earlier) : own
  return { code: withInlineMap(code, map), map }
}
