import { BuildError, type MacroOptions } from '@builder-macro/core'
import { optionsFromEnvironment } from '@builder-macro/modules'
import { NoCompiler, runTsc } from '@builder-macro/tsc'
import { CannotRun, ExitCode, UsageError } from './exit.ts'

/** It returns only when watching: otherwise `tsc` ends the process with its own status. */
export function tscCommand(args: readonly string[], flags: MacroOptions): ExitCode {
  const options = withEnvironment(flags)
  try {
    runTsc(args, options)
    return ExitCode.ok
  } catch (error) {
    if (error instanceof NoCompiler) throw new CannotRun(`tsc cannot run: ${error.message}`)
    if (!(error instanceof BuildError)) throw error
    // A file was broken while the build ran. The next one reports it as usual.
    console.log(error.message)
    return ExitCode.buildErrors
  }
}

function withEnvironment({ inline, checker }: MacroOptions): MacroOptions {
  try {
    const environment = optionsFromEnvironment()
    return { inline: inline ?? environment.inline, checker: checker ?? environment.checker }
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/^builder\.macro: /, ''))
  }
}
