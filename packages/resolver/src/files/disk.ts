import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs'
import { decodeSource } from '@builder-macro/syntax'
import { remember } from '../memo.ts'

export interface TextFile {
  readonly text: string
}

export interface Listing {
  readonly files: readonly string[]
  readonly directories: readonly string[]
}

/** Each call looks at the disk, and returns the same object as the last one if the content is the same. */
export interface Disk {
  read(path: string): TextFile | undefined
  list(path: string): Listing | undefined
}

export interface LiveDisk extends Disk {
  /** Whether a file was a symbolic link when it was last read, even one that led nowhere. */
  wasLink(path: string): boolean
}

export interface Snapshot extends Disk {
  /** What each path that was read has given. */
  readonly files: ReadonlyMap<string, TextFile | undefined>
}

interface Entry<T> {
  readonly stats: Stats
  /** It was read so soon after a change that another change could have the same timestamp. */
  readonly racy: boolean
  readonly content: T
}

/** The errors that mean "there is no such file to read". */
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG', 'EACCES', 'ERR_INVALID_ARG_VALUE'])

function unlessAbsent<T>(access: () => T): T | undefined {
  try {
    return access()
  } catch (error) {
    if (ABSENT.has((error as NodeJS.ErrnoException).code ?? '')) return undefined
    throw error
  }
}

export function statOf(path: string): Stats | undefined {
  return unlessAbsent(() => statSync(path, { throwIfNoEntry: false }))
}

export function realPathOf(path: string): string {
  return unlessAbsent(() => realpathSync.native(path)) ?? path
}

function isRacy({ ctimeMs, mtimeMs }: Stats): boolean {
  const changed = Math.max(ctimeMs, mtimeMs)
  const tick = changed % 1000 === 0 ? 2100 : 50
  return Date.now() - changed < tick
}

function isUnchanged(a: Stats, b: Stats): boolean {
  return a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs && a.size === b.size && a.ino === b.ino
}

function cached<T>(
  stat: typeof statOf,
  load: (path: string) => T,
  same: (a: T, b: T) => boolean,
): (path: string) => T | undefined {
  const entries = new Map<string, Entry<T>>()
  return (path) => {
    const stats = stat(path)
    const known = entries.get(path)
    if (stats && known && !known.racy && isUnchanged(stats, known.stats)) return known.content
    entries.delete(path)
    if (!stats) return undefined
    const racy = isRacy(stats)
    const loaded = unlessAbsent(() => load(path))
    if (loaded === undefined) return undefined
    const content = known && same(known.content, loaded) ? known.content : loaded
    entries.set(path, { stats, racy, content })
    return content
  }
}

const AS_TEXT = { encoding: 'utf8' } as const

/** Node reads UTF-8 in one native call, at half the cost. Only a byte-order mark needs a look at the bytes. */
function readText(path: string): string {
  const text = readFileSync(path, AS_TEXT)
  return /^[\uFEFF\uFFFD]/.test(text) ? decodeSource(readFileSync(path)) : text
}

/** For a text that is needed once: nothing is kept, so no `stat` is needed to tell when it has changed. */
export function readOnce(path: string): string | undefined {
  return unlessAbsent(() => readText(path))
}

function listDirectory(path: string): Listing {
  const files: string[] = []
  const directories: string[] = []
  for (const entry of readdirSync(path, { withFileTypes: true })) {
    const target = entry.isSymbolicLink() ? statOf(`${path}/${entry.name}`) : entry
    if (target?.isFile()) files.push(entry.name)
    else if (target?.isDirectory()) directories.push(entry.name)
  }
  return { files: files.sort(), directories: directories.sort() }
}

/** Looks at each path once, so that one expansion sees one state of it. */
export function snapshotOf(disk: Disk): Snapshot {
  const files = new Map<string, TextFile | undefined>()
  const listings = new Map<string, Listing | undefined>()
  return {
    files,
    read: (path) => remember(files, path, () => disk.read(path)),
    list: (path) => remember(listings, path, () => disk.list(path)),
  }
}

export function createDisk(): LiveDisk {
  const links = new Set<string>()

  function statOfFile(path: string): Stats | undefined {
    const stats = unlessAbsent(() => lstatSync(path, { throwIfNoEntry: false }))
    if (!stats?.isSymbolicLink()) {
      links.delete(path)
      return stats
    }
    links.add(path)
    return statOf(path)
  }

  return {
    wasLink: (path) => links.has(path),
    read: cached<TextFile>(
      statOfFile,
      (path) => ({ text: readText(path) }),
      (a, b) => a.text === b.text,
    ),
    list: cached(statOf, listDirectory, (a, b) => JSON.stringify(a) === JSON.stringify(b)),
  }
}
