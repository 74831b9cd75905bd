import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { inject, onTestFinished } from 'vitest'
import { attempt, run, start } from './shell.ts'

export const repository = join(import.meta.dirname, '../../..')
export const sandbox = inject('sandbox')
export const hostModules = join(sandbox, 'hosts/node_modules')
/** Put it first on PATH to run Node 22. */
export const node22Directory = join(sandbox, 'babel-8/node_modules/node/bin')

/** Of a package among the current hosts. */
export function versionOf(name: string): string {
  return JSON.parse(readFileSync(join(hostModules, name, 'package.json'), 'utf8')).version
}

export type Files = Record<string, string | Buffer>
export type Project = ReturnType<typeof createProject>

interface ProjectOptions {
  /** A folder of the repository to start from. */
  from?: string
  /** The folder of the sandbox whose packages the project sees. */
  beside?: 'hosts' | 'babel-8' | 'typescript-7' | 'older' | 'between' | 'too-old' | '.'
  /** Gives the project builder.macro and these hosts, and no others. */
  only?: string[]
}

/** A user's project. Its path has a space in it. */
export function createProject(files: Files = {}, { from, only, beside = only ? '.' : 'hosts' }: ProjectOptions = {}) {
  const directory = mkdtempSync(join(sandbox, beside, 'a project-'))
  const path = (name: string) => join(directory, name)
  const read = (name: string) => readFileSync(path(name), 'utf8')
  const write = (more: Files) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true })
      writeFileSync(path(name), content)
    }
  }

  write({ 'package.json': '{ "private": true }' })
  if (from) cpSync(join(repository, from), directory, { recursive: true, filter: isSource })
  if (only) provideOnly(only, path('node_modules'))
  write(files)

  // `npx` is the user's way to say this, at a third of a second for each call.
  const prelude = `PATH="${join(sandbox, beside, 'node_modules/.bin')}:$PATH"; npx() { "$@"; }\n`
  return {
    directory,
    path,
    read,
    write,
    edit(name: string, old: string, replacement: string) {
      if (!read(name).includes(old)) throw new Error(`${name} does not contain ${old}`)
      write({ [name]: read(name).replace(old, () => replacement) })
    },
    /** As many editors save: to a new file, which then takes the old one's name. */
    replace(name: string, content: string) {
      write({ [`${name}.new`]: content })
      renameSync(path(`${name}.new`), path(name))
    },
    run: (script: string, env?: Record<string, string>) => run(prelude + script, directory, env),
    attempt: (script: string, env?: Record<string, string>) => attempt(prelude + script, directory, env),
    /** Runs a command until the test ends, and returns a function that gives its output so far. */
    background(command: string) {
      const { output, stop } = start(prelude + command, directory)
      onTestFinished(stop)
      return output
    },
  }
}

function isSource(path: string) {
  return !['node_modules', 'dist', '.next'].includes(basename(path))
}

/** builder.macro is a copy, so it finds only what is linked beside it. */
function provideOnly(hosts: string[], modules: string) {
  cpSync(join(hostModules, 'builder.macro'), join(modules, 'builder.macro'), { recursive: true })
  const { dependencies } = JSON.parse(readFileSync(join(modules, 'builder.macro/package.json'), 'utf8'))
  for (const name of new Set([...Object.keys(dependencies), ...hosts])) {
    mkdirSync(dirname(join(modules, name)), { recursive: true })
    symlinkSync(join(hostModules, name), join(modules, name))
  }
}
