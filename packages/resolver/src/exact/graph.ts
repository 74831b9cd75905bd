import { once } from '@builder-macro/syntax'
import type ts from 'typescript'
import { realPathOf, statOf } from '../files/disk.ts'
import { directoriesAbove, isInPackage, isLibraryFile, normalise } from '../files/paths.ts'
import { remember } from '../memo.ts'
import { declaresElsewhere, mayAffectGlobals } from '../source/scan.ts'
import type { Program } from './compiler.ts'
import type { View } from './view.ts'

/** Fields that every supported version has, though the classic typings leave them out. */
interface FileInternals {
  readonly imports?: readonly ts.Node[]
  readonly externalModuleIndicator?: unknown
  readonly commonJsModuleIndicator?: unknown
}

/** Which files of a program can bear on the types in another. */
export class ImportGraph {
  readonly #program: Program
  readonly #view: View
  readonly #files: ReadonlySet<string>
  readonly #imports = new Map<string, readonly string[]>()
  readonly #sources: Map<string, readonly string[]>
  /** Whether each file is global, by the text that it had. */
  readonly #verdicts: Map<string, { readonly text: string; readonly isGlobal: boolean }>
  readonly #global = once(() => this.#closureOf([...this.#files].filter((filename) => this.#isGlobal(filename))))

  /** Stays the same for as long as the same files are in the program, and the same ones bear on all others. */
  readonly shape = once(() => [...[...this.#files].sort(), '', ...[...this.#global()].sort()].join('\0'))

  /** `earlier` is of the same view. */
  constructor(program: Program, view: View, earlier?: ImportGraph) {
    this.#sources = earlier ? earlier.#sources : new Map()
    this.#verdicts = earlier ? earlier.#verdicts : new Map()
    this.#program = program
    this.#view = view
    this.#files = new Set(program.fileNames().filter((filename) => !isLibraryFile(filename)))
  }

  has(filename: string): boolean {
    return this.#files.has(filename)
  }

  /** The real paths of all that the file imports, all that declares globals or augments, and their manifests. */
  dependenciesOf(filename: string): string[] {
    const files = this.#closureOf([filename], this.#global())
    files.delete(filename)
    const sourcesOf = (each: string) => [realPathOf(each), ...this.#manifestsOf(each)]
    const sources = [...files].flatMap((each) => remember(this.#sources, each, () => sourcesOf(each)))
    return [...sources, ...this.#manifestsOf(filename)]
  }

  /** The file and its dependencies, nearest first and as the program names them, but for those that are installed. */
  editableFilesOf(filename: string): string[] {
    return [...this.#closureOf([filename], this.#global())].filter((each) => each === filename || !isInPackage(each))
  }

  /** The nearest gives a file its format. That of its package, which has a name, says how it is found. */
  #manifestsOf(filename: string): string[] {
    const manifests: string[] = []
    for (const directory of directoriesAbove(filename)) {
      if (directory.endsWith('/node_modules')) break
      const path = normalise(directory, 'package.json')
      if (!statOf(path)) continue
      manifests.push(realPathOf(path))
      if (/"name"\s*:/.test(this.#view.read(path) ?? '')) break
    }
    return manifests
  }

  #closureOf(roots: readonly string[], closed: ReadonlySet<string> = new Set()): Set<string> {
    const reached = new Set(roots)
    for (const filename of reached) {
      if (closed.has(filename)) continue
      for (const imported of remember(this.#imports, filename, () => this.#importsOf(filename))) reached.add(imported)
    }
    return new Set([...reached, ...closed])
  }

  #importsOf(filename: string): string[] {
    const program = this.#program
    const specifiers = (program.sourceFile(filename) as FileInternals | undefined)?.imports ?? []
    return specifiers
      .filter((specifier) => specifier.pos >= 0)
      .flatMap((specifier) => {
        const module = program.checker.getSymbolAtLocation(specifier)
        return module ? program.declarationsOf(module).map((declaration) => declaration.getSourceFile().fileName) : []
      })
      .filter((imported) => this.#files.has(imported))
  }

  #isGlobal(filename: string): boolean {
    const text = this.#view.read(filename) ?? ''
    const known = this.#verdicts.get(filename)
    if (known?.text === text) return known.isGlobal
    const isGlobal = this.#affectsGlobals(filename, text)
    this.#verdicts.set(filename, { text, isGlobal })
    return isGlobal
  }

  #affectsGlobals(filename: string, text: string): boolean {
    if (filename.endsWith('.json') || !mayAffectGlobals(text)) return false
    if (declaresElsewhere(text)) return true
    const file = this.#program.sourceFile(filename) as FileInternals | undefined
    return !file?.externalModuleIndicator && !file?.commonJsModuleIndicator
  }
}
