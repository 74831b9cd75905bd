import { dirname } from 'node:path'
import { remember } from '../memo.ts'
import type { Disk, LiveDisk } from './disk.ts'
import { type Cursor, changedBetween, type Journal } from './journal.ts'

/** Up to this many paths, looking at them all costs less than an expansion does. */
export const FEW = 200
/** Where there is no complete journal, looking at more may take this share of the time, and this much at one go. */
const TIME_SHARE = 0.1
const BURST_MS = 100

/** The disk as it is now, and what tells where to look. */
export interface Monitor {
  readonly disk: LiveDisk
  readonly journal: Journal
}

/** What a long-lived result was made from. Finding out what has changed since does not cost a look at each path. */
export class Observations {
  readonly #monitor: Monitor
  /** By path, which ends in `/` for what concerns a directory. Each tells whether a look gives what it gave. */
  readonly #checks = new Map<string, Map<string | object, (disk: Disk) => boolean>>()
  /** The journal cannot speak for these: they were seen before they were watched, or are links to elsewhere. */
  #unwatched = new Set<string>()
  #cursor: Cursor | undefined
  #lastBuild: object | undefined
  #allowance = { milliseconds: BURST_MS, at: performance.now() }

  constructor(monitor: Monitor) {
    this.#monitor = monitor
    this.#lastBuild = monitor.journal.build
  }

  /** Takes a look, which must give an identical value for as long as nothing has changed. */
  observe<T>(path: string, aspect: string, look: (disk: Disk) => T, snapshot?: Disk): T {
    const { disk, journal } = this.#monitor
    const seen = look(snapshot ?? disk)
    this.#add(path, aspect, (now) => look(now) === seen)
    if (snapshot || !journal.covers(path) || disk.wasLink(path)) this.#unwatched.add(path)
    return seen
  }

  /** For a file that was read a while ago. */
  expect(path: string, seen: object | undefined): void {
    // Each state in which it was seen has a check of its own, since an older one may be reported later.
    if (this.#add(path, seen ?? 'absence', (now) => now.read(path) === seen)) this.#unwatched.add(path)
  }

  /** The first look counts, since something may have been made from it. */
  #add(path: string, aspect: string | object, holds: (disk: Disk) => boolean): boolean {
    const checks = remember(this.#checks, path, () => new Map())
    if (checks.has(aspect)) return false
    checks.set(aspect, holds)
    return true
  }

  /**
   * The paths that have changed. They are forgotten until they are observed again. With no complete journal and many
   * paths, a change may show only on a later call, unless it is to one of the `urgent` paths. Within one build, only
   * the first few of those count.
   */
  takeChanges(urgent: () => Iterable<string> = () => []): string[] {
    const { journal } = this.#monitor
    const isSameBuild = journal.build === this.#lastBuild
    this.#lastBuild = journal.build
    if (this.#checks.size > FEW) {
      if (journal.build && !journal.isRunning) {
        return isSameBuild ? this.#changedAmong([...urgent()].slice(0, FEW)) : this.#sweep()
      }
      journal.start()
    }
    const reported = journal.isRunning ? this.#takeReported() : []
    if (journal.isComplete) return reported
    if (this.#checks.size <= FEW) return [...reported, ...this.#sweep()]
    return [...reported, ...this.#changedAmong(urgent()), ...this.#sweepIfAffordable()]
  }

  /** As `takeChanges`, but it puts nothing off. */
  takeAllChanges(): string[] {
    const { journal } = this.#monitor
    const reported = journal.isRunning ? this.#takeReported() : []
    return journal.isComplete ? reported : [...reported, ...this.#sweep()]
  }

  #takeReported(): string[] {
    const suspects = this.#suspects()
    const changed = this.#changedAmong(suspects)
    this.#unwatched = new Set(suspects.filter(this.#monitor.disk.wasLink))
    return changed
  }

  #suspects(): string[] {
    const { journal } = this.#monitor
    const cursor = journal.watch(this.#unwatched)
    const reported = changedBetween(this.#cursor, cursor)
    // If the watches are reset once more meanwhile, the next call finds this cursor out of date.
    if (!reported) journal.watch(this.#checks.keys())
    this.#cursor = cursor
    const suspects = new Set(reported ? this.#unwatched : this.#checks.keys())
    for (const path of reported ?? []) suspects.add(path).add(`${dirname(path).replace(/\/$/, '')}/`)
    return [...suspects].filter((path) => this.#checks.has(path))
  }

  #sweep(): string[] {
    return this.#changedAmong(this.#checks.keys())
  }

  #sweepIfAffordable(): string[] {
    const start = performance.now()
    const earned = (start - this.#allowance.at) * TIME_SHARE
    const milliseconds = Math.min(this.#allowance.milliseconds + earned, BURST_MS)
    const changed = milliseconds > 0 ? this.#sweep() : []
    const end = performance.now()
    this.#allowance = { milliseconds: milliseconds - (end - start), at: end }
    return changed
  }

  #changedAmong(paths: Iterable<string>): string[] {
    const { disk } = this.#monitor
    const hasChanged = (path: string) => [...(this.#checks.get(path)?.values() ?? [])].some((holds) => !holds(disk))
    const changed = [...paths].filter(hasChanged)
    for (const path of changed) this.#checks.delete(path)
    return changed
  }
}
