// Runs the project's own `tsc` command in this process, with three of its functions wrapped.
import { createRequire } from 'node:module'
import type { MacroOptions } from '@builder-macro/core'
import { addErrors, diagnosticsOf } from './diagnostics.ts'
import { emitExpanded } from './emit.ts'
import { whyOutdated, withVersions } from './freshness.ts'
import type { Program } from './internals.ts'
import { loadCompiler } from './load.ts'
import { createExpander } from './outcomes.ts'
import { addStamp } from './stamp.ts'

export { NoCompiler } from './load.ts'

/** As `tsc` does, it ends the process, or with `--watch` keeps it alive. */
export function runTsc(args: readonly string[], options: MacroOptions): void {
  const compiler = loadCompiler()
  const { ts, seams } = compiler
  const { createBuilderProgram, emitFilesAndReportErrors, getUpToDateStatus } = seams
  const { version } = createRequire(import.meta.url)('builder.macro/package.json')
  const settings = [version, options.inline !== false, options.checker ?? 'auto'].join()
  const expanded = createExpander(compiler, options, settings)

  // Every mode but a plain build keeps track of changes, in a builder program.
  seams.createBuilderProgram = (kind, parameters) => {
    const { newProgram } = parameters
    return withVersions(ts, newProgram, expanded(newProgram).outcomes, () => createBuilderProgram(kind, parameters))
  }

  // Every mode checks and emits through this.
  seams.emitFilesAndReportErrors = (target, report, ...rest) => {
    const program = 'getProgram' in target ? (target.getProgram() as Program) : target
    const { outcomes, stamp } = expanded(program)
    if (outcomes.size > 0) {
      const { errors, warnings } = diagnosticsOf(ts, program, outcomes)
      // Apart from the errors, since tsc fails on any diagnostic that it knows of.
      for (const warning of warnings) report(warning)
      emitExpanded(ts, program, outcomes)
      if (errors.length > 0) addErrors(target, errors)
      addStamp(ts, program, stamp)
    }
    return emitFilesAndReportErrors(target, report, ...rest)
  }

  // `--build` asks this before it makes a program, and from within it asks about each project that is referred to.
  const { UpToDate, UpToDateWithUpstreamTypes, UpToDateWithInputFileText, OutOfDateWithSelf } = ts.UpToDateStatusType
  const upToDate = [UpToDate, UpToDateWithUpstreamTypes, UpToDateWithInputFileText]
  let depth = 0
  seams.getUpToDateStatus = (state, project, path) => {
    depth++
    const status = getUpToDateStatus(state, project, path)
    depth--
    if (depth > 0 || !project || !upToDate.includes(status.type)) return status
    const newerInputFileName = whyOutdated(ts, project, settings)
    if (newerInputFileName === undefined) return status
    const outOfDateOutputFileName = ts.getTsBuildInfoEmitOutputFilePath(project.options)
    return { type: OutOfDateWithSelf, outOfDateOutputFileName, newerInputFileName }
  }

  ts.sys.setBlocking?.()
  ts.executeCommandLine(ts.sys, () => {}, args)
}
