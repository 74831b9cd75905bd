import { createRequire } from 'node:module'
import { parseArgs } from 'node:util'
import type { MacroOptions } from '@builder-macro/core'
import { CannotRun, ExitCode, isSystemError, UsageError } from './exit.ts'

const HELP = `Usage:
  builder-macro expand FILE            Print the file with its builders expanded
  builder-macro check [PATH...]        Report every build error (default: the current directory)
  builder-macro docs [PATH...]         Print a reference of the exported builders, in Markdown
  builder-macro tsc [ARGUMENT...]      Run the project's tsc, with builders expanded in its JavaScript
  builder-macro exec COMMAND...        Run a command, such as swc or nest, with SWC's preload on

Options (with tsc and exec, put them before that word):
  --fix                    With check: add missing \`params\` to the files
  --json                   With docs: print JSON
  --no-inline              Leave chains as they are written
  --checker auto|always    always: have TypeScript read every type
  -h, --help               Print this help
  -v, --version            Print the version
`

const OPTIONS = {
  fix: { type: 'boolean' },
  json: { type: 'boolean' },
  'no-inline': { type: 'boolean' },
  checker: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

const COMMANDS = 'expand, check, docs, tsc or exec'

/** Gives the exit status. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args)
  } catch (error) {
    if (error instanceof UsageError) console.error(`builder-macro: ${error.message}\nSee builder-macro --help.`)
    else if (error instanceof CannotRun || isSystemError(error)) console.error(`builder-macro: ${error.message}`)
    else throw error
    return ExitCode.couldNotRun
  }
}

/** Each command is loaded when it is chosen, so that none waits for another's libraries. */
async function dispatch(args: string[]): Promise<number> {
  const ownCount = countOwn(args)
  const { values, positionals } = parse(args.slice(0, ownCount))
  if (values.help || values.version) {
    const { version } = createRequire(import.meta.url)('builder.macro/package.json')
    process.stdout.write(values.help ? HELP : `${version}\n`)
    return ExitCode.ok
  }

  const { checker, fix = false, json = false } = values
  if (checker !== undefined && checker !== 'auto' && checker !== 'always')
    throw new UsageError(`--checker takes auto or always, not "${checker}".`)
  const options: MacroOptions = { inline: values['no-inline'] ? false : undefined, checker }

  const [command, ...paths] = positionals
  if (command === undefined) throw new UsageError(`Name a command: ${COMMANDS}.`)
  if (fix && command !== 'check') throw new UsageError('--fix goes with check.')
  if (json && command !== 'docs') throw new UsageError('--json goes with docs.')
  switch (command) {
    case 'check':
      return (await import('./check.ts')).checkCommand(paths.length > 0 ? paths : ['.'], { ...options, fix })
    case 'docs':
      return (await import('./docs/command.ts')).docsCommand(paths.length > 0 ? paths : ['.'], { ...options, json })
    case 'expand': {
      const [file, ...others] = paths
      if (file === undefined || others.length > 0) throw new UsageError('expand takes exactly one file.')
      return (await import('./expand.ts')).expandCommand(file, options)
    }
    case 'tsc':
      return (await import('./tsc.ts')).tscCommand(args.slice(ownCount), options)
    case 'exec':
      return (await import('./exec.ts')).execCommand(args.slice(ownCount), options)
    default:
      throw new UsageError(`"${command}" is no command. Use ${COMMANDS}.`)
  }
}

/** How many of the arguments are ours. All that follows `tsc` or `exec` is another program's. */
function countOwn(args: string[]): number {
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true })
  const command = tokens.find((token) => token.kind === 'positional')
  return command?.value === 'tsc' || command?.value === 'exec' ? command.index + 1 : args.length
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, allowPositionals: true, options: OPTIONS })
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/, '.'))
  }
}
