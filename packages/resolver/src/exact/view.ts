import { type Disk, statOf } from '../files/disk.ts'
import { type Monitor, Observations } from '../files/observations.ts'
import { isInPackage, isLibraryFile, isSourceFile } from '../files/paths.ts'
import { remember } from '../memo.ts'

export interface Overlay {
  readonly filename: string
  readonly text: string
}

/** The disk as a program saw it. Failed lookups are kept too, since a new file can change what an import means. */
export class View {
  /** The text being expanded, where the disk has another or none. */
  readonly overlay: Overlay | undefined
  readonly #monitor: Monitor
  readonly #observations: Observations
  readonly #texts = new Map<string, string | undefined>()
  readonly #files = new Map<string, boolean>()
  readonly #inodes = new Map<string, number | undefined>()
  readonly #listings = new Map<string, string>()

  /** `home` is the file being expanded, whose text must be the one that its expansion has seen. */
  constructor(monitor: Monitor, home: Overlay, snapshot: Disk) {
    this.#monitor = monitor
    this.#observations = new Observations(monitor)
    this.overlay = overlayFor(home, snapshot)
    if (!this.overlay) this.#texts.set(home.filename, this.#observeText(home.filename, snapshot))
  }

  /** Gives the same text each time, until an edit to it is taken. */
  read(path: string): string | undefined {
    if (path === this.overlay?.filename) return this.overlay.text
    return remember(this.#texts, path, () => this.#observeText(path))
  }

  isFile(path: string): boolean {
    if (path === this.overlay?.filename) return true
    return remember(this.#files, path, () => this.#observe(path, 'file', () => statOf(path)?.isFile() === true))
  }

  isDirectory(path: string): boolean {
    if (this.overlay?.filename.startsWith(`${path}/`)) return true
    // The inode tells when a link is pointed elsewhere.
    const look = () => {
      const stats = statOf(path)
      return stats?.isDirectory() ? stats.ino : undefined
    }
    return remember(this.#inodes, path, () => this.#observe(path, 'directory', look)) !== undefined
  }

  subdirectories(path: string): string[] {
    const look = (disk: Disk) => JSON.stringify(disk.list(path)?.directories ?? [])
    return JSON.parse(remember(this.#listings, path, () => this.#observe(`${path}/`, 'subdirectories', look)))
  }

  /**
   * Takes in the edits to the project's source files, and lists those. `undefined` after any other change, which ends
   * the view's use. Given `urgent` paths, it may put off a look at the others, unless it finds a change.
   */
  takeEdits(urgent?: () => Iterable<string>): string[] | undefined {
    const noticed = urgent ? this.#observations.takeChanges(urgent) : []
    if (urgent && noticed.length === 0) return noticed
    const changed = [...noticed, ...this.#observations.takeAllChanges()]
    return changed.every((path) => this.#readAgain(path)) ? changed : undefined
  }

  #readAgain(path: string): boolean {
    if (this.#texts.get(path) === undefined || !isSourceFile(path) || isInPackage(path)) return false
    const { wasLink } = this.#monitor.disk
    this.#texts.delete(path)
    return this.read(path) !== undefined && !wasLink(path)
  }

  #observeText(path: string, snapshot?: Disk): string | undefined {
    return this.#observe(path, 'text', (disk) => disk.read(path), snapshot)?.text
  }

  #observe<T>(path: string, aspect: string, look: (disk: Disk) => T, snapshot?: Disk): T {
    return isLibraryFile(path) ? look(this.#monitor.disk) : this.#observations.observe(path, aspect, look, snapshot)
  }
}

export function overlayFor(file: Overlay, disk: Disk): Overlay | undefined {
  return disk.read(file.filename)?.text === file.text ? undefined : file
}
