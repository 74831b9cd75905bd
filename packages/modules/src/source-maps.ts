import type { SourceMap } from '@builder-macro/core'
import remapping, { type SourceMapInput } from '@jridgewell/remapping'

/** The map of two steps taken one after the other. */
export function chainMaps(later: object | string, earlier: object | string): SourceMap {
  return { ...remapping([later, earlier] as SourceMapInput[], () => null) } as SourceMap
}

export function withInlineMap(code: string, map: SourceMap | string): string {
  const json = typeof map === 'string' ? map : JSON.stringify(map)
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}\n`
}
