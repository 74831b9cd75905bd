import { isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import type { Node } from '@babel/types'
import { ancestorsOf, childPath, once, type Path, walk } from '@builder-macro/syntax'
import { ResolveError } from '../../contract.ts'
import { caught, Decline, MAX_FILES } from '../../errors.ts'
import type { TextFile } from '../../files/disk.ts'
import type { Locator } from '../../files/modules.ts'
import { isInPackage, isJavaScriptFile, isRelative, normalise } from '../../files/paths.ts'
import type { Workspace } from '../../files/workspace.ts'
import { remember } from '../../memo.ts'
import { type Mention, mayDeclareModule, mentionedModules, referencedPaths } from '../../source/scan.ts'
import { placeOf } from '../context.ts'
import { MACRO_PACKAGE } from '../values/definitions.ts'
import { nameOf } from './export-table.ts'
import type { Loader } from './loader.ts'

export interface Scan {
  readonly declaresModule: boolean
  links(): { modules: readonly Mention[]; references: readonly string[] }
}

type Owner = 'project' | 'package' | 'ambient'

interface Addition {
  readonly path: Path
  /** Whose module the block names. */
  target(): Owner
}

const ADDITIONS = /^(TSInterfaceDeclaration|ClassDeclaration|TSDeclareFunction|TSTypeAliasDeclaration)$/

/** A module can pass on declarations from further out, but not from further in. */
const REACHES: Record<Owner, readonly Owner[]> = {
  project: ['project', 'package', 'ambient'],
  package: ['package', 'ambient'],
  ambient: ['ambient'],
}

function scan(text: string): Scan {
  return {
    declaresModule: mayDeclareModule(text),
    links: once(() => ({
      modules: mentionedModules(text).filter(({ specifier }) => !isBuiltin(specifier) && specifier !== MACRO_PACKAGE),
      references: referencedPaths(text),
    })),
  }
}

function declaredModule(node: Node): string | undefined {
  return node.type === 'TSModuleDeclaration' && node.id.type === 'StringLiteral' ? node.id.value : undefined
}

/**
 * Finds the `declare module` blocks that could add to a declaration: in the project's files, and in what the file
 * imports. They are matched by name. Whether one really applies is left to the checker.
 */
export class Augmentations {
  readonly #workspace: Workspace
  readonly #locator: Locator
  readonly #loader: Loader
  readonly #scans: WeakMap<TextFile, Scan>
  readonly #homeScan = once(() => scan(this.#workspace.home.code))
  readonly #homeHasExportList = once(() => /\bexport\s*(type\s*)?(\{|default\b|=)/.test(this.#workspace.home.code))
  readonly #additions = once(() => this.#findAdditions())

  constructor(workspace: Workspace, locator: Locator, loader: Loader, scans: WeakMap<TextFile, Scan>) {
    this.#workspace = workspace
    this.#locator = locator
    this.#loader = loader
    this.#scans = scans
  }

  assertNone(declaration: Path, name: string): void {
    if (!this.#isReachable(declaration)) return
    const additions = this.#additions().get(name)
    if (!additions) return
    const { fileOf } = this.#loader
    const file = fileOf(declaration)
    const isAmbient = [...ancestorsOf(declaration)].some(({ node }) => declaredModule(node) !== undefined)
    const owner = isAmbient ? 'ambient' : ownerOf(file.filename)
    const addition = additions.find(
      ({ path, target }) => !(isAmbient && fileOf(path) === file) && REACHES[target()].includes(owner),
    )
    if (!addition) return
    this.#workspace.dependOn([fileOf(addition.path).filename])
    throw new Decline(`a \`declare module\` block may add to \`${name}\``, placeOf(this.#loader, addition.path))
  }

  /** A file's own types are rarely augmented, so the disk is searched only if it exports them and imports something. */
  #isReachable(declaration: Path): boolean {
    if (this.#loader.fileOf(declaration) !== this.#workspace.home) return true
    if (!declaration.parent?.node.type.startsWith('Export') && !this.#homeHasExportList()) return false
    const { modules, references } = this.#homeScan().links()
    return modules.length + references.length > 0
  }

  #findAdditions(): Map<string, Addition[]> {
    const byName = new Map<string, Addition[]>()
    for (const filename of this.#candidateFiles()) {
      const file = this.#scanOf(filename)?.declaresModule ? caught(() => this.#workspace.parse(filename)) : undefined
      // A broken file may have nothing to do with the definition.
      if (!file || file instanceof ResolveError) continue
      for (const statement of file.program.body) {
        const specifier = declaredModule(statement)
        if (specifier === undefined) continue
        const target = once(() => this.#targetOf(specifier, filename))
        walk(childPath(this.#loader.rootOf(file), statement), (path) => {
          if (!ADDITIONS.test(path.node.type) || !('id' in path.node) || !path.node.id) return true
          remember(byName, nameOf(path.node.id), () => []).push({ path, target })
          return false
        })
      }
    }
    return byName
  }

  #targetOf(specifier: string, filename: string): Owner {
    const target = isBuiltin(specifier) ? undefined : this.#locate(specifier, filename)
    return target === undefined || target === filename ? 'ambient' : ownerOf(target)
  }

  #candidateFiles(): Set<string> {
    const workspace = this.#workspace
    const home = workspace.home.filename
    const config = workspace.readableConfig()
    const included = new Set(config?.covers(home) ? workspace.includedFiles() : [])
    const reached = new Set([home])
    for (const filename of reached) {
      if (reached.size > MAX_FILES) break
      const followsAll = filename === home || !(included.has(filename) || isInPackage(filename))
      const { modules = [], references = [] } = this.#scanOf(filename)?.links() ?? {}
      for (const { specifier, wholesale } of modules) {
        const target = followsAll || wholesale ? this.#locate(specifier, filename) : undefined
        if (target && !(isInPackage(target) && isJavaScriptFile(target))) reached.add(target)
      }
      for (const reference of references) reached.add(normalise(dirname(filename), reference))
    }
    return new Set([...reached, ...included])
  }

  #locate(specifier: string, importer: string): string | undefined {
    if (!isRelative(specifier) && this.#workspace.hasBrokenConfig()) return undefined
    return this.#locator.locate(specifier, importer, 'import').filename
  }

  #scanOf(filename: string): Scan | undefined {
    if (filename === this.#workspace.home.filename) return this.#homeScan()
    const file = this.#workspace.disk.read(filename)
    return file && remember(this.#scans, file, () => scan(file.text))
  }
}

function ownerOf(filename: string): Owner {
  return isInPackage(filename) ? 'package' : 'project'
}
