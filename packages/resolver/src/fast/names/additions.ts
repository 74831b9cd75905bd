// What the `declare module` blocks of some files add, and to which declarations.
import { isBuiltin } from 'node:module'
import { childPath, once, type Path, type SourceFile, walk } from '@builder-macro/syntax'
import { isBrokenModule } from '../../errors.ts'
import { isInPackage, isRelative } from '../../files/paths.ts'
import type { Block } from './blocks.ts'
import { nameOf } from './export-table.ts'
import type { Lookups } from './lookups.ts'

export type Owner = 'project' | 'package' | 'ambient'

/** A declaration that blocks may add to. */
export interface Recipient {
  readonly owner: Owner
  readonly filename: string
}

interface Addition {
  readonly path: Path
  readonly name: string
  /** The namespaces around it in its block, outermost first, and then its own name. */
  readonly exportedName: readonly string[]
  /** The declarations that it merges with, which a module may export under another name. */
  merged(): readonly Path[]
}

export interface Augmentation extends Block {
  /** The file of the module that it names, unless that is ambient. */
  readonly target: string | undefined
  additions(): readonly Addition[]
}

/** An addition that can reach a declaration, and whether it may do so under another name. */
interface Suspect extends Addition {
  readonly file: SourceFile
  readonly mayRename: boolean
}

const ADDITIONS =
  /^(TSInterfaceDeclaration|ClassDeclaration|TSDeclareFunction|TSEnumDeclaration|TSTypeAliasDeclaration)$/

/** A module can pass on declarations from further out, but not from further in. */
const REACHES: Record<Owner, readonly Owner[]> = {
  project: ['project', 'package', 'ambient'],
  package: ['package', 'ambient'],
  ambient: ['ambient'],
}

export function ownerOf(filename: string | undefined): Owner {
  if (filename === undefined) return 'ambient'
  return isInPackage(filename) ? 'package' : 'project'
}

export function augmentationsAmong(blocks: readonly Block[], lookups: Lookups): Augmentation[] {
  // The loader sees to blocks that declare a module, but for those that merge with one of Node's.
  return blocks
    .filter((block) => block.augments || isBuiltin(block.name))
    .map((block) => ({
      ...block,
      target: targetOf(block.name, block.file.filename, lookups),
      additions: once(() => additionsOf(block, lookups)),
    }))
}

export function* suspectsAmong(
  augmentations: readonly Augmentation[],
  { owner, filename }: Recipient,
  { programFiles }: Lookups,
): Generator<Suspect> {
  for (const { file, target, additions } of augmentations) {
    if (!REACHES[ownerOf(target)].includes(owner)) continue
    const mayRename = !target || !isInPackage(target) || programFiles.leadsTo(target, filename)
    for (const addition of additions()) yield { ...addition, file, mayRename }
  }
}

export function targetOf(
  name: string,
  importer: string,
  { workspace, locator }: Pick<Lookups, 'workspace' | 'locator'>,
): string | undefined {
  if (isBuiltin(name) || (!isRelative(name) && workspace.hasBrokenConfig())) return undefined
  const { filename, consulted, absent } = locator.locate(name, importer, 'import')
  // Read only for the record, so that a target which arrives or goes is noticed.
  for (const path of [...consulted, ...absent, ...(filename ? [filename] : [])]) workspace.disk.read(path)
  return filename
}

function additionsOf(block: Block, lookups: Lookups): Addition[] {
  const additions: Addition[] = []
  walk(block.path, (path) => {
    if (!ADDITIONS.test(path.node.type) || !('id' in path.node) || !path.node.id) return true
    const exportedName = exportedNameOf(path, block)
    const meaning = path.node.type === 'TSDeclareFunction' ? 'value' : 'type'
    const merged = once(() => exportedBy(block, exportedName, meaning, lookups))
    additions.push({ path, name: nameOf(path.node.id), exportedName, merged })
    return false
  })
  return additions
}

function exportedBy(
  { path }: Block,
  name: readonly string[],
  meaning: 'value' | 'type',
  { loader, namesWith }: Lookups,
): readonly Path[] {
  try {
    return namesWith(() => {}).exportedAs(loader.moduleOf(childPath(path, path.node.id), 'import'), name, meaning)
  } catch (error) {
    if (isBrokenModule(error)) return []
    throw error
  }
}

function exportedNameOf(declaration: Path, block: Block): string[] {
  const names: string[] = []
  for (let path: Path | undefined = declaration; path && path.node !== block.path.node; path = path.parent) {
    if (path.parent?.node.type === 'ExportDefaultDeclaration') names.unshift('default')
    else if ('id' in path.node && path.node.id) names.unshift(nameOf(path.node.id))
  }
  return names
}
