import type { WriteStream } from 'node:tty'

const REDRAW_MS = 50

/** One line that is redrawn in place. It shows only on a terminal. */
export function createProgress(stream: WriteStream, total: number) {
  const isShown = stream.isTTY && process.env.TERM !== 'dumb'
  let done = 0
  let drawnAt = Number.NEGATIVE_INFINITY

  function clear(): void {
    if (!isShown) return
    stream.cursorTo(0)
    stream.clearLine(0)
    drawnAt = Number.NEGATIVE_INFINITY
  }

  function advance(label: string): void {
    done++
    if (!isShown || performance.now() - drawnAt < REDRAW_MS) return
    clear()
    // A line that wraps could not be cleared.
    stream.write(`Checking ${done}/${total} ${label}`.slice(0, (stream.columns || 80) - 1))
    drawnAt = performance.now()
  }

  return { advance, clear }
}
