// Rolldown cannot watch a file that is not there, nor Rollup one in a folder that is not. Watching the folder around it
// would rebuild for ever if that held the output. So they watch a file of ours, which changes when the other arrives.
import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { once } from '@builder-macro/syntax'

const POLL_MS = 250

export interface Doorbell {
  /** Waits for any of these files that is absent, in place of the module's last. Returns what the host is to watch for that. */
  waitFor(id: string, files: readonly string[]): string[]
}

export function createDoorbell(): Doorbell {
  /** By module, since one build's start says nothing of what another that shares the plugin waits for. */
  const awaited = new Map<string, readonly string[]>()
  const bell = once(createBellFile)
  let timer: NodeJS.Timeout | undefined

  function stopWaiting(): void {
    clearInterval(timer)
    timer = undefined
    awaited.clear()
  }

  function ringIfArrived(path: string): void {
    if (![...awaited.values()].flat().some(existsSync)) return
    stopWaiting()
    unlessReadOnly(() => writeFileSync(path, String(Date.now())))
  }

  return {
    waitFor(id, files) {
      if (awaited.delete(id) && awaited.size === 0) stopWaiting()
      const absent = files.filter((file) => !existsSync(file))
      const path = absent.length > 0 ? unlessReadOnly(bell) : undefined
      if (!path) return []
      awaited.set(id, absent)
      timer ??= setInterval(ringIfArrived, POLL_MS, path).unref()
      return [path]
    },
  }
}

function createBellFile(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'builder-macro-')))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  const path = join(folder, 'bell')
  writeFileSync(path, '')
  return path
}

/** With no bell, the next edit starts the rebuild. */
function unlessReadOnly<T>(write: () => T): T | undefined {
  try {
    return write()
  } catch {
    return undefined
  }
}
