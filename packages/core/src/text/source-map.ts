import { createRequire } from 'node:module'
import { lazy } from '@builder-macro/syntax'
import type { SourceMap } from '../contract.ts'
import { LINE_BREAK } from '../line-break.ts'
import { countUpTo } from './sorted.ts'

const genMapping = lazy<typeof import('@jridgewell/gen-mapping')>(
  createRequire(import.meta.url),
  '@jridgewell/gen-mapping',
)

/** A run of the output. Without an offset it is unmapped, so that coverage does not count it as the user's. */
export interface Span {
  readonly text: string
  /** Where in the source it comes from. */
  readonly offset?: number | undefined
  /** It is a copy, so each of its tokens has a place of its own. */
  readonly isCopy?: boolean
}

const TOKEN_OR_LINE_BREAK = new RegExp(`(${LINE_BREAK.source})|[\\w$]+|=>|\\S`, 'g')

export function sourceMapOf(spans: readonly Span[], source: string, filename: string): SourceMap {
  const { GenMapping, addSegment, toEncodedMap } = genMapping()
  const map = new GenMapping()
  const lineStarts = [0, ...Array.from(source.matchAll(LINE_BREAK), (match) => match.index + match[0].length)]
  let line = 0
  /** The column at which the current span starts, or would have if it began on this line. */
  let column = 0
  let isMapped = false

  for (const { text, offset, isCopy } of spans) {
    let sourceLine = offset === undefined ? 0 : countUpTo(lineStarts, (start) => start <= offset) - 1
    const mapAt = (index: number, from: number): void => {
      addSegment(map, line, column + index, filename, sourceLine, from + index - (lineStarts[sourceLine] ?? 0))
      isMapped = true
    }
    if (offset !== undefined && !isCopy) mapAt(0, offset)
    else if (offset === undefined && isMapped) {
      addSegment(map, line, column)
      isMapped = false
    }
    for (const match of text.matchAll(isCopy ? TOKEN_OR_LINE_BREAK : LINE_BREAK)) {
      if (isCopy && match[1] === undefined) mapAt(match.index, offset ?? 0)
      else {
        line++
        sourceLine++
        column = -(match.index + match[0].length)
        isMapped = false
      }
    }
    column += text.length
  }
  return { version: 3, names: [], sources: [filename], sourcesContent: [source], mappings: toEncodedMap(map).mappings }
}
