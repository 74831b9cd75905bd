import { createRequire } from 'node:module'
import { constants } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { findOptional } from '@builder-macro/compilers'
import type { MacroOptions } from '@builder-macro/core'
import spawn from 'cross-spawn'
import { CannotRun, UsageError } from './exit.ts'

const FORWARDED: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGUSR2']
/** What a shell gives. */
const STATUS = { notExecutable: 126, notFound: 127, signalled: 128 }

/** Runs a command with SWC's preload on, and gives its exit status or dies of its signal. */
export function execCommand(commandLine: readonly string[], options: MacroOptions): Promise<number> {
  const [command, ...args] = commandLine[0] === '--' ? commandLine.slice(1) : commandLine
  if (!command || command.startsWith('-')) {
    throw new UsageError('exec takes a command, as in `builder-macro exec swc src -d dist`.')
  }
  if (!findOptional('@swc/core', fileURLToPath(import.meta.url))) {
    throw new CannotRun('exec needs SWC. Run `npm install --save-dev @swc/core`.')
  }
  prepareEnvironment(options)

  const child = spawn(command, args, { stdio: 'inherit' })
  // A Windows console tells the child of Ctrl+C itself, and `kill` would end it at once.
  const forward = (signal: NodeJS.Signals): void => void (process.platform === 'win32' || child.kill(signal))
  for (const signal of FORWARDED) process.on(signal, forward)

  return new Promise((resolve) => {
    child.on('error', (error: NodeJS.ErrnoException) => {
      const isMissing = error.code === 'ENOENT'
      console.error(`builder-macro: ${isMissing ? `the command "${command}" was not found.` : error.message}`)
      resolve(isMissing ? STATUS.notFound : STATUS.notExecutable)
    })
    child.on('exit', (status, signal) => {
      for (const each of FORWARDED) process.off(each, forward)
      // Node would take SIGUSR1 as a call for its debugger.
      if (signal && signal !== 'SIGUSR1') process.kill(process.pid, signal)
      resolve(signal ? STATUS.signalled + constants.signals[signal] : (status ?? 0))
    })
  })
}

/** In place, since only `process.env` itself knows that Windows' `Path` is `PATH`. */
function prepareEnvironment({ inline, checker }: MacroOptions): void {
  const { env } = process
  const preload = createRequire(import.meta.url).resolve('builder.macro/swc/preload')
  // After what is there, which may be what makes packages loadable, as under Yarn.
  env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --require "${preload.replace(/["\\]/g, '\\$&')}"`.trim()
  env.PATH = [...localBinaries(process.cwd()), ...(env.PATH ? [env.PATH] : [])].join(delimiter)
  if (inline === false) env.BUILDER_MACRO_INLINE = 'false'
  if (checker) env.BUILDER_MACRO_CHECKER = checker
}

/** Where `npm run` looks. */
function localBinaries(directory: string): string[] {
  const parent = dirname(directory)
  return [join(directory, 'node_modules', '.bin'), ...(parent === directory ? [] : localBinaries(parent))]
}
