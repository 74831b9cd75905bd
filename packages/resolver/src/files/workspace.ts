import { once, ParseError, parseOutline, parseSource, type SourceFile } from '@builder-macro/syntax'
import { ResolveError, type ResolveOptions } from '../contract.ts'
import { caught, syntaxError, tooDeep } from '../errors.ts'
import { remember } from '../memo.ts'
import { createDisk, type Disk, realPathOf, type Snapshot, snapshotOf, type TextFile } from './disk.ts'
import { Journal } from './journal.ts'
import type { Monitor } from './observations.ts'
import { type InstalledTypeScript, installedTypeScript } from './packages.ts'
import { isDeclarationFile, isInPackage, nativePathOf, normalise } from './paths.ts'
import { ProjectFiles } from './project-files.ts'
import { openTsconfigs, type Project, type Tsconfig, type Tsconfigs } from './tsconfig.ts'

/** How a project is laid out, which is taken to hold for one expansion, or for a whole build that watches nothing. */
interface Layout {
  readonly disk: Disk
  readonly tsconfigs: Tsconfigs
  readonly realPaths: Map<string, string>
}

/** What expansions share. Everything in it is checked against the disk, or keyed by something that is. */
export interface Caches {
  readonly monitor: Monitor
  readonly projectFiles: WeakMap<Tsconfig, ProjectFiles>
  readonly parses: WeakMap<TextFile, SourceFile | ResolveError>
  readonly tsconfigs: Map<string, Tsconfig>
  readonly layouts: WeakMap<object, Layout>
}

export function createCaches(): Caches {
  const monitor = { disk: createDisk(), journal: new Journal() }
  return {
    monitor,
    projectFiles: new WeakMap(),
    parses: new WeakMap(),
    tsconfigs: new Map(),
    layouts: new WeakMap(),
  }
}

/** The files as one expansion sees them: the given text for its own file, the disk for the rest. */
export interface Workspace {
  /** Its `filename` is normalised. */
  readonly home: SourceFile
  /** Looks at each file once. */
  readonly disk: Snapshot
  /** The same, but in a build that watches nothing it looks at each file once for the whole build. */
  readonly buildDisk: Disk
  /** Stands for that build. */
  readonly build: object | undefined
  /** For results that outlive the expansion. */
  readonly monitor: Monitor
  readonly tsconfigs: Tsconfigs
  /** Throws if a config cannot be read. */
  project(): Project | undefined
  /** For questions that a config rarely bears on, so that a broken one does not stand in their way. */
  readableConfig(): Tsconfig | undefined
  hasBrokenConfig(): boolean
  /** The files that the config includes: the same set for as long as they are the same. */
  includedFiles(): ReadonlySet<string>
  /** What keeps track of them, if there is a config. */
  projectFiles(): ProjectFiles | undefined
  typescript(): InstalledTypeScript | undefined
  /** Throws if the file has a syntax error. */
  parse(filename: string): SourceFile | undefined
  dependOn(filenames: Iterable<string>): void
  /** For files that are known to exist under these names. */
  dependOnReal(filenames: Iterable<string>): void
  dependencies(): string[]
  /** Files that were looked for in vain. */
  readonly absent: Set<string>
  /** Each file that has been read or looked for, with what was found. */
  seenFiles(): Snapshot['files']
  /** For work that other expansions share. It keeps a record of its own, and parses even this file from the disk. */
  aside(): Workspace
}

export const NO_FILES: ReadonlySet<string> = new Set()

/** Below this size, parsing all of a file costs little more than finding what can wait. */
const OUTLINE_SIZE = 20_000

function tryParse(code: string, filename: string): SourceFile | ResolveError {
  const toError = ({ message, offset, tooDeep: isTooDeep }: ParseError) => {
    const place = { filename, code, offset }
    return isTooDeep ? tooDeep(place) : syntaxError(message, place)
  }
  try {
    const isLargeLibrary = code.length > OUTLINE_SIZE && isInPackage(filename) && isDeclarationFile(filename)
    const file = isLargeLibrary ? parseOutline(code, filename, toError) : parseSource(code, filename)
    return file.flaw ? toError(file.flaw) : file
  } catch (error) {
    if (error instanceof ParseError) return toError(error)
    throw error
  }
}

export function openWorkspace(file: SourceFile, caches: Caches, options: ResolveOptions = {}): Workspace {
  caches.monitor.journal.expire(options.build)
  const home = { ...file, filename: normalise(file.filename) }
  return workspaceOf(home, new Map([[home.filename, home]]), caches, options)
}

function workspaceOf(
  home: SourceFile,
  parsed: Map<string, SourceFile | undefined>,
  caches: Caches,
  options: ResolveOptions,
): Workspace {
  const { monitor } = caches
  const { tsconfig: configPath, build } = options
  const disk = snapshotOf(monitor.disk)
  const openLayout = (): Layout => ({ disk, tsconfigs: openTsconfigs(disk, caches.tsconfigs), realPaths: new Map() })
  const layout = build ? remember(caches.layouts, build, openLayout) : openLayout()
  const { tsconfigs } = layout
  const named = new Set<string>()
  const real = new Set<string>()
  const absent = new Set<string>()

  const project = once(() =>
    caught(() => (configPath ? tsconfigs.projectAt(normalise(configPath)) : tsconfigs.projectOf(home.filename))),
  )

  function readableConfig(): Tsconfig | undefined {
    const found = project()
    return found instanceof ResolveError ? undefined : found?.config
  }

  function projectFiles(): ProjectFiles | undefined {
    const config = readableConfig()
    return config && remember(caches.projectFiles, config, () => new ProjectFiles(config, monitor))
  }

  function load(filename: string): SourceFile | undefined {
    const source = disk.read(filename)
    if (!source) return undefined
    const result = remember(caches.parses, source, () => tryParse(source.text, filename))
    if (result instanceof ResolveError) throw result
    return result
  }

  function nativeRealPathOf(path: string): string {
    return remember(layout.realPaths, path, () => nativePathOf(realPathOf(path)))
  }

  function dependencies(): string[] {
    if (named.size + real.size === 0) return []
    const all = new Set([...real].map(nativePathOf))
    for (const path of named) if (disk.read(path)) all.add(nativeRealPathOf(path))
    all.delete(nativeRealPathOf(home.filename))
    return [...all].sort()
  }

  return {
    home,
    disk,
    buildDisk: layout.disk,
    build,
    monitor,
    tsconfigs,
    project() {
      const found = project()
      if (!(found instanceof ResolveError)) return found
      if (found.place) named.add(found.place.filename)
      throw found
    },
    readableConfig,
    hasBrokenConfig: () => project() instanceof ResolveError,
    includedFiles: once(() => projectFiles()?.current(build) ?? NO_FILES),
    projectFiles,
    typescript: once(() => installedTypeScript(home.filename, layout.disk)),
    parse: (filename) => remember(parsed, filename, () => load(filename)),
    dependOn(filenames) {
      for (const filename of filenames) named.add(filename)
    },
    dependOnReal(filenames) {
      for (const filename of filenames) real.add(filename)
    },
    dependencies,
    absent,
    seenFiles() {
      for (const path of [...named, ...absent]) disk.read(path)
      return disk.files
    },
    aside: () => workspaceOf(home, new Map(), caches, options),
  }
}
