// Turns offsets into lines, at a cost that does not grow with the file.
import type { Place } from '@builder-macro/resolver'
import { lineStartsOf } from '../line-break.ts'
import { countUpTo } from '../sorted.ts'

/** A file's reports come together, so only the last text's lines are kept. */
let indexed: { readonly code: string; readonly starts: readonly number[] } | undefined

function startsIn(code: string): readonly number[] {
  if (indexed?.code !== code) indexed = { code, starts: lineStartsOf(code).with(0, code.startsWith('\uFEFF') ? 1 : 0) }
  return indexed.starts
}

/** As an editor shows it: from 1, and without a byte-order mark. */
export function positionOf({ code, offset }: Place): { line: number; column: number } {
  const starts = startsIn(code)
  const line = countUpTo(starts, (start) => start <= offset)
  return line === 0 ? { line: 1, column: 1 } : { line, column: offset - (starts[line - 1] as number) + 1 }
}

/** The whole lines from `first` to `last`, as far as the text has them. */
export function linesOf(code: string, first: number, last: number): string {
  const starts = startsIn(code)
  return code.slice(starts[first - 1], starts[last])
}
