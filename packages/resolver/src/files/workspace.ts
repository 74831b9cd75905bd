import { resolve } from 'node:path'
import { once, ParseError, parseSource, type SourceFile } from '@builder-macro/syntax'
import { syntaxError, tooDeep } from '../errors.ts'
import { remember } from '../memo.ts'
import { createDisk, type Disk, realPathOf, statOf, type TextFile } from './disk.ts'
import { type InstalledTypeScript, installedTypeScript } from './packages.ts'
import { normalise } from './paths.ts'
import { openTsconfigs, type Project, type Tsconfig, type Tsconfigs } from './tsconfig.ts'

/** What expansions share. Everything in it is checked against the disk, or keyed by something that is. */
export interface Caches {
  readonly disk: Disk
  readonly parses: WeakMap<TextFile, SourceFile | ParseError>
  readonly tsconfigs: Map<string, Tsconfig>
}

export function createCaches(): Caches {
  return { disk: createDisk(), parses: new WeakMap(), tsconfigs: new Map() }
}

/** The files as one expansion sees them: the given text for its own file, the disk for the rest. */
export interface Workspace {
  /** Its `filename` is normalised. */
  readonly home: SourceFile
  readonly disk: Disk
  readonly tsconfigs: Tsconfigs
  project(): Project | undefined
  typescript(): InstalledTypeScript | undefined
  /** Throws if the file has a syntax error. */
  parse(filename: string): SourceFile | undefined
  dependOn(filenames: Iterable<string>): void
  /** For files that are known to exist under these names. */
  dependOnReal(filenames: Iterable<string>): void
  dependencies(): string[]
}

function tryParse(code: string, filename: string): SourceFile | ParseError {
  try {
    const file = parseSource(code, filename)
    return file.flaw ?? file
  } catch (error) {
    if (error instanceof ParseError) return error
    throw error
  }
}

export function openWorkspace(file: SourceFile, caches: Caches): Workspace {
  const { disk } = caches
  const home = { ...file, filename: normalise(file.filename) }
  const tsconfigs = openTsconfigs(disk, caches.tsconfigs)
  const parsed = new Map<string, SourceFile | undefined>([[home.filename, home]])
  const named = new Set<string>()
  const real = new Set<string>()

  function load(filename: string): SourceFile | undefined {
    const source = disk.read(filename)
    if (!source) return undefined
    const result = remember(caches.parses, source, () => tryParse(source.text, filename))
    if (!(result instanceof ParseError)) return result
    const place = { filename, code: source.text, offset: result.offset }
    throw result.tooDeep ? tooDeep(place) : syntaxError(result.message, place)
  }

  function dependencies(): string[] {
    if (named.size + real.size === 0) return []
    const all = new Set([...real, ...[...named].filter(statOf).map(realPathOf)].map((path) => resolve(path)))
    all.delete(resolve(realPathOf(home.filename)))
    return [...all].sort()
  }

  return {
    home,
    disk,
    tsconfigs,
    project: once(() => tsconfigs.projectOf(home.filename)),
    typescript: once(() => installedTypeScript(home.filename, disk)),
    parse: (filename) => remember(parsed, filename, () => load(filename)),
    dependOn(filenames) {
      for (const filename of filenames) named.add(filename)
    },
    dependOnReal(filenames) {
      for (const filename of filenames) real.add(filename)
    },
    dependencies,
  }
}
