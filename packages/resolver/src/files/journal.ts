import { directoriesAbove } from './paths.ts'
import { startWatcher, type Watcher } from './watcher.ts'

/** Past this, looking at every file once is no dearer than reading on. */
const MAX_ENTRIES = 50_000

/** How far one reader has read. */
export interface Cursor {
  readonly entries: readonly string[]
  readonly index: number
}

/** The paths that have changed in the watched directories, for any number of readers. */
export class Journal {
  readonly #start: () => Watcher | undefined
  #watcher: Watcher | undefined
  #hasStarted = false
  #isPartial = false
  /** A new list means that the watches have been reset. */
  #entries: string[] = []
  #isBehind = true
  #build: object | undefined
  readonly #watched = new Set<string>()

  constructor(start = startWatcher) {
    this.#start = start
  }

  get isRunning(): boolean {
    return this.#watcher !== undefined
  }

  /** Whether no change to a watched path can go unreported. */
  get isComplete(): boolean {
    return this.isRunning && !this.#isPartial
  }

  /** The build that the current expansion is part of, if that watches nothing. */
  get build(): object | undefined {
    return this.#build
  }

  /** True the first time, if this system has a watcher and it is worth its thread. */
  start(): boolean {
    if (this.#hasStarted || this.#build) return false
    this.#hasStarted = true
    this.#watcher = this.#start()
    return this.isRunning
  }

  covers(path: string): boolean {
    return this.#watched.has(path.slice(0, path.lastIndexOf('/')))
  }

  /** Call as an expansion starts. Until the next does, the kernel is asked again only to watch more. */
  expire(build?: object): void {
    this.#build = build
    this.#isBehind = true
  }

  /** Watches these paths from now on, and catches up with the disk. A path that ends in `/` is a directory's listing. */
  watch(paths: Iterable<string>): Cursor {
    const added: string[] = []
    for (const path of paths) {
      for (const directory of directoriesAbove(`${path}_`)) {
        if (this.#watched.has(directory)) break
        this.#watched.add(directory)
        added.push(directory)
      }
    }
    if (added.length > 0 || this.#isBehind) this.#catchUp(added)
    return { entries: this.#entries, index: this.#entries.length }
  }

  #catchUp(added: string[]): void {
    this.#isBehind = false
    // Outermost first, so that a directory which appears meanwhile is reported by the one around it.
    const report = this.#watcher?.(added.sort())
    if (!report) this.#watcher = undefined
    this.#isPartial = report?.isPartial ?? true
    if (!report || report.isReset) this.#watched.clear()
    if (!report || report.isReset || this.#entries.length > MAX_ENTRIES) this.#entries = []
    else this.#entries.push(...report.paths)
  }
}

/** `undefined` if anything may have changed. */
export function changedBetween(from: Cursor | undefined, to: Cursor): readonly string[] | undefined {
  return from?.entries === to.entries ? to.entries.slice(from.index, to.index) : undefined
}
