import { dirname } from 'node:path'
import { remember } from '../memo.ts'
import { type Scan, scanText } from '../source/scan.ts'
import { readOnce } from './disk.ts'
import type { Linker, Links } from './links.ts'
import { type Monitor, Observations } from './observations.ts'
import { isInPackage } from './paths.ts'

const NO_TARGETS: readonly string[] = []

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

/**
 * What each file of a project declares and imports. It outlives expansions, and redoes only what has changed.
 * Installed files are taken to change with their manifests, which saves watching thousands of them.
 */
export class ModuleGraph {
  readonly #monitor: Monitor
  /** Absent in a graph that serves one build, which then keeps neither texts nor timestamps. */
  #observations: Observations | undefined
  readonly #scans = new Map<string, Scan>()
  readonly #targets = new Map<string, readonly string[]>()
  readonly #consulted = new Set<string>()
  /** By a path that does not exist yet, the keys of the targets that it may add to. */
  readonly #waiting = new Map<string, Set<string>>()
  readonly #incomplete = new Set<string>()

  constructor(monitor: Monitor, isForOneBuild: boolean) {
    this.#monitor = monitor
    this.#observations = isForOneBuild ? undefined : new Observations(monitor)
  }

  /** Catches up with the disk. False if every file still declares and leads to what it did. */
  update(linker: Linker): boolean {
    const changed = this.#observations?.takeChanges() ?? []
    if (changed.some((path) => this.#consulted.has(path))) {
      this.#observations = new Observations(this.#monitor)
      for (const store of [this.#scans, this.#targets, this.#consulted, this.#waiting]) store.clear()
      return true
    }
    let differs = false
    for (const path of changed) {
      for (const key of this.#waiting.get(path) ?? []) this.#targets.delete(key)
      if (this.#waiting.delete(path)) differs = true
    }
    for (const path of changed) if (this.#scans.has(path) && this.#rescan(path, linker)) differs = true
    return differs
  }

  scanOf(filename: string): Scan {
    return remember(this.#scans, filename, () => scanText(this.#read(filename) ?? ''))
  }

  targetsOf(filename: string, linker: Linker): readonly string[] {
    return this.#targets.get(filename) ?? this.#keep(filename, linker.linksOf(this.scanOf(filename), filename))
  }

  /** Whether the file on disk says the same as this scan, and none of its imports has led nowhere. */
  holds(filename: string, scan: Scan): boolean {
    return !this.#incomplete.has(filename) && isSame(scan, this.scanOf(filename))
  }

  /** The files that the config's options bring in. */
  automaticTargets(linker: Linker): readonly string[] {
    const key = `${dirname(linker.automaticImporter)}/`
    return this.#targets.get(key) ?? this.#keep(key, linker.automaticLinks())
  }

  #read(filename: string): string | undefined {
    if (isInPackage(filename)) return this.#monitor.disk.read(filename)?.text
    if (!this.#observations) return readOnce(filename)
    return this.#observations.observe(filename, 'text', (disk) => disk.read(filename))?.text
  }

  #rescan(filename: string, linker: Linker): boolean {
    const before = { scan: this.scanOf(filename), targets: this.#targets.get(filename) }
    this.#scans.delete(filename)
    const scan = this.scanOf(filename)
    if (!this.#monitor.disk.read(filename)) {
      // Any import of it may now mean another file.
      this.#targets.clear()
      return true
    }
    if (isSame(scan, before.scan)) return false
    this.#targets.delete(filename)
    const declaresTheSame =
      isSame(scan.blockNames, before.scan.blockNames) && scan.declaresGlobals === before.scan.declaresGlobals
    return !declaresTheSame || !isSame(this.targetsOf(filename, linker), before.targets)
  }

  #keep(key: string, links: Links | undefined): readonly string[] {
    const found = links?.targets.size ? [...links.targets] : NO_TARGETS
    this.#targets.set(key, found)
    if (links?.awaited.size) this.#incomplete.add(key)
    else this.#incomplete.delete(key)
    if (links && this.#observations) this.#watchFor(key, links)
    return found
  }

  #watchFor(key: string, { consulted, awaited }: Links): void {
    for (const path of consulted) {
      if (!this.#consulted.has(path)) this.#watch(path)
      this.#consulted.add(path)
    }
    for (const path of awaited) {
      if (!this.#waiting.has(path)) this.#watch(path)
      remember(this.#waiting, path, () => new Set()).add(key)
    }
  }

  #watch(path: string): void {
    if (path.endsWith('/')) this.#observations?.observe(path, 'listing', (disk) => disk.list(path.slice(0, -1)))
    else this.#observations?.observe(path, 'text', (disk) => disk.read(path))
  }
}
