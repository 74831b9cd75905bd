import { createResolver } from '@builder-macro/resolver'
import { once, ParseError, type Path, parseSource, type SourceFile } from '@builder-macro/syntax'
import { budgetFor } from './chains/budget.ts'
import { compileChains } from './chains/compile-chains.ts'
import { suppressionsIn } from './chains/suppressions.ts'
import { timingIn } from './chains/timing.ts'
import { type Outline, outlineOf } from './chains/tracer.ts'
import { warnOfUnusedBuilders } from './chains/unused-builders.ts'
import type { FileContext } from './context.ts'
import type { BuildWarning, CompilerHooks, ExpandOptions } from './contract.ts'
import { BuildError } from './diagnostics/build-error.ts'
import { messages } from './diagnostics/messages.ts'
import { toBuildError } from './diagnostics/refusal.ts'
import { createWarningLog } from './diagnostics/warning-log.ts'
import type { Edit } from './edits.ts'
import { definitionEdit } from './emit/definition-edits.ts'
import { createVariables } from './emit/variables.ts'
import { endOf, startOf } from './find/expressions.ts'
import { readImport } from './find/imports.ts'
import { indexReferences, MACRO_MODULE } from './find/references.ts'
import { callsAt, readSite } from './find/sites.ts'
import type { Definition } from './model/definition.ts'
import { readDefinition } from './model/read-definition.ts'
import { createStatics } from './model/statics.ts'
import { checkSettings } from './settings.ts'
import { createNamer, identifierFrom } from './spelling.ts'

export type Planned = Pick<Definition, 'site' | 'impliedParams'>

export interface Plan {
  readonly file: SourceFile
  /** Not to be applied if there are errors. */
  readonly edits: readonly Edit[]
  readonly definitions: readonly Planned[]
  /** In the order of the calls that they concern. */
  readonly errors: readonly BuildError[]
  readonly warnings: BuildWarning[]
  readonly dependencies: string[]
  /** Files that would change the plan if they were created. */
  readonly absentFiles: readonly string[]
}

/** All files share its caches, which it checks against the disk. */
const sharedResolver = once(createResolver)

const NAMES_THE_MODULE = /\b(?:from|import|require)\s*(?:\(\s*)?(?:\/\*[\s\S]*?\*\/\s*)*['"`]builder\.macro['"`]/

export function mentionsMacro(code: string): boolean {
  return code.includes(MACRO_MODULE)
}

/** Works out what to do with a file: find, model, compile the chains, emit. `null` if it does not use the macro. */
export function planFile(code: string, options: ExpandOptions & CompilerHooks): Plan | null {
  if (!mentionsMacro(code)) return null
  checkSettings(options)
  const file = parse(code, options.filename)
  if (!file) return null
  const references = indexReferences(file)
  if (references.macroSpecifiers.length === 0) return null
  const source = file
  const failures: { readonly at: number; readonly error: BuildError }[] = []
  function attempt<T>(path: Path, work: () => T): T | undefined {
    try {
      return work()
    } catch (error) {
      failures.push({ at: path.node.start ?? 0, error: toBuildError(error, source, path.node) })
      return undefined
    }
  }

  const imports = references.macroSpecifiers.flatMap((path) => attempt(path, () => readImport(path, references)) ?? [])
  const uses = imports.flatMap((each) => each.uses)
  const log = createWarningLog(file)
  const context: FileContext = {
    file,
    references,
    resolver: sharedResolver().open(file, { checker: options.checker, tsconfig: options.tsconfig }),
    standIn: options.standIn,
    definitionCalls: new Set(uses.flatMap(({ path }) => callsAt(path)).map(({ node }) => node)),
    warn: log.warn,
    freshName: freshNames(references.hasName),
  }
  const statics = createStatics(references)
  const variables = createVariables(context)
  const suppressions = suppressionsIn(file)
  const settings = {
    inline: options.inline !== false,
    variables,
    suppressions,
    mayRunBefore: timingIn(references),
    budget: budgetFor(code),
    attempt,
  }
  const edits: Edit[] = imports.map(({ edit }) => edit)
  const definitions: Planned[] = []
  const outlines: Outline[] = []
  // One at a time, so that each model is garbage before the next is made.
  for (const { macro, path } of uses) {
    attempt(path, () => {
      const definition = readDefinition(readSite(macro, path, references), statics, context)
      const chains = compileChains(definition, settings, context)
      for (const edit of [definitionEdit(definition, chains, variables, context), ...chains.edits]) edits.push(edit)
      if (references.droppedExpressions.length > 0) outlines.push(outlineOf(definition, references))
      definitions.push({ site: definition.site, impliedParams: definition.impliedParams })
    })
  }

  const isExempt = (dropped: Path): boolean =>
    suppressions.isUnderDirective(dropped) ||
    failures.some(({ at }) => startOf(dropped.node) <= at && at < endOf(dropped.node))
  attempt(references.root, () => warnOfUnusedBuilders(outlines, isExempt, context))

  const dependencies = context.resolver.dependencies()
  const errors = failures.sort((a, b) => a.at - b.at).map(({ error }) => Object.assign(error, { dependencies }))
  if (imports.length === 0 && errors.length === 0) return null
  const absentFiles = context.resolver.absentFiles()
  const warnings = log.warnings()
  return { file, edits: [...edits, ...variables.edits()], definitions, errors, warnings, dependencies, absentFiles }
}

/** Is told the files to watch, absent ones too, and even if there is an error: mending one of them may mend it. */
export type Watch = (files: readonly string[], hasFailed: boolean) => void

/** As `planFile`, but throws the first error. */
export function plan(code: string, options: ExpandOptions, watch?: Watch): Plan | null {
  const planned = planFile(code, options)
  if (planned) watch?.([...planned.dependencies, ...planned.absentFiles], planned.errors.length > 0)
  if (planned?.errors[0]) throw planned.errors[0]
  return planned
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
