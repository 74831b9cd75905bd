import type { Grounds } from '@builder-macro/resolver'
import type { Path, SourceFile } from '@builder-macro/syntax'
import { budgetFor } from './chains/budget.ts'
import { compileChains } from './chains/compile-chains.ts'
import { compileImportedChains } from './chains/imported/compile-imported.ts'
import { suppressionsIn } from './chains/suppressions.ts'
import { timingIn } from './chains/timing.ts'
import { type Outline, outlineOf } from './chains/tracing/outline.ts'
import { warnOfUnusedBuilders } from './chains/unused-builders.ts'
import type { BuildWarning, CompilerHooks, ExpandOptions } from './contract.ts'
import type { BuildError } from './diagnostics/build-error.ts'
import type { Edit } from './edits.ts'
import { definitionEdit } from './emit/definition-edits.ts'
import { createVariables } from './emit/variables.ts'
import { endOf, startOf } from './find/expressions.ts'
import type { Definition } from './model/definition.ts'
import { mentionsMacro, type OpenFile, openFile } from './open.ts'
import type { Links } from './project/contract.ts'
import { checkSettings } from './settings.ts'

export interface PlanOptions extends ExpandOptions, CompilerHooks {
  /** What a project has found out about the file's imports. */
  readonly links?: Links | undefined
}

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
  readonly grounds: Grounds
}

const NO_GROUNDS: Grounds = { files: () => new Map(), program: () => undefined, survey: () => undefined }

/** Works out what to do with a file: find, model, compile the chains, emit. `null` if there is nothing to do. */
export function planFile(code: string, options: PlanOptions): Plan | null {
  const { links } = options
  if (!mentionsMacro(code) && !links?.imported.size) return null
  checkSettings(options)
  const opened = links?.takeOpened(options.filename) ?? openFile(code, options)
  return opened ? planOpened(opened, options) : null
}

function planOpened(opened: OpenFile, { inline, links }: PlanOptions): Plan | null {
  const { context, imports, uses, failures, attempt } = opened
  const { file, references } = context
  const variables = createVariables(context)
  const suppressions = suppressionsIn(file)
  const settings = {
    inline: inline !== false,
    variables,
    suppressions,
    mayRunBefore: timingIn(references),
    budget: budgetFor(file.code),
    attempt,
  }
  const edits: Edit[] = imports.map(({ edit }) => edit)
  const definitions: Planned[] = []
  const outlines: Outline[] = []
  // One at a time, so that each model is garbage before the next is made.
  for (const use of uses) {
    attempt(use.path, () => {
      const definition = opened.definitionAt(use)
      const chains = compileChains(definition, settings, context)
      for (const edit of [definitionEdit(definition, chains, variables, context), ...chains.edits]) edits.push(edit)
      if (references.droppedExpressions.length > 0) outlines.push(outlineOf(definition, references))
      definitions.push({ site: definition.site, impliedParams: definition.impliedParams })
    })
  }
  if (links) for (const edit of compileImportedChains(links, settings, context)) edits.push(edit)

  const isExempt = (dropped: Path): boolean =>
    suppressions.isUnderDirective(dropped) ||
    failures.some(({ at }) => startOf(dropped.node) <= at && at < endOf(dropped.node))
  if (outlines.length > 0) attempt(references.root, () => warnOfUnusedBuilders(outlines, isExempt, context))

  if (edits.length === 0 && failures.length === 0) return null
  const resolver = uses.length > 0 ? context.resolver : undefined
  const dependencies = resolver?.dependencies() ?? []
  return {
    file,
    edits: [...edits, ...variables.edits()],
    definitions,
    errors: failures.sort((a, b) => a.at - b.at).map(({ error }) => Object.assign(error, { dependencies })),
    warnings: opened.warnings(),
    dependencies,
    absentFiles: resolver?.absentFiles() ?? [],
    grounds: resolver?.grounds ?? NO_GROUNDS,
  }
}

/**
 * Is told the files to watch, absent ones too, and even if there is an error: mending one of them may mend it.
 * The grounds are those of the file's own definitions.
 */
export type Watch = (files: readonly string[], hasFailed: boolean, grounds: Grounds) => void

/** As `planFile`, but throws the first error. */
export function plan(code: string, options: PlanOptions, watch?: Watch): Plan | null {
  const planned = planFile(code, options)
  const own = planned ? [...planned.dependencies, ...planned.absentFiles] : []
  const files = [...own, ...(options.links?.files ?? [])]
  if (planned || options.links) watch?.(files, Boolean(planned?.errors.length), planned?.grounds ?? NO_GROUNDS)
  if (planned?.errors[0]) throw planned.errors[0]
  return planned
}
