import { resolve } from 'node:path'
import { type BuildError, type BuildWarning, type MacroOptions, mentionsMacro } from '@builder-macro/core'
import { once } from '@builder-macro/syntax'
import type ts from 'typescript'
import { type ExpandedFile, type ExpandedText, expandFile } from './expand-file.ts'
import { type Fingerprints, fingerprintsOf, hashOf, surroundingsOf } from './fingerprints.ts'
import type { Program, ProgramFile } from './internals.ts'
import type { Compiler } from './load.ts'
import { expandedOutputsOf } from './outputs.ts'
import { readStamp, type Stamp, type StampedFile } from './stamp.ts'

/** What became of a file that mentions the macro. */
export interface Outcome extends StampedFile {
  /** Absent if there are errors, or nothing to expand. */
  readonly text?: (() => ExpandedText) | undefined
  /** It is known from the last build, so its text is made only if it is asked for. */
  readonly isRecalled: boolean
  readonly errors: readonly BuildError[]
  readonly warnings: readonly BuildWarning[]
}

export type Outcomes = ReadonlyMap<ProgramFile, Outcome>

export interface ExpandedProject {
  readonly outcomes: Outcomes
  /** For the next build. */
  stamp(): Stamp
}

/** What a watcher keeps of a project's last program. */
interface Kept {
  readonly surroundings: string
  readonly options: ts.CompilerOptions
  readonly outcomes: ReadonlyMap<string, Outcome>
}

/** Expands a program's files once, and leaves out those of which the last build's outcome still holds. */
export function createExpander(compiler: Compiler, macroOptions: MacroOptions, settings: string) {
  const { ts } = compiler
  const byProgram = new WeakMap<Program, ExpandedProject>()
  const keptByConfig = new Map<unknown, Kept>()

  function expandProject(program: Program): ExpandedProject {
    const options = program.getCompilerOptions()
    const fingerprint = fingerprintsOf(ts, program)
    const surroundings = once(() => surroundingsOf(ts, program, fingerprint))
    const expand = (file: ts.SourceFile): ExpandedFile =>
      compiler.lending(program, () => expandFile(ts, file, options, macroOptions))
    const holds = ({ inputs }: StampedFile): boolean => [...inputs].every(([path, was]) => fingerprint(path) === was)

    function kept(file: ts.SourceFile): Outcome | undefined {
      const last = keptByConfig.get(options.configFilePath)
      if (last?.options !== options || last.surroundings !== surroundings()) return undefined
      const outcome = last.outcomes.get(resolve(file.fileName))
      return outcome?.errors.length === 0 && holds(outcome) ? outcome : undefined
    }

    // Not for a watcher, where the files may well have changed again by the time that the text is asked for.
    const lastStamp = once(() =>
      (options.incremental || options.composite) && !options.watch ? readStamp(ts, options) : undefined,
    )

    function recalled(file: ts.SourceFile): Outcome | undefined {
      const last = lastStamp()
      if (last?.settings !== settings || last.surroundings !== surroundings()) return undefined
      const stamped = last.files.get(resolve(file.fileName))
      if (!stamped?.isClean || !holds(stamped)) return undefined
      return { ...stamped, text: once(() => textOf(expand(file), file)), isRecalled: true, errors: [], warnings: [] }
    }

    const outcomes = new Map<ProgramFile, Outcome>()
    for (const file of program.getSourceFiles()) {
      if (!mayUseMacro(file, program)) continue
      outcomes.set(file, kept(file) ?? recalled(file) ?? outcomeOf(expand(file), fingerprint, settings))
    }
    const files = new Map([...outcomes].map(([file, outcome]) => [resolve(file.fileName), outcome]))
    if (options.watch && files.size > 0) {
      keptByConfig.set(options.configFilePath, { surroundings: surroundings(), options, outcomes: files })
    }
    const hasFailed = [...outcomes.values()].some(({ errors }) => errors.length > 0)
    const outputs = (): string[] => [...new Set(expandedOutputsOf(ts, program, outcomes).values())]
    return { outcomes, stamp: () => ({ settings, hasFailed, surroundings: surroundings(), files, outputs: outputs() }) }
  }

  return (program: Program): ExpandedProject => {
    const project = byProgram.get(program) ?? expandProject(program)
    byProgram.set(program, project)
    return project
  }
}

function outcomeOf(
  { text, errors, warnings, inputs }: ExpandedFile,
  fingerprint: Fingerprints,
  settings: string,
): Outcome {
  const fingerprints = new Map(inputs.map((path) => [path, fingerprint(path)]))
  return {
    text: text && (() => text),
    isRecalled: false,
    isClean: text !== undefined && warnings.length === 0,
    errors,
    warnings,
    inputs: fingerprints,
    version: hashOf([settings, text?.code, ...fingerprints.values()].join()),
  }
}

/** It was clean, so it fails only if a file has changed during this build. */
function textOf({ text, errors }: ExpandedFile, { fileName }: ts.SourceFile): ExpandedText {
  if (!text) throw errors[0] ?? new Error(`builder.macro: ${fileName} has nothing to expand any more.`)
  return text
}

/** By its name. */
export function isCompiled(filename: string): boolean {
  return !/\.(json|d\.([cm]|[^/]+\.)?ts)$/.test(filename)
}

function mayUseMacro(file: ts.SourceFile, program: Program): boolean {
  if (program.getCompilerOptions().listFilesOnly || program.isSourceFileFromExternalLibrary(file)) return false
  return isCompiled(file.fileName) && mentionsMacro(file.text)
}
