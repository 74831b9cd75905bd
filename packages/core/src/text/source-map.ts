import { createRequire } from 'node:module'
import { lazy } from '@builder-macro/syntax'
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec'
import type { SourceMap } from '../contract.ts'
import { endOfMatch, lineStartsOf, NEXT_LINE_BREAK } from '../line-break.ts'
import { countUpTo } from '../sorted.ts'

const codec = lazy<typeof import('@jridgewell/sourcemap-codec')>(
  createRequire(import.meta.url),
  '@jridgewell/sourcemap-codec',
)

/** A run of the output. Without an offset it is unmapped, so that coverage does not count it as the user's. */
export interface Chunk {
  readonly text: string
  /** Where in the source it comes from. */
  readonly offset?: number | undefined
  /** It is a copy, so each of its tokens has a place of its own. */
  readonly isCopy?: boolean
}

const SPACE = /[^\S\n\r\u2028\u2029]*/y
const TOKEN = /[\w$]+|=>|\S/y

function lineOf(offset: number, lineStarts: readonly number[]): number {
  return countUpTo(lineStarts, (start) => start <= offset) - 1
}

export function sourceMapOf(chunks: readonly Chunk[], source: string, filename: string): SourceMap {
  const lineStarts = lineStartsOf(source)
  const lines: SourceMapSegment[][] = []
  let line = 0
  /** The column at which the current chunk starts, or would have if it began on this line. */
  let column = 0
  let sourceLine = 0
  let isMapped = false

  function add(segment: SourceMapSegment): void {
    while (lines.length <= line) lines.push([])
    lines[line]?.push(segment)
  }

  function mapAt(index: number, offset: number): void {
    add([column + index, 0, sourceLine, offset + index - (lineStarts[sourceLine] ?? 0)])
    isMapped = true
  }

  /** As far as the end of the line. */
  function mapTokens(text: string, from: number, offset: number): void {
    for (let end = from; end >= 0; ) {
      const start = endOfMatch(SPACE, text, end)
      end = endOfMatch(TOKEN, text, start)
      if (end >= 0) mapAt(start, offset)
    }
  }

  for (const { text, offset, isCopy } of chunks) {
    if (offset !== undefined) {
      sourceLine = lineOf(offset, lineStarts)
      if (isCopy) mapTokens(text, 0, offset)
      else mapAt(0, offset)
    } else if (isMapped) {
      add([column])
      isMapped = false
    }
    for (
      let start = endOfMatch(NEXT_LINE_BREAK, text, 0);
      start >= 0;
      start = endOfMatch(NEXT_LINE_BREAK, text, start)
    ) {
      line++
      sourceLine++
      column = -start
      isMapped = false
      if (isCopy) mapTokens(text, start, offset ?? 0)
    }
    column += text.length
  }
  return { version: 3, names: [], sources: [filename], sourcesContent: [source], mappings: codec().encode(lines) }
}
