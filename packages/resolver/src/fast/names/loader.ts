import { isBuiltin } from 'node:module'
import { dirname, isAbsolute } from 'node:path'
import type { Node, Program, StringLiteral } from '@babel/types'
import { childPath, type Path, type SourceFile } from '@builder-macro/syntax'
import { Decline, missingModule } from '../../errors.ts'
import type { ImportSyntax, Locator } from '../../files/modules.ts'
import { uninstalledManifests } from '../../files/packages.ts'
import { isInPackage, isRelative, isSourceFile, normalise } from '../../files/paths.ts'
import type { ProgramFiles } from '../../files/program-files.ts'
import type { Workspace } from '../../files/workspace.ts'
import { remember } from '../../memo.ts'
import { referencedPaths } from '../../source/scan.ts'
import { decline, type Files, placeOf, textOf } from '../context.ts'
import type { Limits } from '../limits.ts'
import { type Block, blocksOf, isModuleBlock } from './blocks.ts'
import { isModule } from './export-table.ts'

export interface Loader extends Files {
  /** A file's `Program`, or every `declare module` block of that name. */
  moduleOf(specifier: Path<StringLiteral>, syntax: ImportSyntax): readonly Path[]
  /** Makes a file's nodes known to `fileOf`. */
  rootOf(file: SourceFile): Path<Program>
  blocksIn(filenames: readonly string[]): Block[]
}

export function createLoader(
  workspace: Workspace,
  locator: Locator,
  programFiles: ProgramFiles,
  limits: Limits,
): Loader {
  const files = new Map<Node, SourceFile>([[workspace.home.program, workspace.home]])
  const ambientTexts = new Map<string, Map<string, string>>()
  const ambientModules = new Map<string, Path[]>()
  const declarations = new Map<string, Block[]>()

  function rootOf(file: SourceFile): Path<Program> {
    files.set(file.program, file)
    return { node: file.program, parent: undefined }
  }

  function fileOf(path: Path): SourceFile {
    let root = path
    while (root.parent && root.node.type !== 'Program') root = root.parent
    return files.get(root.node) ?? workspace.home
  }

  function blocksIn(filenames: readonly string[]): Block[] {
    return filenames.flatMap((filename) => blocksOf(filename, workspace, rootOf))
  }

  function load(filename: string): SourceFile | undefined {
    if (filename !== workspace.home.filename) workspace.dependOn([filename])
    const file = workspace.parse(filename)
    if (file && !files.has(file.program)) limits.countFile()
    return file
  }

  /** A declaration file and all that it includes by `/// <reference path>`. */
  function textsFrom(entry: string): Map<string, string> {
    const texts = new Map([[entry, '']])
    for (const filename of texts.keys()) {
      const text = workspace.disk.read(filename)?.text ?? ''
      texts.set(filename, text)
      for (const reference of referencedPaths(text)) remember(texts, normalise(dirname(filename), reference), () => '')
    }
    return texts
  }

  function ambientModule(name: string, entry: string): Path[] {
    workspace.dependOn([entry])
    const found: Path[] = []
    for (const [filename, text] of remember(ambientTexts, entry, () => textsFrom(entry))) {
      const file = text.includes(`module "${name}"`) || text.includes(`module '${name}'`) ? load(filename) : undefined
      if (!file) continue
      const root = rootOf(file)
      for (const statement of file.program.body) {
        if (isModuleBlock(statement) && statement.id.value === name) found.push(childPath(root, statement))
      }
    }
    return found
  }

  function find(name: string, importer: string, syntax: ImportSyntax): string | undefined {
    const { filename, consulted, absent } = locator.locate(name, importer, syntax)
    workspace.dependOn(consulted)
    for (const path of absent) workspace.absent.add(path)
    return filename
  }

  function declaredIn(entry: string | undefined, name: string): Path[] {
    return entry ? remember(ambientModules, `${entry}\0${name}`, () => ambientModule(name, entry)) : []
  }

  /** The checker finds more only through a config's settings, or a pattern such as `declare module '*.svg'`. */
  function isPlainlyMissing(name: string): boolean {
    const config = workspace.readableConfig()
    if (config?.options.rootDirs || config?.options.moduleSuffixes || config?.json.references) return false
    return isRelative(name) && (isSourceFile(name) || /\/[\w-]+$/.test(name))
  }

  /** The blocks that declare a module from outside its own package. They win over what its name would lead to. */
  function declaredElsewhere(name: string, filename: string | undefined): Block[] {
    if (isRelative(name)) return []
    const extent = filename && !isInPackage(filename) ? 'project' : 'program'
    return remember(declarations, `${name}\0${filename}`, () => {
      const all = blocksIn(programFiles.filesDeclaring(name, extent)).filter(
        (block) => block.name === name && !block.augments,
      )
      const own = all.length > 0 && filename ? textsFrom(filename) : undefined
      return all.filter((block) => !own?.has(block.file.filename))
    })
  }

  /** Syntax answers where one of the project's own files says all there is to say about the module. */
  function soleDeclaration(found: readonly Block[], name: string, hidden: string | undefined): Path[] {
    const [{ file, path }] = found as [Block]
    workspace.dependOn(found.map((block) => block.file.filename))
    const isSole =
      found.every((block) => block.file === file && block.path.node.body) && declaredIn(hidden, name).length === 0
    if (isSole && programFiles.isIncluded(file.filename)) return found.map((block) => block.path)
    throw new Decline(
      `the module \`${name}\` is declared by a block that only the checker can read`,
      placeOf(loader, path),
    )
  }

  function moduleOf(specifier: Path<StringLiteral>, syntax: ImportSyntax): readonly Path[] {
    const name = specifier.node.value
    const importer = fileOf(specifier).filename
    // An ambient module wins over a package of the same name, such as `events`.
    const builtin = isBuiltin(name) ? declaredIn(find('@types/node', workspace.home.filename, syntax), name) : []
    if (builtin.length > 0) return builtin
    const filename = find(name, importer, syntax)
    const elsewhere = declaredElsewhere(name, filename)
    if (elsewhere.length > 0) return soleDeclaration(elsewhere, name, filename)
    const file = filename && isSourceFile(filename) ? load(filename) : undefined
    if (file && (isModule(file) || file === workspace.home)) return [rootOf(file)]
    const own = declaredIn(file?.filename, name)
    if (own.length > 0) return own
    if (!filename && isPlainlyMissing(name)) throw missingModule(textOf(loader, specifier), placeOf(loader, specifier))
    if (!filename && /^[@\w]/.test(name) && !isAbsolute(name)) {
      for (const path of uninstalledManifests(name, importer, workspace.disk)) workspace.absent.add(path)
    }
    return decline(loader, specifier, file ? 'exports nothing' : 'is a module that cannot be found')
  }

  const loader = { fileOf, rootOf, moduleOf, blocksIn }
  return loader
}
