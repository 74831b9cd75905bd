import type ts from 'typescript'
import type { Program, TypeScript } from './internals.ts'

/** Where a file's JavaScript goes, if the options ask for any. */
export function javaScriptPathOf(ts: TypeScript, file: ts.SourceFile, program: Program): string | undefined {
  const { noEmit, emitDeclarationOnly, outFile } = program.getCompilerOptions()
  if (noEmit || emitDeclarationOnly) return undefined
  return outFile ?? ts.getOutputPathsFor(file, program, false).jsFilePath
}

/** The same for each file that has an expansion. */
export function expandedOutputsOf(
  ts: TypeScript,
  program: Program,
  outcomes: ReadonlyMap<ts.SourceFile, { readonly text?: unknown }>,
): Map<ts.SourceFile, string> {
  const outputs = new Map<ts.SourceFile, string>()
  for (const [file, { text }] of outcomes) {
    const output = text ? javaScriptPathOf(ts, file, program) : undefined
    if (output) outputs.set(file, output)
  }
  return outputs
}
