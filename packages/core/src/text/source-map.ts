import { createRequire } from 'node:module'
import { lazy } from '@builder-macro/syntax'
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec'
import type { SourceMap } from '../contract.ts'
import { endOfMatch, LINE_BREAK, lineStartsOf } from '../line-break.ts'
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

  /** Goes on by `count` lines, to one that begins at this index of the current chunk. */
  function startLine(count: number, start: number): void {
    line += count
    sourceLine += count
    column = -start
    isMapped = false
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
    if (isCopy) {
      for (const start of lineStartsOf(text).slice(1)) {
        startLine(1, start)
        mapTokens(text, start, offset ?? 0)
      }
    } else {
      const lines = text.split(LINE_BREAK)
      if (lines.length > 1) startLine(lines.length - 1, text.length - (lines.at(-1)?.length ?? 0))
    }
    column += text.length
  }
  return { version: 3, names: [], sources: [filename], sourcesContent: [source], mappings: codec().encode(lines) }
}
