// Turns offsets into lines, at a cost that does not grow with the file.
import type { Place } from '@builder-macro/resolver'
import { LINE_BREAK } from '../line-break.ts'

/** A file's reports come together, so only the last text's lines are kept. */
let indexed: { readonly code: string; readonly starts: readonly number[] } | undefined

function lineStartsOf(code: string): readonly number[] {
  if (indexed?.code !== code) {
    const later = Array.from(code.matchAll(LINE_BREAK), ({ index, 0: lineBreak }) => index + lineBreak.length)
    indexed = { code, starts: [code.startsWith('\uFEFF') ? 1 : 0, ...later] }
  }
  return indexed.starts
}

/** How many of the ascending offsets are at or before `offset`. */
export function countUpTo(offsets: readonly number[], offset: number): number {
  let low = 0
  for (let high = offsets.length; low < high; ) {
    const middle = (low + high) >>> 1
    if ((offsets[middle] as number) <= offset) low = middle + 1
    else high = middle
  }
  return low
}

/** As an editor shows it: from 1, and without a byte-order mark. */
export function positionOf({ code, offset }: Place): { line: number; column: number } {
  const starts = lineStartsOf(code)
  const line = countUpTo(starts, offset)
  return line === 0 ? { line: 1, column: 1 } : { line, column: offset - (starts[line - 1] as number) + 1 }
}

/** The whole lines from `first` to `last`, as far as the text has them. */
export function linesOf(code: string, first: number, last: number): string {
  const starts = lineStartsOf(code)
  return code.slice(starts[first - 1], starts[last])
}
