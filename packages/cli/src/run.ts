import { createRequire } from 'node:module'
import { parseArgs } from 'node:util'
import type { MacroOptions } from '@builder-macro/core'
import { checkCommand } from './check.ts'
import { ExitCode, isSystemError, UsageError } from './exit.ts'
import { expandCommand } from './expand.ts'

const HELP = `Usage:
  builder-macro expand FILE            Print the file with its builders expanded
  builder-macro check [PATH...]        Report every build error (default: the current directory)

Options:
  --fix                    With check: add missing \`params\` to the files
  --no-inline              Leave chains as they are written
  --checker auto|always    always: have TypeScript read every type
  -h, --help               Print this help
  -v, --version            Print the version
`

export function run(args: string[]): ExitCode {
  try {
    return dispatch(args)
  } catch (error) {
    if (error instanceof UsageError) console.error(`builder-macro: ${error.message}\nSee builder-macro --help.`)
    else if (isSystemError(error)) console.error(`builder-macro: ${error.message}`)
    else throw error
    return ExitCode.couldNotRun
  }
}

function dispatch(args: string[]): ExitCode {
  const { values, positionals } = parse(args)
  if (values.help || values.version) {
    const { version } = createRequire(import.meta.url)('builder.macro/package.json')
    process.stdout.write(values.help ? HELP : `${version}\n`)
    return ExitCode.ok
  }

  const { checker = 'auto', fix = false } = values
  if (checker !== 'auto' && checker !== 'always')
    throw new UsageError(`--checker takes auto or always, not "${checker}".`)
  const options: MacroOptions = { inline: !values['no-inline'], checker }

  const [command, ...paths] = positionals
  if (command === 'check') return checkCommand(paths.length > 0 ? paths : ['.'], { ...options, fix })
  if (command !== 'expand') {
    throw new UsageError(
      command ? `"${command}" is no command. Use expand or check.` : 'Name a command: expand or check.',
    )
  }
  const [file, ...others] = paths
  if (file === undefined || others.length > 0) throw new UsageError('expand takes exactly one file.')
  if (fix) throw new UsageError('--fix goes with check.')
  return expandCommand(file, options)
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        fix: { type: 'boolean' },
        'no-inline': { type: 'boolean' },
        checker: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    })
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/, '.'))
  }
}
