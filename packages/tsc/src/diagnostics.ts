import { relative } from 'node:path'
import type { BuildError, BuildWarning } from '@builder-macro/core'
import type ts from 'typescript'
import type { Program, TypeScript } from './internals.ts'
import type { Outcomes } from './outcomes.ts'

/** Tools that read tsc's output want a number. No diagnostic of its own has this one. */
const CODE = 0
const WORD = /[\p{ID_Continue}$]+/uy

export interface Diagnostics {
  readonly errors: readonly ts.Diagnostic[]
  readonly warnings: readonly ts.Diagnostic[]
}

export function diagnosticsOf(ts: TypeScript, program: Program, outcomes: Outcomes): Diagnostics {
  /** The resolver also reads files that the program does not have, such as a referenced project's source. */
  function sourceFileAt(path: string): ts.SourceFile {
    const known = program.getSourceFile(path)
    if (known?.isDeclarationFile === false) return known
    return ts.createSourceFile(path, ts.sys.readFile(path) ?? '', ts.ScriptTarget.Latest)
  }

  function convert(report: BuildError | BuildWarning, category: ts.DiagnosticCategory, notes: string[]): ts.Diagnostic {
    const file = sourceFileAt(report.file)
    const start = Math.min((file.getLineStarts()[report.line - 1] ?? 0) + report.column - 1, file.text.length)
    WORD.lastIndex = start
    const length = WORD.exec(file.text)?.[0].length ?? Math.min(1, file.text.length - start)
    const line = (messageText: string): ts.DiagnosticMessageChain => ({ messageText, category, code: CODE })
    const next = [...notes, `Fix: ${report.fix}`].map(line)
    const messageText = { ...line(`builder.macro [${report.code}] ${report.summary}`), next }
    return { file, start, length, category, code: CODE, messageText }
  }

  function errorsOf(file: ts.SourceFile, errors: readonly BuildError[]): ts.Diagnostic[] {
    // tsc has said so already.
    if (errors[0]?.code === 'syntax-error' && program.getSyntacticDiagnostics(file).length > 0) return []
    const name = relative('', file.fileName).replaceAll('\\', '/')
    return errors.map((error) => {
      const { askedAt } = error
      const notes = askedAt ? [`The definition that needs it is at ${name}(${askedAt.line},${askedAt.column}).`] : []
      return convert(error, ts.DiagnosticCategory.Error, notes)
    })
  }

  return {
    errors: [...outcomes].flatMap(([file, { errors }]) => errorsOf(file, errors)),
    warnings: [...outcomes.values()]
      .flatMap(({ warnings }) => warnings)
      .map((warning) => convert(warning, ts.DiagnosticCategory.Warning, [])),
  }
}

/** Puts build errors where tsc counts its own, so that they set the exit status and `noEmitOnError` heeds them. */
export function addErrors(target: ts.Program | ts.BuilderProgram, errors: readonly ts.Diagnostic[]): void {
  const { getSemanticDiagnostics, emit } = target
  const { noEmit, emitDeclarationOnly } = target.getCompilerOptions()
  target.getSemanticDiagnostics = (file, ...rest) => [...getSemanticDiagnostics(file, ...rest), ...(file ? [] : errors)]
  // After an error of another kind tsc asks for no semantic ones, yet emits. It drops those that come twice.
  target.emit = (file, ...rest) => {
    const result = emit(file, ...rest)
    if (file) return result
    const emitSkipped = result.emitSkipped || !(noEmit || emitDeclarationOnly)
    return { ...result, emitSkipped, diagnostics: [...result.diagnostics, ...errors] }
  }
}
