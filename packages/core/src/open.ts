import { createResolver } from '@builder-macro/resolver'
import { once, ParseError, type Path, parseSource, type SourceFile } from '@builder-macro/syntax'
import type { FileContext } from './context.ts'
import type { BuildWarning, CompilerHooks, ExpandOptions } from './contract.ts'
import { BuildError } from './diagnostics/build-error.ts'
import { messages } from './diagnostics/messages.ts'
import { toBuildError } from './diagnostics/refusal.ts'
import { createWarningLog } from './diagnostics/warning-log.ts'
import { type MacroImport, readImport } from './find/imports.ts'
import { indexReferences, MACRO_MODULE } from './find/references.ts'
import { callsAt, readSite } from './find/sites.ts'
import type { Definition } from './model/definition.ts'
import { readDefinition } from './model/read-definition.ts'
import { createStatics } from './model/statics.ts'
import { createNamer, identifierFrom } from './spelling.ts'

export type MacroUse = MacroImport['uses'][number]

/** A parsed file, whose definitions can be read. Planning it uses up its names, so that is done at most once. */
export interface OpenFile {
  readonly context: FileContext
  readonly imports: readonly MacroImport[]
  readonly uses: readonly MacroUse[]
  readonly failures: { readonly at: number; readonly error: BuildError }[]
  /** Runs one piece of work, so that an error in it does not hide those in others. */
  attempt<T>(path: Path, work: () => T): T | undefined
  definitionAt(use: MacroUse): Definition
  warnings(): BuildWarning[]
}

/** All files share its caches, which it checks against the disk. */
export const sharedResolver = once(createResolver)

const NAMES_THE_MODULE = /\b(?:from|import|require)\s*(?:\(\s*)?(?:\/\*[\s\S]*?\*\/\s*)*['"`]builder\.macro['"`]/

export function mentionsMacro(code: string): boolean {
  return code.includes(MACRO_MODULE)
}

export function openFile(code: string, options: ExpandOptions & CompilerHooks): OpenFile | undefined {
  const file = parse(code, options.filename)
  if (!file) return undefined
  const references = indexReferences(file)
  const failures: OpenFile['failures'] = []
  const attempt: OpenFile['attempt'] = (path, work) => {
    try {
      return work()
    } catch (error) {
      failures.push({ at: path.node.start ?? 0, error: toBuildError(error, file, path.node) })
      return undefined
    }
  }

  const imports = references.macroSpecifiers.flatMap((path) => attempt(path, () => readImport(path, references)) ?? [])
  const uses = imports.flatMap((each) => each.uses)
  const log = createWarningLog(file)
  const resolver = once(() => sharedResolver().open(file, options))
  const context: FileContext = {
    file,
    references,
    get resolver() {
      return resolver()
    },
    standIn: options.standIn,
    definitionCalls: new Set(uses.flatMap(({ path }) => callsAt(path)).map(({ node }) => node)),
    warn: log.warn,
    freshName: freshNames(references.hasName),
  }
  const statics = createStatics(references)
  const definitionAt = ({ macro, path }: MacroUse) =>
    readDefinition(readSite(macro, path, references), statics, context)
  return { context, imports, uses, failures, attempt, definitionAt, warnings: log.warnings }
}

/** A file that we cannot parse is the host's business, unless it does seem to import the macro. */
function parse(code: string, filename: string): SourceFile | undefined {
  try {
    return parseSource(code, filename)
  } catch (error) {
    if (!(error instanceof ParseError)) throw toBuildError(error, { filename, code })
    if (!NAMES_THE_MODULE.test(code)) return undefined
    const diagnostic = error.tooDeep ? messages.nestedTooDeep() : messages.syntax(error.message)
    throw new BuildError(diagnostic, { filename, code, offset: error.offset })
  }
}

/** The `$` keeps them apart from keywords, globals, and the `_names` that hosts and other macros make up. */
function freshNames(isTaken: (name: string) => boolean): FileContext['freshName'] {
  const namer = createNamer(isTaken)
  return (...words) => namer(`${identifierFrom(...words)}$`)
}
