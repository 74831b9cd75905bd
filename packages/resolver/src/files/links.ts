import { isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import { once } from '@builder-macro/syntax'
import { remember } from '../memo.ts'
import { mayDeclareModule, mentionedModules, referencedPaths, referencedTypes } from '../source/scan.ts'
import { realPathOf, type TextFile } from './disk.ts'
import type { ImportSyntax, Locator } from './modules.ts'
import { isInPackage, isJavaScriptFile, isRelative, isSourceFile, normalise } from './paths.ts'
import { automaticTypes, typeRootsOf } from './type-packages.ts'
import type { Workspace } from './workspace.ts'

/** The files that an import or a directive may mean. It takes the current expansion, as it can outlive its own. */
type Lookup = (links: Links) => string[]

export interface Linked {
  readonly text: string
  readonly declaresModule: boolean
  /** The files that it brings into the program, but for those that the config includes anyway. */
  readonly targets: Set<string>
  /** What led nowhere, and may once a file is written or a package installed. */
  missing: readonly Lookup[]
}

/** It holds for as long as the same files are included, and no config or manifest that it drew on has changed. */
export interface LinkCache {
  readonly included: readonly string[]
  readonly stems: ReadonlySet<string>
  readonly consulted: Map<string, TextFile | undefined>
  readonly files: Map<string, Linked>
  readonly automatic: Map<string, Linked>
}

type Slots = { member?: LinkCache; stray?: LinkCache }

/** By config, for the files that it includes and for the rest. Without a config, the key is the map itself. */
export type LinkCaches = WeakMap<object, Slots>

const ASSET = /\.(css|scss|sass|less|json|svg|png|jpe?g|gif|webp|vue|svelte)$|\?/

/** Node's own modules are read on demand, and their types augment nothing else. */
function isWorthReading(filename: string): boolean {
  if (!isInPackage(filename)) return isSourceFile(filename)
  return isSourceFile(filename) && !isJavaScriptFile(filename) && !filename.includes('/node_modules/@types/node/')
}

function stemOf(path: string): string {
  return path.replace(/(\.d)?\.[jt]sx?$/, '')
}

/** Which files each file brings into the program, as far as a search of its text shows. */
export class Links {
  readonly #workspace: Workspace
  readonly #locator: Locator
  readonly #cache: LinkCache
  readonly #checked = new Map<string, Linked>()
  readonly #typeRoots = once(() => typeRootsOf(this.#workspace))

  constructor(workspace: Workspace, locator: Locator, caches: LinkCaches, included: readonly string[]) {
    this.#workspace = workspace
    this.#locator = locator
    const slots = remember(caches, workspace.readableConfig() ?? caches, (): Slots => ({}))
    const slot = included.length > 0 ? 'member' : 'stray'
    const known = slots[slot]
    this.#cache = known && this.#holds(known, included) ? known : emptyCache(included)
    slots[slot] = this.#cache
  }

  of(filename: string): Linked {
    // Installed files change with their manifests, which saves a `stat` for each of thousands.
    const installed = isInPackage(filename) ? this.#cache.files.get(filename) : undefined
    if (installed && filename !== this.#workspace.home.filename) return installed
    return remember(this.#checked, filename, () => {
      const { home, disk } = this.#workspace
      const text = filename === home.filename ? home.code : (disk.read(filename)?.text ?? '')
      return this.#linked(this.#cache.files, filename, text, () => this.#lookupsIn(text, filename))
    })
  }

  /** The files that the config's options bring in. */
  automatic(): ReadonlySet<string> {
    const config = this.#workspace.readableConfig()
    const importer = config?.path ?? this.#workspace.home.filename
    const runtime = config?.options.jsxImportSource
    const names = [
      ...automaticTypes(this.#workspace, this.#typeRoots()),
      ...(runtime ? [`${runtime}/jsx-runtime`] : []),
    ]
    const lookups = () => names.map((name) => Links.#typesLookup(name, importer))
    return this.#linked(this.#cache.automatic, dirname(importer), names.join(), lookups).targets
  }

  #holds({ included, consulted }: LinkCache, now: readonly string[]): boolean {
    if (included.length !== now.length || included.some((filename, index) => filename !== now[index])) return false
    return [...consulted].every(([path, file]) => this.#workspace.disk.read(path) === file)
  }

  #linked(store: Map<string, Linked>, key: string, text: string, lookups: () => Lookup[]): Linked {
    const known = store.get(key)
    const isCurrent = known?.text === text && [...known.targets].every((target) => this.#workspace.disk.read(target))
    const linked = isCurrent
      ? known
      : { text, declaresModule: mayDeclareModule(text), targets: new Set<string>(), missing: lookups() }
    linked.missing = linked.missing.filter((lookup) => {
      const found = lookup(this)
      for (const target of found) if (isWorthReading(target)) linked.targets.add(target)
      return found.length === 0
    })
    store.set(key, linked)
    return linked
  }

  #lookupsIn(text: string, filename: string): Lookup[] {
    const modules = mentionedModules(text).filter(({ specifier }) => !this.#addsNothing(specifier, filename))
    return [
      ...modules.map(({ specifier, syntax }) => Links.#moduleLookup(specifier, filename, syntax)),
      ...referencedTypes(text).map((name) => Links.#typesLookup(name, filename)),
      ...referencedPaths(text).map((path) => Links.#pathLookup(normalise(dirname(filename), path))),
    ]
  }

  /** Most imports lead to a file that is included anyway, which their spelling shows. */
  #addsNothing(specifier: string, importer: string): boolean {
    if (isBuiltin(specifier) || ASSET.test(specifier)) return true
    if (isInPackage(importer)) return false
    const [path] = isRelative(specifier)
      ? [normalise(dirname(importer), specifier)]
      : (this.#locator.configFor(importer)?.candidates(specifier) ?? [])
    return path !== undefined && this.#cache.stems.has(stemOf(path))
  }

  // Lookups are made in static methods, so that a cached one does not keep its expansion in memory.
  static #moduleLookup(specifier: string, importer: string, syntax: ImportSyntax): Lookup {
    return (links) => links.#locate(specifier, importer, syntax)
  }

  static #typesLookup(name: string, importer: string): Lookup {
    return (links) => {
      const rooted = isRelative(name) ? [] : links.#typeRoots().map((root) => `${root}/${name}`)
      const found = [...rooted, name].flatMap((specifier) => links.#locate(specifier, importer, 'import'))
      return found.map((filename) => normalise(realPathOf(filename)))
    }
  }

  static #pathLookup(path: string): Lookup {
    return (links) =>
      [path, `${path}.ts`, `${path}.tsx`, `${path}.d.ts`].filter((each) => links.#workspace.disk.read(each))
  }

  #locate(specifier: string, importer: string, syntax: ImportSyntax): string[] {
    if (!isRelative(specifier) && this.#workspace.hasBrokenConfig()) return []
    const { filename, consulted } = this.#locator.locate(specifier, importer, syntax)
    for (const path of consulted) remember(this.#cache.consulted, path, () => this.#workspace.disk.read(path))
    return filename === undefined ? [] : [filename]
  }
}

function emptyCache(included: readonly string[]): LinkCache {
  const stems = new Set(included.map(stemOf).flatMap((stem) => [stem, stem.replace(/\/index$/, '')]))
  return { included, stems, consulted: new Map(), files: new Map(), automatic: new Map() }
}
