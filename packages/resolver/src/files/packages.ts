import { dirname } from 'node:path'
import { remember } from '../memo.ts'
import { type Disk, realPathOf, type TextFile } from './disk.ts'
import { directoriesAbove, normalise, sourcesFor } from './paths.ts'
import { pnpPackage } from './pnp.ts'

export interface Manifest {
  readonly path: string
  readonly name?: unknown
  readonly private?: unknown
  readonly type?: unknown
  readonly version?: unknown
  readonly exports?: unknown
  readonly sideEffects?: unknown
  /** Its `types`, `typings` and `main`. */
  readonly entries?: readonly unknown[]
}

const manifests = new WeakMap<TextFile, Manifest>()

export function readManifest(path: string, disk: Disk): Manifest | undefined {
  const file = disk.read(path)
  return file && remember(manifests, file, () => parseManifest(path, file.text))
}

function parseManifest(path: string, text: string): Manifest {
  try {
    const json = JSON.parse(text)
    return {
      path,
      name: json.name,
      private: json.private,
      type: json.type,
      version: json.version,
      exports: json.exports,
      sideEffects: json.sideEffects,
      entries: [json.types, json.typings, json.main],
    }
  } catch {
    // As for `tsc`, a broken manifest says nothing.
    return { path }
  }
}

function nearest(filename: string, relative: string, disk: Disk): Manifest | undefined {
  for (const directory of directoriesAbove(filename)) {
    const manifest = readManifest(normalise(directory, relative), disk)
    if (manifest) return manifest
  }
  return undefined
}

export function manifestOf(filename: string, disk: Disk): Manifest | undefined {
  return nearest(filename, 'package.json', disk)
}

/** The names of the package that a bare specifier means, and of its types. */
export function packageNamesOf(specifier: string): [name: string, types: string] {
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier
  return [name, `@types/${name.replace(/^@(.*)\//, '$1__')}`]
}

/** The files that would appear if the package, or its types, were installed for the importer. */
export function uninstalledManifests(specifier: string, importer: string, disk: Disk): string[] {
  return [...directoriesAbove(importer)]
    .filter((directory) => disk.read(normalise(directory, 'package.json')))
    .flatMap((directory) =>
      packageNamesOf(specifier).map((name) => normalise(directory, 'node_modules', name, 'package.json')),
    )
    .filter((path) => !disk.read(path))
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value ? Object.values(value).flatMap(stringsIn) : []
}

/** Every file that may come to give the types of a package's subpath, whatever the conditions. */
export function typeFilesOf({ path, entries, exports }: Manifest, subpath: string): string[] {
  const tail = subpath.slice(subpath.lastIndexOf('/') + 1)
  const named = stringsIn([entries, exports]).flatMap((each) => [subpath, tail].map((part) => each.replace('*', part)))
  return [...new Set([subpath || 'index', ...named])].flatMap((each) => sourcesFor(normalise(dirname(path), each)))
}

export interface InstalledTypeScript {
  readonly directory: string
  readonly version: string
}

/** Node's own lookup would not do: it remembers its answers, and also looks in global folders. */
export function installedTypeScript(filename: string, disk: Disk): InstalledTypeScript | undefined {
  const folder = pnpPackage('typescript', filename)
  const manifest = folder
    ? readManifest(`${folder}/package.json`, disk)
    : nearest(filename, 'node_modules/typescript/package.json', disk)
  return manifest && { directory: normalise(realPathOf(manifest.path), '..'), version: String(manifest.version) }
}
