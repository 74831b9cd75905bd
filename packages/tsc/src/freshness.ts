// tsc redoes a file's JavaScript when that file changes. An expansion also changes with the types that it read.
import { mentionsMacro } from '@builder-macro/core'
import type ts from 'typescript'
import { fingerprintsOf } from './fingerprints.ts'
import type { Program, ProgramFile, TypeScript } from './internals.ts'
import { isCompiled, type Outcomes } from './outcomes.ts'
import { expandedOutputsOf } from './outputs.ts'
import { readStamp } from './stamp.ts'

/** An import of types alone may leave an empty one behind, in expanded output too. */
const IMPORTS_MACRO = /(?:(?<!import \{\}) from |\brequire\(|^define\(.*|^System\.register\(.*)['"]builder\.macro['"]/m

/** Has the builder program that `create` makes take a file for changed when its expansion may have. */
export function withVersions<T>(ts: TypeScript, program: Program, outcomes: Outcomes, create: () => T): T {
  const outputs = expandedOutputsOf(ts, program, outcomes)
  const overwritten = new Set([...new Set(outputs.values())].filter((output) => isUnexpanded(ts, output)))
  const ownVersions = new Map<ProgramFile, string>()
  for (const [file, { version }] of outcomes) {
    ownVersions.set(file, file.version)
    file.version = overwritten.has(outputs.get(file) ?? '') ? crypto.randomUUID() : version
  }
  const created = create()
  // A watcher compares these with the disk, and would rebuild at every event.
  for (const [file, version] of ownVersions) file.version = version
  return created
}

/** For a project that `--build` takes for up to date, a file that shows that it is not. */
export function whyOutdated(ts: TypeScript, project: ts.ParsedCommandLine, settings: string): string | undefined {
  const stamp = readStamp(ts, project.options)
  if (stamp?.settings !== settings || stamp.hasFailed) {
    return sourcesOf(ts, project).find((file) => mentionsMacro(ts.sys.readFile(file) ?? ''))
  }
  const fingerprint = fingerprintsOf(ts)
  for (const { inputs } of stamp.files.values()) {
    for (const [path, was] of inputs) if (fingerprint(path) !== was) return path
  }
  return stamp.outputs.find((output) => isUnexpanded(ts, output))
}

function isUnexpanded(ts: TypeScript, output: string): boolean {
  const code = ts.sys.readFile(output) ?? ''
  return mentionsMacro(code) && IMPORTS_MACRO.test(code)
}

/** Only a composite project must list them all. Another also compiles what those import. */
function sourcesOf(ts: TypeScript, { fileNames, options }: ts.ParsedCommandLine): string[] {
  const sources = new Set(fileNames.filter(isCompiled))
  for (const file of options.composite ? [] : sources) {
    for (const { fileName } of ts.preProcessFile(ts.sys.readFile(file) ?? '', true, true).importedFiles) {
      const { resolvedModule: found } = ts.resolveModuleName(fileName, file, options, ts.sys)
      if (found && !found.isExternalLibraryImport && isCompiled(found.resolvedFileName))
        sources.add(found.resolvedFileName)
    }
  }
  return [...sources]
}
