import type ts from 'typescript'
import type { Program, TypeScript } from './internals.ts'

/** Where a file's JavaScript goes, if the options ask for any. */
export function javaScriptPathOf(ts: TypeScript, file: ts.SourceFile, program: Program): string | undefined {
  const { noEmit, emitDeclarationOnly, outFile } = program.getCompilerOptions()
  if (noEmit || emitDeclarationOnly) return undefined
  return outFile ?? ts.getOutputPathsFor(file, program, false).jsFilePath
}
