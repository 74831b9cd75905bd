import { isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import { ancestorsOf, childPath, once, type Path, type SourceFile, walk } from '@builder-macro/syntax'
import { ResolveError } from '../../contract.ts'
import { Decline, MAX_FILES } from '../../errors.ts'
import type { TextFile } from '../../files/disk.ts'
import type { Locate } from '../../files/modules.ts'
import { isInPackage, isJavaScriptFile, normalise } from '../../files/paths.ts'
import { projectFiles } from '../../files/project-files.ts'
import type { Workspace } from '../../files/workspace.ts'
import { remember } from '../../memo.ts'
import { type Mention, mayDeclareModule, mentionedModules, referencedPaths } from '../../source/scan.ts'
import { placeOf } from '../context.ts'
import { nameOf } from './export-table.ts'
import type { Loader } from './loader.ts'

export interface Scan {
  readonly declaresModule: boolean
  links(): { modules: readonly Mention[]; references: readonly string[] }
}

/** Every file that is expanded imports it, and it augments nothing. */
const OWN_PACKAGE = /^builder\.macro($|\/)/

const MERGING = /^(TSInterfaceDeclaration|ClassDeclaration|TSDeclareFunction|TSTypeAliasDeclaration)$/

function scan(text: string): Scan {
  return {
    declaresModule: mayDeclareModule(text),
    links: once(() => ({
      modules: mentionedModules(text).filter(({ specifier }) => !isBuiltin(specifier) && !OWN_PACKAGE.test(specifier)),
      references: referencedPaths(text),
    })),
  }
}

/**
 * Finds the `declare module` blocks that could add to a declaration: in the project's files, and in what the file
 * imports. They are matched by name alone. Whether one really applies is left to the checker.
 */
export function watchAugmentations(
  workspace: Workspace,
  locate: Locate,
  loader: Loader,
  scans: WeakMap<TextFile, Scan>,
): (declaration: Path, name: string) => void {
  const { home, disk } = workspace
  const homeScan = once(() => scan(home.code))

  function scanOf(filename: string): Scan | undefined {
    if (filename === home.filename) return homeScan()
    const file = disk.read(filename)
    return file && remember(scans, file, () => scan(file.text))
  }

  function candidateFiles(): Set<string> {
    const config = workspace.project()?.config
    const included = config?.covers(home.filename) ? new Set(projectFiles(config, disk)) : undefined
    const reached = new Set([home.filename])
    for (const filename of reached) {
      if (reached.size > MAX_FILES) break
      const followsAll = filename === home.filename || !(included?.has(filename) || isInPackage(filename))
      const { modules = [], references = [] } = scanOf(filename)?.links() ?? {}
      for (const { specifier, wholesale } of modules) {
        const target = followsAll || wholesale ? locate(specifier, filename, 'import').filename : undefined
        if (target && !(isInPackage(target) && isJavaScriptFile(target))) reached.add(target)
      }
      for (const reference of references) reached.add(normalise(dirname(filename), reference))
    }
    return new Set([...reached, ...(included ?? [])])
  }

  function parseIfSound(filename: string): SourceFile | undefined {
    try {
      return workspace.parse(filename)
    } catch (error) {
      // The definition may have nothing to do with this file.
      if (error instanceof ResolveError) return undefined
      throw error
    }
  }

  const augmented = once(() => {
    const byName = new Map<string, Path[]>()
    for (const filename of candidateFiles()) {
      const file = scanOf(filename)?.declaresModule ? parseIfSound(filename) : undefined
      for (const statement of file?.program.body ?? []) {
        if (!file || statement.type !== 'TSModuleDeclaration' || statement.id.type !== 'StringLiteral') continue
        walk(childPath(loader.rootOf(file), statement), (path) => {
          if (!MERGING.test(path.node.type) || !('id' in path.node) || !path.node.id) return true
          remember(byName, nameOf(path.node.id), () => []).push(path)
          return false
        })
      }
    }
    return byName
  })

  /** Few files have their own types augmented, so the disk is searched only for a file that imports something. */
  const homeIsOpen = once(() => {
    const { modules, references } = homeScan().links()
    return modules.length + references.length > 0
  })
  const homeHasExportList = once(() => /\bexport\s+(type\s*)?(\{|default\b|=)/.test(home.code))

  function isReachable(declaration: Path): boolean {
    if (loader.fileOf(declaration) !== home) return true
    const isExported = declaration.parent?.node.type.startsWith('Export') || homeHasExportList()
    return isExported && homeIsOpen()
  }

  return (declaration, name) => {
    if (!isReachable(declaration)) return
    const file = loader.fileOf(declaration)
    const isAmbient = () =>
      [...ancestorsOf(declaration)].some(({ node }) => 'id' in node && node.id?.type === 'StringLiteral')
    const other = augmented()
      .get(name)
      ?.find((path) => loader.fileOf(path) !== file || !isAmbient())
    if (!other) return
    workspace.dependOn([loader.fileOf(other).filename])
    throw new Decline(`a \`declare module\` block may add to \`${name}\``, placeOf(loader, other))
  }
}
