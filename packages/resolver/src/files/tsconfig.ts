import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { lazy, once } from '@builder-macro/syntax'
import type { TsConfigJsonResolved } from 'get-tsconfig'
import { ResolveError } from '../contract.ts'
import { remember } from '../memo.ts'
import type { Disk, TextFile } from './disk.ts'
import { directoriesAbove, normalise } from './paths.ts'

const getTsconfig = lazy<typeof import('get-tsconfig')>(createRequire(import.meta.url), 'get-tsconfig')

export type CompilerOptions = NonNullable<TsConfigJsonResolved['compilerOptions']>

export interface Tsconfig {
  readonly path: string
  readonly json: TsConfigJsonResolved
  readonly options: CompilerOptions
  /** Itself and all that it extends. */
  readonly sources: ReadonlyMap<string, TextFile | undefined>
  covers(filename: string): boolean
  /** Where `paths` and `baseUrl` say to look. */
  candidates(specifier: string): string[]
}

export interface Project {
  readonly config: Tsconfig
  /** Every config that was read to choose it. */
  readonly consulted: readonly string[]
}

export interface Tsconfigs {
  /** As an editor chooses: the nearest config that covers the file, itself or by a reference, or else the nearest. */
  projectOf(filename: string): Project | undefined
  /** Throws if there is no such config. */
  projectAt(path: string): Project
  /** The config and all that it refers to, however indirectly. */
  family(config: Tsconfig): readonly Tsconfig[]
}

/** get-tsconfig asks its cache before the disk, which is the one way to decode its files and to learn their names. */
class Interceptor extends Map<string, string> {
  readonly sources = new Map<string, TextFile | undefined>()
  readonly #disk: Disk

  constructor(disk: Disk) {
    super()
    this.#disk = disk
  }

  override get(key: string): string | undefined {
    const path = /^readFileSync:(.*):utf-?8$/s.exec(key)?.[1]
    if (path === undefined) return super.get(key)
    return remember(this.sources, normalise(path), () => this.#disk.read(path))?.text
  }
}

function readTsconfig(path: string, disk: Disk): Tsconfig {
  const { createFilesMatcher, createPathsMatcher, parseTsconfig } = getTsconfig()
  const interceptor = new Interceptor(disk)
  const readable = <T>(read: () => T): T => {
    try {
      return read()
    } catch (error) {
      const place = { filename: path, code: disk.read(path)?.text ?? '', offset: 0 }
      const fix = 'Mend that config. It decides where imported types are found.'
      throw new ResolveError('unresolved-type', `${path} cannot be read: ${(error as Error).message}`, fix, place)
    }
  }
  const json = readable(() => parseTsconfig(path, interceptor))
  const options = { ...(path.endsWith('/jsconfig.json') && { allowJs: true }), ...json.compilerOptions }
  const parsed = { path, config: { ...json, compilerOptions: options } }
  const files = once(() => readable(() => createFilesMatcher(parsed)))
  const paths = once(() => readable(() => createPathsMatcher(parsed)))
  const covered = new Map<string, boolean>()
  return {
    path,
    json,
    options,
    sources: interceptor.sources,
    covers: (filename) => remember(covered, filename, () => files()(filename) !== undefined),
    candidates: (specifier) => paths()?.(specifier) ?? [],
  }
}

export function referencePaths(config: Tsconfig): string[] {
  return (config.json.references ?? []).map((reference) => {
    const path = normalise(dirname(config.path), reference.path)
    return path.endsWith('.json') ? path : `${path}/tsconfig.json`
  })
}

/** A view for one expansion or one build, over a cache that outlives it. */
export function openTsconfigs(disk: Disk, cache: Map<string, Tsconfig>): Tsconfigs {
  const current = new Map<string, Tsconfig | undefined>()
  const families = new Map<Tsconfig, Tsconfig[]>()

  function load(path: string): Tsconfig | undefined {
    return remember(current, path, () => {
      if (!disk.read(path)) return undefined
      const known = cache.get(path)
      if (known && [...known.sources].every(([source, file]) => disk.read(source) === file)) return known
      cache.set(path, readTsconfig(path, disk))
      return cache.get(path)
    })
  }

  function family(root: Tsconfig): Tsconfig[] {
    return remember(families, root, () => {
      const configs = new Set([root])
      for (const config of configs) {
        for (const reference of referencePaths(config)) configs.add(load(reference) ?? root)
      }
      return [...configs]
    })
  }

  function projectOf(filename: string): Project | undefined {
    const consulted: string[] = []
    let nearest: Tsconfig | undefined
    for (const directory of directoriesAbove(filename)) {
      if (directory.endsWith('/node_modules')) break
      for (const name of ['tsconfig.json', 'jsconfig.json']) {
        const found = load(normalise(directory, name))
        nearest ??= found
        for (const config of found ? family(found) : []) {
          consulted.push(...config.sources.keys())
          if (config.covers(filename)) return { config, consulted }
        }
      }
    }
    return nearest && { config: nearest, consulted }
  }

  function projectAt(path: string): Project {
    const config = load(path)
    if (!config) throw new ResolveError('unresolved-type', `There is no config at ${path}.`, 'Check the path.')
    return { config, consulted: [...config.sources.keys()] }
  }

  return { projectOf, projectAt, family }
}
