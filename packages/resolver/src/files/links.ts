// Which files an import or a directive brings into the program, as far as a search of the text shows.
import { isBuiltin } from 'node:module'
import { dirname, isAbsolute } from 'node:path'
import { once } from '@builder-macro/syntax'
import { remember } from '../memo.ts'
import type { Scan } from '../source/scan.ts'
import { realPathOf, statOf } from './disk.ts'
import type { ImportSyntax, Locator } from './modules.ts'
import { packageNamesOf, readManifest, typeFilesOf } from './packages.ts'
import {
  directoriesAbove,
  isInPackage,
  isJavaScriptFile,
  isRelative,
  isSourceFile,
  MACRO_PACKAGE,
  normalise,
  packageRootOf,
} from './paths.ts'
import { automaticTypes, typeRootsOf } from './type-packages.ts'
import type { Workspace } from './workspace.ts'

export interface Links {
  /** The files that are brought in, but for those that the config includes anyway. */
  readonly targets: Set<string>
  /** The configs and manifests that decided them. */
  readonly consulted: Set<string>
  /** Paths whose change may add a target, as to an import that led nowhere. That of a directory ends in `/`. */
  readonly awaited: Set<string>
}

const ASSET = /\.(css|scss|sass|less|json|svg|png|jpe?g|gif|webp|vue|svelte)$|\?/
/** The commonest import, whose path needs no resolving. */
const PLAIN_SIBLING = /^\.\/\w[\w.-]*$/
const EXTENSIONS = ['.ts', '.tsx', '.d.ts', '.js', '.jsx']
const ENDINGS = [...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`), '']

/** Node's own modules are read on demand, and their types augment nothing else. */
function isWorthReading(filename: string): boolean {
  if (!isInPackage(filename)) return isSourceFile(filename)
  return isSourceFile(filename) && !isJavaScriptFile(filename) && !filename.includes('/node_modules/@types/node/')
}

/** Follows imports for one expansion. */
export class Linker {
  readonly #workspace: Workspace
  readonly #locator: Locator
  readonly #included: ReadonlySet<string>
  readonly #typeRoots = once(() => typeRootsOf(this.#workspace))
  readonly #outputs = new Map<string, string[]>()
  readonly #exists = new Map<string, boolean>()

  constructor(workspace: Workspace, locator: Locator, included: ReadonlySet<string>) {
    this.#workspace = workspace
    this.#locator = locator
    this.#included = included
  }

  /** `undefined` for the many files that import only what is included anyway. */
  linksOf(scan: Scan, importer: string): Links | undefined {
    const { modules, types, paths } = scan
    const outward = modules.filter(({ specifier }) => !this.#addsNothing(specifier, importer))
    if (outward.length + types.length + paths.length === 0) return undefined
    return this.#follow({ ...scan, modules: outward }, importer)
  }

  #follow({ modules, types, paths }: Pick<Scan, 'modules' | 'types' | 'paths'>, importer: string): Links {
    const links: Links = { targets: new Set(), consulted: new Set(), awaited: new Set() }
    for (const { specifier, syntax } of modules) this.#add(links, this.#locate(links, specifier, importer, syntax))
    for (const name of types) {
      const rooted = isRelative(name) ? [] : this.#typeRoots().map((root) => `${root}/${name}`)
      const found = [...rooted, name].flatMap((specifier) => this.#locate(links, specifier, importer, 'import'))
      this.#add(
        links,
        found.map((filename) => normalise(realPathOf(filename))),
      )
    }
    for (const path of paths.map((each) => normalise(dirname(importer), each))) {
      const candidates = [path, `${path}.ts`, `${path}.tsx`, `${path}.d.ts`]
      const found = candidates.filter((each) => this.#workspace.disk.read(each))
      this.#add(links, found)
      if (found.length === 0) for (const each of candidates) links.awaited.add(each)
      const root = packageRootOf(path)
      if (root) links.consulted.add(`${root}/package.json`)
    }
    return links
  }

  /** The file that the config's packages of types are looked up from. */
  get automaticImporter(): string {
    return this.#workspace.readableConfig()?.path ?? this.#workspace.home.filename
  }

  /** What the config's options bring in. */
  automaticLinks(): Links {
    const runtime = this.#workspace.readableConfig()?.options.jsxImportSource
    const roots = this.#typeRoots()
    const types = [...automaticTypes(this.#workspace, roots), ...(runtime ? [`${runtime}/jsx-runtime`] : [])]
    const links = this.#follow({ modules: [], paths: [], types }, this.automaticImporter)
    for (const root of roots) links.awaited.add(`${root}/`)
    // Its version decides whether every package in those roots counts.
    const typescript = this.#workspace.typescript()
    if (typescript) links.consulted.add(`${typescript.directory}/package.json`)
    return links
  }

  #add(links: Links, found: readonly string[]): void {
    for (const target of found) if (isWorthReading(target)) links.targets.add(target)
  }

  /** Most imports lead to a file that is included anyway, which their spelling shows. */
  #addsNothing(specifier: string, importer: string): boolean {
    const isSibling = PLAIN_SIBLING.test(specifier)
    if (!isSibling && (isBuiltin(specifier) || specifier === MACRO_PACKAGE)) return true
    if (ASSET.test(specifier)) return true
    if (isInPackage(importer)) return false
    const path = isSibling
      ? importer.slice(0, importer.lastIndexOf('/')) + specifier.slice(1)
      : this.#pathOf(specifier, importer)
    if (path === undefined) return false
    if (this.#included.has(path)) return true
    const stem = path.replace(/(\.d)?\.[jt]sx?$/, '')
    return ENDINGS.some((ending) => this.#included.has(stem + ending))
  }

  #pathOf(specifier: string, importer: string): string | undefined {
    if (isRelative(specifier)) return normalise(dirname(importer), specifier)
    return this.#locator.configFor(importer)?.candidates(specifier)[0]
  }

  #locate(links: Links, specifier: string, importer: string, syntax: ImportSyntax): string[] {
    if (!isRelative(specifier) && this.#workspace.hasBrokenConfig()) return []
    const { filename, consulted, absent } = this.#locator.locate(specifier, importer, syntax)
    for (const path of consulted) links.consulted.add(path)
    const found = filename === undefined ? [] : [filename]
    if (isInPackage(importer)) return found
    // Also a file that was found may give way to a better one, as JavaScript does to its types.
    const lacksTypes = filename === undefined || isJavaScriptFile(filename)
    const isPackage = !isRelative(specifier) && !isAbsolute(specifier)
    for (const path of [...absent, ...(isPackage && lacksTypes ? this.#installPlaces(specifier, importer) : [])])
      links.awaited.add(path)
    return found
  }

  /** What changes when a package is installed, is built, or gets types. */
  #installPlaces(specifier: string, importer: string): string[] {
    const folders = packageNamesOf(specifier)
    const [name] = folders
    return [...directoriesAbove(importer)].flatMap((directory) => {
      const modules = normalise(directory, 'node_modules')
      if (!remember(this.#exists, modules, () => statOf(modules) !== undefined)) return `${modules}/`
      const places = folders.flatMap((folder) => [`${modules}/${folder}/`, `${modules}/${folder}/package.json`])
      return [...places, ...this.#outputsOf(`${modules}/${name}`, specifier.slice(name.length + 1))]
    })
  }

  /** Of a linked package. An installed one changes with its manifest. */
  #outputsOf(folder: string, subpath: string): string[] {
    return remember(this.#outputs, `${folder}\0${subpath}`, () => {
      const real = normalise(realPathOf(folder))
      const manifest = isInPackage(real) ? undefined : readManifest(`${real}/package.json`, this.#workspace.disk)
      return manifest ? typeFilesOf(manifest, subpath) : []
    })
  }
}
