import { type Disk, statOf } from '../files/disk.ts'
import { type Monitor, Observations } from '../files/observations.ts'
import { isLibraryFile } from '../files/paths.ts'
import { remember } from '../memo.ts'

export interface Overlay {
  readonly filename: string
  readonly text: string
}

/** The disk as one program saw it. Failed lookups are kept too, since a new file can change what an import means. */
export class View {
  /** The text being expanded, where the disk has another or none. */
  readonly overlay: Overlay | undefined
  readonly #disk: Disk
  readonly #observations: Observations
  readonly #texts = new Map<string, string | undefined>()
  #isStale = false

  constructor(disk: Disk, monitor: Monitor, overlay: Overlay | undefined) {
    this.#disk = disk
    this.#observations = new Observations(monitor)
    this.overlay = overlay
  }

  /** Gives the same text each time, so that a later edit shows as staleness. */
  read(path: string): string | undefined {
    if (path === this.overlay?.filename) return this.overlay.text
    return remember(this.#texts, path, () => this.#observe(path, 'text', (disk) => disk.read(path))?.text)
  }

  isFile(path: string): boolean {
    return path === this.overlay?.filename || this.#observe(path, 'file', () => statOf(path)?.isFile() === true)
  }

  isDirectory(path: string): boolean {
    if (this.overlay?.filename.startsWith(`${path}/`)) return true
    // The inode tells when a link is pointed elsewhere.
    const inode = this.#observe(path, 'directory', () => {
      const stats = statOf(path)
      return stats?.isDirectory() ? stats.ino : undefined
    })
    return inode !== undefined
  }

  subdirectories(path: string): string[] {
    const look = (disk: Disk) => JSON.stringify(disk.list(path)?.directories ?? [])
    return JSON.parse(this.#observe(`${path}/`, 'subdirectories', look))
  }

  isFresh(urgent: () => Iterable<string>): boolean {
    this.#isStale ||= this.#observations.takeChanges(urgent).length > 0
    return !this.#isStale
  }

  #observe<T>(path: string, aspect: string, look: (disk: Disk) => T): T {
    return isLibraryFile(path) ? look(this.#disk) : this.#observations.observe(path, aspect, look, this.#disk)
  }
}
