import { type Disk, statOf } from '../files/disk.ts'
import { remember } from '../memo.ts'
import { isLibraryFile } from './compiler.ts'

export interface Overlay {
  readonly filename: string
  readonly text: string
}

/** The disk as one program saw it. Failed lookups are kept too, since a new file can change what an import means. */
export class View {
  /** The text being expanded, where the disk has another or none. */
  readonly overlay: Overlay | undefined
  readonly #disk: Disk
  readonly #checks = new Map<string, (disk: Disk) => boolean>()
  readonly #texts = new Map<string, string | undefined>()

  constructor(disk: Disk, overlay: Overlay | undefined) {
    this.#disk = disk
    this.overlay = overlay
  }

  /** Gives the same text each time, so that a later edit shows as staleness. */
  read(path: string): string | undefined {
    if (path === this.overlay?.filename) return this.overlay.text
    return remember(this.#texts, path, () => this.#observe(`file ${path}`, (disk) => disk.read(path))?.text)
  }

  isFile(path: string): boolean {
    if (path === this.overlay?.filename) return true
    const look = () => statOf(path)?.isFile() === true
    // Reading a file already watches it.
    return this.#checks.has(`file ${path}`) ? look() : this.#observe(`file ${path}`, look)
  }

  isDirectory(path: string): boolean {
    if (this.overlay?.filename.startsWith(`${path}/`)) return true
    // The inode tells when a link is pointed elsewhere.
    const inode = this.#observe(`directory ${path}`, () => {
      const stats = statOf(path)
      return stats?.isDirectory() ? stats.ino : undefined
    })
    return inode !== undefined
  }

  subdirectories(path: string): string[] {
    return JSON.parse(this.#observe(`list ${path}`, (disk) => JSON.stringify(disk.list(path)?.directories ?? [])))
  }

  isFresh(disk: Disk): boolean {
    for (const check of this.#checks.values()) if (!check(disk)) return false
    return true
  }

  #observe<T>(key: string, look: (disk: Disk) => T): T {
    const seen = look(this.#disk)
    if (!isLibraryFile(key)) this.#checks.set(key, (disk) => look(disk) === seen)
    return seen
  }
}
