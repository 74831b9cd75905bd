import { resolve } from 'node:path'
import { BuildError, type BuildWarning, type MacroOptions, mentionsMacro } from '@builder-macro/core'
import { checkModule, expandModule } from '@builder-macro/modules'
import type ts from 'typescript'
import { type Fingerprints, fingerprintsOf } from './fingerprints.ts'
import type { Program, TypeScript } from './internals.ts'

export interface ExpandedText {
  readonly code: string
  /** Empty if the compiler's options have no use for them. */
  readonly mappings: string
}

/** What became of a file that mentions the macro. */
export interface Outcome {
  /** Absent if there are errors, or nothing to expand. */
  readonly expanded?: ExpandedText | undefined
  readonly errors: readonly BuildError[]
  readonly warnings: readonly BuildWarning[]
  /** The fingerprint of each file that decided it, its own too. */
  readonly inputs: ReadonlyMap<string, string>
}

export type Outcomes = ReadonlyMap<ts.SourceFile, Outcome>

/** Expands a program's files once. A watcher keeps unchanged files, and they keep their outcomes while those hold. */
export function createExpander(ts: TypeScript, options: MacroOptions): (program: Program) => Outcomes {
  const byProgram = new WeakMap<Program, Outcomes>()
  const byFile = new WeakMap<ts.SourceFile, { outcome: Outcome; compilerOptions: ts.CompilerOptions }>()

  function outcomeOf(file: ts.SourceFile, compilerOptions: ts.CompilerOptions, fingerprint: Fingerprints): Outcome {
    const known = byFile.get(file)
    const holds =
      known?.compilerOptions === compilerOptions &&
      known.outcome.errors.length === 0 &&
      [...known.outcome.inputs].every(([path, was]) => fingerprint(path) === was)
    if (holds) return known.outcome
    const outcome = expandFile(file, options, compilerOptions, fingerprint)
    byFile.set(file, { outcome, compilerOptions })
    return outcome
  }

  return (program) => {
    const known = byProgram.get(program)
    if (known) return known
    const fingerprint = fingerprintsOf(ts, program)
    const files = program.getSourceFiles().filter((file) => mayUseMacro(file, program))
    const outcomes = new Map(files.map((file) => [file, outcomeOf(file, program.getCompilerOptions(), fingerprint)]))
    byProgram.set(program, outcomes)
    return outcomes
  }
}

/** By its name. */
export function isCompiled(filename: string): boolean {
  return !/\.(json|d\.([cm]|[^/]+\.)?ts)$/.test(filename)
}

function mayUseMacro(file: ts.SourceFile, program: Program): boolean {
  if (program.getCompilerOptions().listFilesOnly || program.isSourceFileFromExternalLibrary(file)) return false
  return isCompiled(file.fileName) && mentionsMacro(file.text)
}

function expandFile(
  file: ts.SourceFile,
  options: MacroOptions,
  { sourceMap, inlineSourceMap, emitDecoratorMetadata, noEmit }: ts.CompilerOptions,
  fingerprint: Fingerprints,
): Outcome {
  const module = { code: file.text, filename: resolve(file.fileName) }
  const inputs = new Map([[module.filename, fingerprint(module.filename)]])
  try {
    const expansion = expandModule(module, options, (paths) => {
      for (const path of paths) inputs.set(path, fingerprint(path))
    })
    if (!expansion) return { errors: [], warnings: [], inputs }
    // Read now or never, since until its map is made an expansion holds on to the file's whole tree.
    const isMapped = !noEmit && (sourceMap || inlineSourceMap || emitDecoratorMetadata)
    const expanded = { code: expansion.code, mappings: isMapped ? expansion.map.mappings : '' }
    return { expanded, errors: [], warnings: expansion.warnings, inputs }
  } catch (first) {
    if (!(first instanceof BuildError)) throw first
    const { errors, warnings } = checkModule(module, options)
    return { errors: errors.length > 0 ? errors : [first], warnings, inputs }
  }
}
