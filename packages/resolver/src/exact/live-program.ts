import type { ProgramHistory } from '../contract.ts'
import type { ProjectFiles } from '../files/project-files.ts'
import type { Compiler, Program, Request } from './compiler.ts'
import { ImportGraph } from './graph.ts'

export interface Loaded {
  readonly program: Program
  readonly graph: ImportGraph
}

/** The files that a config included, and what tells whether it still does. */
export interface Included {
  readonly files: ReadonlySet<string>
  readonly source: ProjectFiles | undefined
}

/** A program that follows edits to its source files. It ends when it would have other files, or other global ones. */
export class LiveProgram implements ProgramHistory {
  readonly request: Request
  readonly included: Included
  readonly #compiler: Compiler
  readonly #edits: string[] = []
  #loaded: Loaded | undefined

  constructor(compiler: Compiler, request: Request, included: Included) {
    this.#compiler = compiler
    this.request = request
    this.included = included
    this.#loaded = this.#load()
  }

  /** As it is, without a look at the disk. */
  get loaded(): Loaded | undefined {
    return this.#loaded
  }

  edits(): readonly string[] | undefined {
    try {
      return this.catchUp() && this.#edits
    } catch {
      // The expansions that follow report it, each at its own place.
      return this.end()
    }
  }

  /** `undefined` if it has ended. Given a file, it may put off a look at those that do not bear on that one. */
  catchUp(filename?: string): Loaded | undefined {
    const before = this.#loaded
    if (!before) return undefined
    const urgent = filename === undefined ? undefined : () => before.graph.editableFilesOf(filename)
    const edited = this.request.view.takeEdits(urgent)
    if (urgent && edited?.length === 0) return before
    const { files, source } = this.included
    if (!edited || (source && source.recount() !== files)) return this.end()
    if (edited.length === 0) return before

    this.end()
    this.#loaded = this.#load(before.graph)
    if (this.#loaded.graph.shape() !== before.graph.shape()) return this.end()
    for (const path of edited) this.#edits.push(path)
    return this.#loaded
  }

  end(): undefined {
    this.#loaded?.program.dispose()
    this.#loaded = undefined
  }

  #load(earlier?: ImportGraph): Loaded {
    const program = this.#compiler.load(this.request)
    const graph = new ImportGraph(program, this.request.view, earlier)
    // Only a program that is not disposed of can tell.
    graph.shape()
    return { program, graph }
  }
}
