import { isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import { findAncestor, once, type Path } from '@builder-macro/syntax'
import { Decline } from '../../errors.ts'
import { manifestOf } from '../../files/packages.ts'
import { isInPackage, MACRO_PACKAGE } from '../../files/paths.ts'
import type { Extent } from '../../files/program-files.ts'
import { remember } from '../../memo.ts'
import { mentionedModules, referencedPaths, referencedTypes } from '../../source/scan.ts'
import { placeOf } from '../context.ts'
import { type Augmentation, augmentationsAmong, ownerOf, type Recipient, suspectsAmong } from './additions.ts'
import { isModuleBlock } from './blocks.ts'
import type { SharedConcerns } from './concerns.ts'
import type { Lookups } from './lookups.ts'

/** Finds the `declare module` blocks that could add to a declaration. Whether one does is left to the checker. */
export class Augmentations {
  readonly #around: Lookups
  readonly #concerns: SharedConcerns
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

  constructor(around: Lookups, concerns: SharedConcerns) {
    this.#around = around
    this.#concerns = concerns
  }

  assertNone(declaration: Path, name: string): void {
    if (!this.#isReachable(declaration)) return
    const { workspace, loader, programFiles } = this.#around
    const { filename } = loader.fileOf(declaration)
    const isAmbient = findAncestor(declaration, ({ node }) => isModuleBlock(node)) !== undefined
    const recipient: Recipient = { owner: isAmbient ? 'ambient' : ownerOf(filename), filename }
    const extent = isAmbient ? 'program' : remember(this.#extents, filename, () => this.#extentFor(filename))
    const declaring = programFiles.declaringFiles(extent)
    if (!this.#concerns.mayInclude(declaring, recipient, declaration, name, loader)) return
    const found = remember(this.#found, extent, () => augmentationsAmong(loader.blocksIn(declaring), this.#around))
    for (const each of suspectsAmong(found, recipient, this.#around)) {
      const adds = each.name === name || (each.mayRename && each.merged().some(({ node }) => node === declaration.node))
      if (!adds) continue
      workspace.dependOn([each.file.filename])
      throw new Decline(`a \`declare module\` block may add to \`${name}\``, placeOf(loader, each.path))
    }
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
}
