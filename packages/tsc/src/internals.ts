// What TypeScript 5 and 6 have at run time but leave out of their declarations. Version 6 is the last of that code.
import type ts from 'typescript'

export type TypeScript = typeof ts & {
  executeCommandLine(system: ts.System, onProgram: () => void, args: readonly string[]): void
  getEmitScriptTarget(options: ts.CompilerOptions): ts.ScriptTarget
  getNewLineCharacter(options: ts.CompilerOptions): string
  getOutputPathsFor(file: ts.SourceFile, program: ts.Program, forceDts: false): { jsFilePath?: string }
  getTokenAtPosition(file: ts.SourceFile, position: number): ts.Node
  readonly sys: { setBlocking?(): void }
  readonly UpToDateStatusType: Record<
    'UpToDate' | 'UpToDateWithUpstreamTypes' | 'UpToDateWithInputFileText' | 'OutOfDateWithSelf',
    number
  >
}

/** The functions of the compiler that are wrapped. Assigning one changes it for the compiler's own calls too. */
export interface Seams {
  createBuilderProgram(kind: number, parameters: { newProgram: Program }): ts.BuilderProgram
  emitFilesAndReportErrors(
    program: Program | ts.BuilderProgram,
    report: ts.DiagnosticReporter,
    ...rest: unknown[]
  ): unknown
  getUpToDateStatus(state: unknown, project: ts.ParsedCommandLine | undefined, path: string): BuildStatus
}

export interface BuildStatus {
  readonly type: number
  readonly outOfDateOutputFileName?: string
  readonly newerInputFileName?: string
}

export interface Program extends ts.Program {
  readonly writeFile: ts.WriteFileCallback
  getBuildInfo?: (() => object) | undefined
  getCompilerOptions(): ts.CompilerOptions & { readonly configFile?: ts.TsConfigSourceFile }
  getSourceFiles(): readonly ProgramFile[]
  getSourceFile(name: string): ProgramFile | undefined
  getResolvedModule(
    file: ts.SourceFile,
    name: string,
    mode: ts.ResolutionMode,
  ): ts.ResolvedModuleWithFailedLookupLocations | undefined
  forEachResolvedProjectReference(visit: (reference: ts.ResolvedProjectReference) => void): void
  getTypeChecker(): Checker
}

/** `Program.emit`, as far as it is needed to emit JavaScript alone. */
export type EmitJavaScript = (
  file: ts.SourceFile | undefined,
  write: ts.WriteFileCallback,
  cancellation: undefined,
  only: typeof ONLY_JAVASCRIPT,
  transformers: ts.CustomTransformers,
  forceDts: false,
  skipBuildInfo: true,
) => ts.EmitResult & { sourceMaps?: readonly { inputSourceFileNames: readonly string[] }[] }

export const ONLY_JAVASCRIPT = 0

export interface Checker extends ts.TypeChecker {
  getEmitResolver(file: ts.SourceFile | undefined, cancellation: undefined, skipChecking: boolean): EmitResolver
}

export interface EmitResolver {
  getTypeReferenceSerializationKind(name: ts.EntityName, scope?: ts.Node): number
}

export interface ProgramFile extends ts.SourceFile {
  /** An incremental build takes a file for changed if this is. */
  version: string
  /** They differ for declarations that stand for a referenced project's source. */
  readonly path: string
  readonly resolvedPath: string
  /** It stands for the same file of another copy of its package. */
  readonly redirectInfo?: unknown
  readonly moduleAugmentations: readonly unknown[]
}
