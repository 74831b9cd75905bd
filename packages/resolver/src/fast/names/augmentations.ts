import { isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import { childPath, findAncestor, once, type Path, type SourceFile, walk } from '@builder-macro/syntax'
import { Decline, isBrokenModule } from '../../errors.ts'
import type { Locator } from '../../files/modules.ts'
import { manifestOf } from '../../files/packages.ts'
import { isInPackage, isRelative, MACRO_PACKAGE } from '../../files/paths.ts'
import type { Extent, ProgramFiles } from '../../files/program-files.ts'
import type { Workspace } from '../../files/workspace.ts'
import { remember } from '../../memo.ts'
import { mentionedModules, referencedPaths, referencedTypes } from '../../source/scan.ts'
import { placeOf } from '../context.ts'
import { type Block, isModuleBlock } from './blocks.ts'
import { nameOf } from './export-table.ts'
import type { Loader } from './loader.ts'
import type { NameResolver } from './names.ts'

type Owner = 'project' | 'package' | 'ambient'

interface Addition {
  readonly path: Path
  readonly name: string
  /** The declarations that it merges with, which a module may export under another name. */
  merged(): readonly Path[]
}

interface Augmentation extends Block {
  /** The file of the module that it names, unless that is ambient. */
  readonly target: string | undefined
  additions(): readonly Addition[]
}

/** What some additions could add to: a declaration of one of these names, or in one of these files. */
interface Concerns {
  readonly names: Set<string>
  readonly files: Set<string>
}

/** An addition that can reach a declaration, and whether it may do so under another name. */
interface Suspect extends Addition {
  readonly file: SourceFile
  readonly mayRename: boolean
}

const concernsOfBuilds = new WeakMap<object, Map<string, Concerns>>()

const ADDITIONS =
  /^(TSInterfaceDeclaration|ClassDeclaration|TSDeclareFunction|TSEnumDeclaration|TSTypeAliasDeclaration)$/

/** A module can pass on declarations from further out, but not from further in. */
const REACHES: Record<Owner, readonly Owner[]> = {
  project: ['project', 'package', 'ambient'],
  package: ['package', 'ambient'],
  ambient: ['ambient'],
}

export interface Surroundings {
  readonly workspace: Workspace
  readonly locator: Locator
  readonly loader: Loader
  readonly programFiles: ProgramFiles
  /** Follows names without asking whether they are augmented. */
  readonly names: NameResolver
}

/** Finds the `declare module` blocks that could add to a declaration. Whether one does is left to the checker. */
export class Augmentations {
  readonly #around: Surroundings
  readonly #found = new Map<Extent, Augmentation[]>()
  readonly #extents = new Map<string, Extent>()
  readonly #homeHasExportList = once(() =>
    /\bexport\s*(type\s*)?(\{|default\b|=)/.test(this.#around.workspace.home.code),
  )
  readonly #homeHasLinks = once(() => {
    const { code } = this.#around.workspace.home
    const imports = mentionedModules(code).some(({ specifier }) => !isBuiltin(specifier) && specifier !== MACRO_PACKAGE)
    return imports || referencedPaths(code).length + referencedTypes(code).length > 0
  })

  constructor(around: Surroundings) {
    this.#around = around
  }

  assertNone(declaration: Path, name: string): void {
    if (!this.#isReachable(declaration)) return
    const { workspace, loader } = this.#around
    const { filename } = loader.fileOf(declaration)
    const isAmbient = findAncestor(declaration, ({ node }) => isModuleBlock(node)) !== undefined
    const owner = isAmbient ? 'ambient' : ownerOf(filename)
    const extent = isAmbient ? 'program' : remember(this.#extents, filename, () => this.#extentFor(filename))
    const concerns = this.#concernsOfBuild(extent, owner, filename)
    if (concerns && !concerns.names.has(name) && !concerns.files.has(filename)) return
    for (const each of this.#suspects(extent, owner, filename)) {
      const adds = each.name === name || (each.mayRename && each.merged().some(({ node }) => node === declaration.node))
      if (!adds) continue
      workspace.dependOn([each.file.filename])
      throw new Decline(`a \`declare module\` block may add to \`${name}\``, placeOf(loader, each.path))
    }
  }

  *#suspects(extent: Extent, owner: Owner, filename: string): Generator<Suspect> {
    for (const { file, target, additions } of remember(this.#found, extent, () => this.#find(extent))) {
      if (!REACHES[ownerOf(target)].includes(owner)) continue
      const mayRename = !target || !isInPackage(target) || this.#around.programFiles.leadsTo(target, filename)
      for (const addition of additions()) yield { ...addition, file, mayRename }
    }
  }

  /** Spares each definition of a large build from going through every block. */
  #concernsOfBuild(extent: Extent, owner: Owner, filename: string): Concerns | undefined {
    const { workspace, loader, programFiles } = this.#around
    const build = programFiles.fixedAs()
    const declaring = programFiles.declaringFiles(extent)
    if (!build || declaring.length === 0 || declaring.includes(workspace.home.filename)) return undefined
    // All the project's own declarations have the same suspects.
    const key = [extent, owner, owner === 'project' ? '' : filename, ...declaring].join('\0')
    const known = remember(concernsOfBuilds, build, () => new Map<string, Concerns>())
    return remember(known, key, () => {
      const concerns: Concerns = { names: new Set(), files: new Set() }
      for (const { name, mayRename, merged } of this.#suspects(extent, owner, filename)) {
        concerns.names.add(name)
        for (const path of mayRename ? merged() : []) concerns.files.add(loader.fileOf(path).filename)
      }
      return concerns
    })
  }

  /** A file's own types are rarely augmented, so the disk is searched only if it exports them and imports something. */
  #isReachable(declaration: Path): boolean {
    const { workspace, loader } = this.#around
    if (loader.fileOf(declaration) !== workspace.home) return true
    const isExported = findAncestor(declaration, ({ node }) => node.type.startsWith('Export')) !== undefined
    return (isExported || this.#homeHasExportList()) && this.#homeHasLinks()
  }

  /** Installed packages are many, and can know only of what is published. */
  #extentFor(filename: string): Extent {
    if (isInPackage(filename)) return 'program'
    const { buildDisk: disk, home } = this.#around.workspace
    if (dirname(filename) === dirname(home.filename)) return 'project'
    const manifest = manifestOf(filename, disk)
    const isPublished = manifest?.version !== undefined && manifest.private !== true
    return isPublished && manifest.path !== manifestOf(home.filename, disk)?.path ? 'program' : 'project'
  }

  #find(extent: Extent): Augmentation[] {
    // The loader sees to blocks that declare a module, but for those that merge with one of Node's.
    const blocks = this.#around.loader
      .blocks(extent, () => true)
      .filter((each) => each.augments || isBuiltin(each.name))
    return blocks.map((block) => ({
      ...block,
      target: this.#targetOf(block),
      additions: once(() => this.#additionsOf(block)),
    }))
  }

  #targetOf({ name, file }: Block): string | undefined {
    const { workspace, locator } = this.#around
    if (isBuiltin(name) || (!isRelative(name) && workspace.hasBrokenConfig())) return undefined
    return locator.locate(name, file.filename, 'import').filename
  }

  #additionsOf(block: Block): Addition[] {
    const additions: Addition[] = []
    walk(block.path, (path) => {
      if (!ADDITIONS.test(path.node.type) || !('id' in path.node) || !path.node.id) return true
      additions.push({ path, name: nameOf(path.node.id), merged: once(() => this.#mergedWith(path, block)) })
      return false
    })
    return additions
  }

  #mergedWith(addition: Path, block: Block): readonly Path[] {
    const { loader, names } = this.#around
    try {
      const module = loader.moduleOf(childPath(block.path, block.path.node.id), 'import')
      return names.exportedAs(
        module,
        exportedName(addition, block),
        addition.node.type === 'TSDeclareFunction' ? 'value' : 'type',
      )
    } catch (error) {
      if (isBrokenModule(error)) return []
      throw error
    }
  }
}

function ownerOf(filename: string | undefined): Owner {
  if (filename === undefined) return 'ambient'
  return isInPackage(filename) ? 'package' : 'project'
}

/** The namespaces around a declaration in a block, outermost first, and then its own name. */
function exportedName(declaration: Path, block: Block): string[] {
  const names: string[] = []
  for (let path: Path | undefined = declaration; path && path.node !== block.path.node; path = path.parent) {
    if (path.parent?.node.type === 'ExportDefaultDeclaration') names.unshift('default')
    else if ('id' in path.node && path.node.id) names.unshift(nameOf(path.node.id))
  }
  return names
}
