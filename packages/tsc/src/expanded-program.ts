import { resolve } from 'node:path'
import type ts from 'typescript'
import type { ExpandedTexts } from './expand-file.ts'
import type { Program, TypeScript } from './internals.ts'
import { takeMetadataFrom } from './metadata.ts'

export interface ExpandedProgram {
  readonly program: Program
  readonly texts: ExpandedTexts
}

/** The program with the expanded text in place of what was written. It shares all other files, and checks none. */
export function expandedProgramOf(ts: TypeScript, written: Program, texts: ExpandedTexts): ExpandedProgram {
  const options = Object.create(null, Object.getOwnPropertyDescriptors(written.getCompilerOptions()))
  Object.assign(options, { noCheck: true, noEmitOnError: false, traceResolution: false })
  const references = new Map<string, ts.ParsedCommandLine>()
  written.forEachResolvedProjectReference(({ sourceFile, commandLine }) => {
    references.set(resolve(sourceFile.fileName), commandLine)
  })

  const host: ts.CompilerHost = {
    ...ts.createCompilerHost(options),
    getParsedCommandLine: (path) => references.get(resolve(path)),
    getSourceFile(name, language) {
      const file = written.getSourceFile(name)
      const expanded = file && texts.get(file)
      return expanded ? ts.createSourceFile(name, expanded.code, language) : file
    },
    resolveModuleNameLiterals: (literals, importer, reference, _, file) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? options)
        return (
          written.getResolvedModule(file, literal.text, mode) ??
          ts.resolveModuleName(literal.text, importer, options, host, undefined, reference, mode)
        )
      }),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
  }
  const rootNames = written.getRootFileNames()
  const projectReferences = written.getProjectReferences()
  const program = ts.createProgram({ rootNames, options, projectReferences, host }) as Program
  if (options.emitDecoratorMetadata) takeMetadataFrom(ts, { written, expanded: program }, texts)
  return { program, texts }
}
