import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import { TraceMap, traceSegment } from '@jridgewell/trace-mapping'
import type { ExpandedText } from './expand-file.ts'

/** A source of a map that tsc made from an expansion. */
export interface ExpandedSource {
  readonly written: string
  readonly expanded: ExpandedText
}

const INLINE_MAP = /(?<=^\/\/# sourceMappingURL=data:application\/json;base64,).*/

export function traceMapOf({ mappings }: ExpandedText): TraceMap {
  return new TraceMap({ version: 3, names: [], sources: [''], mappings })
}

/** Leads tsc's map on to the text as written. Its paths and all other fields stay as tsc made them. */
export function mapToWritten(json: string, sources: readonly (ExpandedSource | undefined)[]): string {
  const map: { mappings: string; sourcesContent?: string[] } = JSON.parse(json)
  const earlier = sources.map((source) => source && traceMapOf(source.expanded))

  function traced(segment: SourceMapSegment): SourceMapSegment {
    const through = segment.length === 1 ? undefined : earlier[segment[1]]
    if (segment.length === 1 || !through) return segment
    const [column, source, sourceLine, sourceColumn] = segment
    const found = traceSegment(through, sourceLine, sourceColumn)
    return found && found.length > 1 ? [column, source, found[2] ?? 0, found[3] ?? 0] : [column]
  }

  const lines = decode(map.mappings).map((line) => line.map(traced).filter(saysSomething))
  const sourcesContent = map.sourcesContent?.map((content, index) => sources[index]?.written ?? content)
  return JSON.stringify({ ...map, mappings: encode(lines), sourcesContent })
}

/** Of a run of generated code, only the start need be marked. */
function saysSomething(segment: SourceMapSegment, index: number, line: readonly SourceMapSegment[]): boolean {
  return segment.length > 1 || line[index - 1]?.length !== 1
}

/** The same for a map on the last line of the code. */
export function inlineMapToWritten(code: string, sources: readonly (ExpandedSource | undefined)[]): string {
  const start = code.lastIndexOf('//# sourceMappingURL=')
  const comment = code.slice(start).replace(INLINE_MAP, (encoded) => {
    return Buffer.from(mapToWritten(Buffer.from(encoded, 'base64').toString(), sources)).toString('base64')
  })
  return code.slice(0, start) + comment
}
