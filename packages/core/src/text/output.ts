import { createRequire } from 'node:module'
import type { Node } from '@babel/types'
import { lazy, type SourceFile } from '@builder-macro/syntax'
import type { SourceMap } from '../contract.ts'
import { LINE_BREAK } from '../line-break.ts'

const genMapping = lazy<typeof import('@jridgewell/gen-mapping')>(
  createRequire(import.meta.url),
  '@jridgewell/gen-mapping',
)

/** Collects text and its source map. */
export interface Output {
  /** Copies source text, with a mapping for each token. */
  copy(from: number, to: number): void
  /** Adds generated text, whose only line break is `\n`. Without an origin it is unmapped, so that coverage does not count it as the user's. */
  write(text: string, origin?: Node): void
  finish(): { code: string; map: SourceMap }
}

const TOKEN_OR_LINE_BREAK = /(\r\n|[\n\r\u2028\u2029])|[\w$]+|=>|\S/g

export function createOutput({ code: source, filename }: SourceFile): Output {
  const { GenMapping, addSegment, toEncodedMap } = genMapping()
  const map = new GenMapping()
  const lineStarts = [0, ...Array.from(source.matchAll(LINE_BREAK), (match) => match.index + match[0].length)]
  let code = ''
  let line = 0
  let lineStart = 0
  let isMapped = false

  const mapTo = (at: number, sourceLine: number, sourceColumn: number): void => {
    addSegment(map, line, at - lineStart, filename, sourceLine, sourceColumn)
    isMapped = true
  }
  const breakLineAt = (at: number): void => {
    line++
    lineStart = at
    isMapped = false
  }

  return {
    copy(from, to) {
      const text = source.slice(from, to)
      let sourceLine = countUpTo(lineStarts, (start) => start <= from) - 1
      TOKEN_OR_LINE_BREAK.lastIndex = 0
      for (let match = TOKEN_OR_LINE_BREAK.exec(text); match; match = TOKEN_OR_LINE_BREAK.exec(text)) {
        if (match[1]) {
          breakLineAt(code.length + match.index + match[1].length)
          sourceLine++
        } else mapTo(code.length + match.index, sourceLine, from + match.index - (lineStarts[sourceLine] ?? 0))
      }
      code += text
    },
    write(text, origin) {
      if (origin?.loc) mapTo(code.length, origin.loc.start.line - 1, origin.loc.start.column)
      else if (isMapped && text !== '') {
        addSegment(map, line, code.length - lineStart)
        isMapped = false
      }
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) breakLineAt(code.length + at + 1)
      code += text
    },
    finish: () => ({
      code,
      map: {
        version: 3,
        names: [],
        sources: [filename],
        sourcesContent: [source],
        mappings: toEncodedMap(map).mappings,
      },
    }),
  }
}

/** How many items at the start of a sorted list pass the test. */
export function countUpTo<T>(sorted: readonly T[], passes: (item: T) => boolean): number {
  let low = 0
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >> 1
    if (passes(sorted[middle] as T)) low = middle + 1
    else high = middle
  }
  return low
}
