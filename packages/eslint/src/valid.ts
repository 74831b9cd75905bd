import { extname, relative, resolve } from 'node:path'
import {
  BuildError,
  type BuildWarning,
  type MacroOptions,
  type MissingParams,
  mentionsMacro,
} from '@builder-macro/core'
import { COMPONENT, checkModule, SCRIPT } from '@builder-macro/modules'
import type { AST, Rule, SourceCode } from 'eslint'

interface Position {
  readonly line: number
  readonly column: number
}

/** The warnings that this rule has shown in the file being linted, so that no other rule repeats one. */
export const shownWarnings = new WeakMap<SourceCode, readonly BuildWarning[]>()

export const REPORT = '[{{code}}] {{summary}} Fix: {{fix}}'

export const valid: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Show the build errors and warnings of builder.macro', recommended: true },
    fixable: 'code',
    schema: [{ type: 'object', properties: { checker: { enum: ['auto', 'always'] } }, additionalProperties: false }],
    messages: { error: REPORT, warning: REPORT, missingParams: 'tsc needs `params: [{{names}}]` here.' },
  },
  create: (context) => ({
    Program() {
      const { sourceCode } = context
      const filename = mentionsMacro(sourceCode.text) ? filenameOf(context) : undefined
      if (!filename) return
      const options: MacroOptions = context.options[0] ?? {}
      const { errors, warnings, missingParams } = checkModule({ code: sourceCode.text, filename }, options)
      for (const report of [...errors, ...warnings]) context.report(problemOf(report, filename, context))
      for (const missing of missingParams) context.report(paramsProblemOf(missing, sourceCode))
      shownWarnings.set(sourceCode, warnings)
    },
  }),
}

/** None for a language that the macro does not read. */
function filenameOf({ filename, physicalFilename, cwd }: Rule.RuleContext): string | undefined {
  const extension = extname(filename)
  // Text from standard input may have no name.
  if (!extension) return resolve(cwd, 'unknown.tsx')
  if (!SCRIPT.test(filename) && !COMPONENT.test(filename)) return undefined
  // A processor names a block as if its file were a directory, and imports would be looked for in there.
  return resolve(cwd, filename === physicalFilename ? filename : physicalFilename + extension)
}

function problemOf(
  report: BuildError | BuildWarning,
  filename: string,
  { sourceCode, cwd }: Rule.RuleContext,
): Rule.ReportDescriptor {
  const { code, summary, fix, file, line, column } = report
  const messageId = report instanceof BuildError ? 'error' : 'warning'
  if (resolve(file) === filename) return { messageId, loc: tokenAt(report, sourceCode), data: { code, summary, fix } }
  // ESLint can only point into the file that it lints.
  const askedAt = (report instanceof BuildError && report.askedAt) || { line: 1, column: 1 }
  const located = `${relative(cwd, file)}:${line}:${column}: ${summary}`
  return { messageId, loc: tokenAt(askedAt, sourceCode), data: { code, summary: located, fix } }
}

function paramsProblemOf(missing: MissingParams, sourceCode: SourceCode): Rule.ReportDescriptor {
  const { offset, text, replaces = 0 } = missing
  return {
    messageId: 'missingParams',
    loc: tokenAt(missing, sourceCode),
    data: { names: missing.names.map((name) => `'${name}'`).join(', ') },
    fix: (fixer) => fixer.replaceTextRange([offset, offset + replaces], text),
  }
}

/** The core gives only a start, and an editor underlines a range. */
function tokenAt({ line, column }: Position, sourceCode: SourceCode): AST.SourceLocation {
  const start = { line, column: column - 1 }
  return sourceCode.getTokenByRangeStart(sourceCode.getIndexFromLoc(start))?.loc ?? { start, end: start }
}
