import type { MacroOptions } from '@builder-macro/core'
import { optionsFromEnvironment } from '@builder-macro/modules'
import { NoCompiler, runTsc } from '@builder-macro/tsc'
import { CannotRun, ExitCode } from './exit.ts'

/** It returns only when watching: otherwise `tsc` ends the process with its own status. */
export function tscCommand(args: readonly string[], flags: MacroOptions): ExitCode {
  const environment = optionsFromEnvironment()
  try {
    runTsc(args, { inline: flags.inline ?? environment.inline, checker: flags.checker ?? environment.checker })
    return ExitCode.ok
  } catch (error) {
    throw error instanceof NoCompiler ? new CannotRun(`tsc cannot run: ${error.message}`) : error
  }
}
