// tsc redoes a file's JavaScript when that file changes. An expansion also changes with the types that it read.
import { dirname, relative, resolve } from 'node:path'
import { mentionsMacro } from '@builder-macro/core'
import type ts from 'typescript'
import { isCompiled, type Outcomes } from './expansions.ts'
import { fingerprintsOf, hashOf } from './fingerprints.ts'
import type { Program, TypeScript, VersionedFile } from './internals.ts'
import { javaScriptPathOf } from './outputs.ts'

/** Added to the `.tsbuildinfo` of a project that uses the macro. Plain `tsc` drops it. Paths start from there. */
interface Stamp {
  /** Our version and options. Absent after a build error. */
  readonly settings?: string | undefined
  readonly inputs: Record<string, string>
  /** The JavaScript that was made from expansions. Plain `tsc` may write over it and leave this file alone. */
  readonly outputs: readonly string[]
}

interface BuildInfo {
  readonly builderMacro?: Stamp
}

/** An import of types alone may leave an empty one behind, in expanded output too. */
const IMPORTS_MACRO = /(?<!import (?:\{\} from )?)['"]builder\.macro['"]/

export function createFreshness(ts: TypeScript, settings: string) {
  const read = (file: string): string => ts.sys.readFile(file) ?? ''
  const isUnexpanded = (output: string): boolean => IMPORTS_MACRO.test(read(output))

  function expandedOutputs(program: Program, outcomes: Outcomes): Map<ts.SourceFile, string> {
    const outputs = new Map<ts.SourceFile, string>()
    for (const [file, { expanded }] of outcomes) {
      const output = javaScriptPathOf(ts, file, program)
      if (output && expanded) outputs.set(file, output)
    }
    return outputs
  }

  /** Has `--incremental` and `--watch` take a file for changed when its expansion may have. */
  function setVersions(program: Program, outcomes: Outcomes): void {
    const outputs = expandedOutputs(program, outcomes)
    const overwritten = new Set([...new Set(outputs.values())].filter(isUnexpanded))
    for (const [file, { inputs, expanded }] of outcomes) {
      const unique = overwritten.has(outputs.get(file) ?? '') ? crypto.randomUUID() : ''
      ;(file as VersionedFile).version = hashOf([settings, unique, expanded?.code, ...inputs.values()].join())
    }
  }

  function addStamp(program: Program, outcomes: Outcomes): void {
    const { getBuildInfo } = program
    if (!getBuildInfo) return
    program.getBuildInfo = () => {
      const directory = dirname(buildInfoPathOf(program.getCompilerOptions()))
      const fromThere = (path: string): string => relative(directory, path).replaceAll('\\', '/')
      const all = [...outcomes.values()]
      const inputs = new Map(all.flatMap((outcome) => [...outcome.inputs]))
      const builderMacro: Stamp = {
        settings: all.some(({ errors }) => errors.length > 0) ? undefined : settings,
        inputs: Object.fromEntries([...inputs].map(([path, fingerprint]) => [fromThere(path), fingerprint])),
        outputs: [...new Set(expandedOutputs(program, outcomes).values())].map(fromThere),
      }
      return { ...getBuildInfo(), builderMacro }
    }
  }

  function buildInfoPathOf(options: ts.CompilerOptions): string {
    return ts.getTsBuildInfoEmitOutputFilePath(options) ?? ''
  }

  /** For a project that `--build` takes for up to date, a file that shows that it is not. */
  function whyOutdated(project: ts.ParsedCommandLine): string | undefined {
    const path = buildInfoPathOf(project.options)
    const { builderMacro: stamp }: BuildInfo = JSON.parse(ts.sys.readFile(path) ?? '{}')
    if (stamp?.settings !== settings) return sourcesOf(project).find((file) => mentionsMacro(read(file)))
    const fingerprint = fingerprintsOf(ts)
    const located = (name: string): string => resolve(dirname(path), name)
    const changed = Object.keys(stamp.inputs).find((name) => fingerprint(located(name)) !== stamp.inputs[name])
    return changed === undefined ? stamp.outputs.map(located).find(isUnexpanded) : located(changed)
  }

  /** Only a composite project must list them all. Another also compiles what those import. */
  function sourcesOf({ fileNames, options }: ts.ParsedCommandLine): string[] {
    const sources = new Set(fileNames.filter(isCompiled))
    for (const file of options.composite ? [] : sources) {
      for (const { fileName } of ts.preProcessFile(read(file), true, true).importedFiles) {
        const { resolvedModule: found } = ts.resolveModuleName(fileName, file, options, ts.sys)
        if (found && !found.isExternalLibraryImport && isCompiled(found.resolvedFileName))
          sources.add(found.resolvedFileName)
      }
    }
    return [...sources]
  }

  return { setVersions, addStamp, whyOutdated }
}
