import { dirname } from 'node:path'
import type { InstalledTypeScript } from '../files/packages.ts'
import { manifestOf } from '../files/packages.ts'
import { directoriesAbove, isDeclarationFile, isSourceFile, normalise } from '../files/paths.ts'
import type { Workspace } from '../files/workspace.ts'
import { mayAffectGlobals } from '../source/scan.ts'
import type { Compiler } from './compiler.ts'
import { LiveProgram, type Loaded } from './live-program.ts'
import { loadCompiler } from './load.ts'
import { type Overlay, overlayFor, View } from './view.ts'

/** A program holds hundreds of megabytes, or a child process. */
const MAX_PROJECTS = 8
const MAX_NEIGHBOURS = 1000

interface CacheEntry {
  readonly compiler: Compiler
  live?: LiveProgram | undefined
}

/** One program for each project. */
export class Programs {
  readonly #cache = new Map<string, CacheEntry>()

  containing(file: Overlay, workspace: Workspace, typescript: InstalledTypeScript): Loaded & { live: LiveProgram } {
    const { disk } = workspace
    const config = workspace.project()?.config
    const directory = dirname(config?.path ?? manifestOf(file.filename, disk)?.path ?? file.filename)
    const key = [typescript.directory, typescript.version, config?.path ?? directory].join('\0')
    const entry = this.#entryFor(key, () => loadCompiler(typescript, directory))
    const included = { files: workspace.includedFiles(), source: workspace.projectFiles() }
    const overlay = overlayFor(file, disk)

    const last = entry.live
    const mayServe = last?.included.files === included.files && isSameOverlay(last.request.view.overlay, overlay)
    const current = mayServe ? last.catchUp(file.filename) : undefined
    const hasFile = current?.graph.has(file.filename)
    if (last && current && hasFile && last.request.view.read(file.filename) === file.text) {
      return { ...current, live: last }
    }

    entry.live = undefined
    last?.end()
    // A second file that no config includes suggests that more will follow, so its neighbours are read with it.
    const isStray = hasFile === false || (last !== undefined && !overlay && !config?.covers(file.filename))
    const extraRoots = [file.filename, ...(isStray ? neighboursOf(file.filename, workspace) : [])]
    const view = new View(workspace.monitor, file, disk)
    const request = { view, directory, configPath: config?.path, defaults: defaultOptions(directory, typescript) }
    entry.live = new LiveProgram(entry.compiler, { ...request, extraRoots }, included)
    return { ...(entry.live.loaded as Loaded), live: entry.live }
  }

  #entryFor(key: string, load: () => Compiler): CacheEntry {
    const entry = this.#cache.get(key) ?? { compiler: load() }
    this.#cache.delete(key)
    this.#cache.set(key, entry)
    for (const [oldest, { compiler, live }] of this.#cache) {
      if (this.#cache.size <= MAX_PROJECTS) break
      live?.end()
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
