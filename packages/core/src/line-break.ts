/** What ends a line in JavaScript, and so in positions and source maps. */
export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g
const NEXT_LINE_BREAK = new RegExp(LINE_BREAK)

/** Where the next match ends, or -1. `test` makes no array, and those of `matchAll` were a fifth of all our garbage. */
export function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  return pattern.test(text) ? pattern.lastIndex : -1
}

export function lineStartsOf(text: string): number[] {
  const starts: number[] = []
  for (let start = 0; start >= 0; start = endOfMatch(NEXT_LINE_BREAK, text, start)) starts.push(start)
  return starts
}
