import { dirname } from 'node:path'
import type { InstalledTypeScript } from '../files/packages.ts'
import { manifestOf } from '../files/packages.ts'
import { directoriesAbove, isDeclarationFile, isSourceFile, normalise } from '../files/paths.ts'
import type { Workspace } from '../files/workspace.ts'
import { mayAffectGlobals } from '../source/scan.ts'
import type { Compiler, Program } from './compiler.ts'
import { ImportGraph } from './graph.ts'
import { loadCompiler } from './load.ts'
import { type Overlay, View } from './view.ts'

/** A program holds hundreds of megabytes, or a child process. */
const MAX_PROJECTS = 8
const MAX_NEIGHBOURS = 1000

export interface Loaded {
  readonly program: Program
  readonly graph: ImportGraph
  readonly view: View
  /** The files that the config included. */
  readonly included: ReadonlySet<string>
}

interface CacheEntry {
  readonly compiler: Compiler
  loaded?: Loaded | undefined
}

/** One program for each project, kept for as long as nothing that it read has changed. */
export class Programs {
  readonly #cache = new Map<string, CacheEntry>()

  containing(file: Overlay, workspace: Workspace, typescript: InstalledTypeScript): Loaded {
    const { disk } = workspace
    const config = workspace.project()?.config
    const directory = dirname(config?.path ?? manifestOf(file.filename, disk)?.path ?? file.filename)
    const key = [typescript.directory, typescript.version, config?.path ?? directory].join('\0')
    const entry = this.#entryFor(key, () => loadCompiler(typescript, directory))
    const included = workspace.includedFiles()
    const overlay = disk.read(file.filename)?.text === file.text ? undefined : file

    const last = entry.loaded
    const isCurrent =
      last?.included === included &&
      isSameOverlay(last.view.overlay, overlay) &&
      last.view.isFresh(() => last.graph.editableFilesOf(file.filename))
    if (isCurrent && last.graph.has(file.filename)) return last

    entry.loaded = undefined
    last?.program.dispose()
    // A second file that no config includes suggests that more will follow, so its neighbours are read with it.
    const isStray = isCurrent || (last !== undefined && !overlay && !config?.covers(file.filename))
    const extraRoots = [file.filename, ...(isStray ? neighboursOf(file.filename, workspace) : [])]
    const view = new View(disk, workspace.monitor, overlay)
    const defaults = defaultOptions(directory, typescript)
    const program = entry.compiler.load({ view, directory, configPath: config?.path, defaults, extraRoots })
    entry.loaded = { program, view, included, graph: new ImportGraph(program, view) }
    return entry.loaded
  }

  #entryFor(key: string, load: () => Compiler): CacheEntry {
    const entry = this.#cache.get(key) ?? { compiler: load() }
    this.#cache.delete(key)
    this.#cache.set(key, entry)
    for (const [oldest, { compiler }] of this.#cache) {
      if (this.#cache.size <= MAX_PROJECTS) break
      compiler.close()
      this.#cache.delete(oldest)
    }
    return entry
  }
}

function isSameOverlay(a: Overlay | undefined, b: Overlay | undefined): boolean {
  return a?.filename === b?.filename && a?.text === b?.text
}

/** The modules beside a file that cannot change what its types mean. */
function neighboursOf(filename: string, { disk }: Workspace): string[] {
  return (disk.list(dirname(filename))?.files ?? [])
    .filter((name) => isSourceFile(name) && !isDeclarationFile(name))
    .slice(0, MAX_NEIGHBOURS)
    .map((name) => normalise(dirname(filename), name))
    .filter((path) => !mayAffectGlobals(disk.read(path)?.text ?? ''))
}

function defaultOptions(directory: string, { version }: InstalledTypeScript): Record<string, unknown> {
  return {
    strict: true,
    target: 'esnext',
    module: 'preserve',
    allowImportingTsExtensions: true,
    typeRoots: [...directoriesAbove(`${directory}/_`)].map((above) => normalise(above, 'node_modules/@types')),
    // Every installed `@types` package, which was the default until TypeScript 6.
    ...(Number.parseInt(version, 10) >= 6 && { types: ['*'] }),
  }
}
