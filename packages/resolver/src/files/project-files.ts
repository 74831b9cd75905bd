import { dirname } from 'node:path'
import { remember } from '../memo.ts'
import { type Disk, type Listing, realPathOf } from './disk.ts'
import type { Journal } from './journal.ts'
import { FEW, type Monitor, Observations } from './observations.ts'
import { isSourceFile, normalise } from './paths.ts'
import type { Tsconfig } from './tsconfig.ts'

const NEVER_INCLUDED = /^(\.|(node_modules|bower_components|jspm_packages)$)/

/** What a directory, or a file that a pattern names, adds to a project. */
interface Entry {
  readonly files: readonly string[]
  readonly directories: readonly string[]
}

/** The part of an `include` pattern before its first wildcard. */
function baseOf(pattern: string): string {
  return pattern.replace(/(^|\/)[^/]*[*?].*$/, '')
}

/** The files that a config includes. A directory is read again only when it has changed. */
export class ProjectFiles {
  readonly #config: Tsconfig
  readonly #journal: Journal
  readonly #observations: Observations
  readonly #entries = new Map<string, Entry & { readonly real: string }>()
  /** So that a look at a directory that has not changed costs nothing for each of its files. */
  readonly #texts = new WeakMap<Listing, string>()
  #files: ReadonlySet<string> | undefined
  #lastBuild: object | undefined

  constructor(config: Tsconfig, monitor: Monitor) {
    this.#config = config
    this.#journal = monitor.journal
    this.#observations = new Observations(monitor)
  }

  /** In a stable order, and the same set for as long as it holds. */
  current(build: object | undefined): ReadonlySet<string> {
    if (build && build === this.#lastBuild && this.#files && this.#files.size > FEW) return this.#files
    this.#lastBuild = build
    const files = this.#update()
    // With their directories watched first, the files need no second look after they are read.
    return files.size > FEW && this.#journal.start() ? this.#update() : files
  }

  /** As `current`, but it puts off no look at a directory. */
  recount(): ReadonlySet<string> {
    return this.#update(this.#observations.takeAllChanges())
  }

  #update(changed = this.#observations.takeChanges()): ReadonlySet<string> {
    for (const path of changed) {
      this.#entries.delete(path.slice(0, -1))
      this.#files = undefined
    }
    this.#files ??= this.#collect()
    return this.#files
  }

  #collect(): Set<string> {
    const { path: configPath, json } = this.#config
    const { files, include = files ? [] : [''], exclude = [] } = json
    const absolute = (path: string) => normalise(dirname(configPath), path)
    const excluded = new Set(exclude.map((pattern) => absolute(pattern.replace(/\/\*\*(\/\*)?$/, ''))))
    const found = new Set(files?.map(absolute))
    const pending = new Set(include.map((pattern) => absolute(baseOf(pattern))))
    const visited = new Set<string>()
    for (const path of pending) {
      if (excluded.has(path)) continue
      const entry = remember(this.#entries, path, () => ({ ...this.#observe(path), real: realPathOf(path) }))
      if (visited.has(entry.real)) continue
      visited.add(entry.real)
      for (const file of entry.files) found.add(file)
      for (const directory of entry.directories) pending.add(directory)
    }
    return found
  }

  /** Compared as text, so that an editor's backup or a log is no change. */
  #observe(path: string): Entry {
    return JSON.parse(this.#observations.observe(`${path}/`, 'entry', (disk) => this.#read(path, disk)))
  }

  #read(path: string, disk: Disk): string {
    const isIncluded = (file: string) => isSourceFile(file) && this.#config.covers(file)
    const listing = disk.list(path)
    if (!listing) return JSON.stringify({ files: isIncluded(path) && disk.read(path) ? [path] : [], directories: [] })
    return remember(this.#texts, listing, () =>
      JSON.stringify({
        files: listing.files.map((name) => `${path}/${name}`).filter(isIncluded),
        directories: listing.directories.filter((name) => !NEVER_INCLUDED.test(name)).map((name) => `${path}/${name}`),
      }),
    )
  }
}
