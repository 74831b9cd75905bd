import { spawnSync } from 'node:child_process'
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { COMPONENT, SCRIPT } from '@builder-macro/modules'
import ignore, { type Ignore } from 'ignore'
import { UsageError } from './exit.ts'

const DECLARATIONS = /\.d\.[cm]?ts$/

/** The files that were named, and the source files under the directories that were. Absolute and sorted. */
export function sourceFilesIn(paths: readonly string[]): string[] {
  const files = paths.flatMap((path) => {
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats) throw new UsageError(`${path} does not exist.`)
    return stats.isDirectory() ? filesUnder(resolve(path)).filter(isSource) : [resolve(path)]
  })
  return [...new Set(files)].sort()
}

function isSource(file: string): boolean {
  const hasSourceName = (SCRIPT.test(file) && !DECLARATIONS.test(file)) || COMPONENT.test(file)
  return hasSourceName && statSync(file, { throwIfNoEntry: false })?.isFile() === true
}

function filesUnder(directory: string): string[] {
  return listedByGit(directory) ?? walk(directory, inheritedRules(directory))
}

/** Git knows best what it ignores. It has no answer outside a repository, nor for a directory that it ignores whole. */
function listedByGit(directory: string): string[] | undefined {
  const git = (...args: string[]) => spawnSync('git', args, { cwd: directory, encoding: 'utf8', maxBuffer: Infinity })
  const listing = git('ls-files', '-z', '--cached', '--others', '--exclude-standard', '--exclude=node_modules')
  if (listing.status !== 0 || (!listing.stdout && git('check-ignore', '-q', '.').status === 0)) return undefined
  return listing.stdout
    .split('\0')
    .filter((name) => name && !name.split('/').includes('node_modules'))
    .map((name) => resolve(directory, name))
    .flatMap((path) => (isNestedRepository(path) && path !== directory ? filesUnder(path) : [path]))
}

function isNestedRepository(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isDirectory() === true && existsSync(join(path, '.git'))
}

interface Rules {
  readonly directory: string
  readonly patterns: Ignore
}

function rulesOf(directory: string): Rules[] {
  const file = join(directory, '.gitignore')
  return existsSync(file)
    ? [{ directory, patterns: ignore({ ignorecase: false }).add(readFileSync(file, 'utf8')) }]
    : []
}

/** The rules of the directories above, up to the working directory, unless they ignore this one whole. */
function inheritedRules(directory: string): Rules[] {
  const parent = dirname(directory)
  if (parent === directory || relative('', parent).startsWith('..')) return []
  const rules = [...inheritedRules(parent), ...rulesOf(parent)]
  return isIgnored(directory, true, rules) ? [] : rules
}

function walk(directory: string, inherited: readonly Rules[]): string[] {
  const rules = [...inherited, ...rulesOf(directory)]
  return readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    const path = join(directory, entry.name)
    if (entry.name === 'node_modules' || entry.name === '.git' || isIgnored(path, entry.isDirectory(), rules)) return []
    return entry.isDirectory() ? walk(path, rules) : [path]
  })
}

/** The deepest `.gitignore` that has a say decides. */
function isIgnored(path: string, isDirectory: boolean, rules: readonly Rules[]): boolean {
  for (const { directory, patterns } of rules.toReversed()) {
    const name = relative(directory, path).replaceAll(sep, '/')
    const { ignored, unignored } = patterns.test(isDirectory ? `${name}/` : name)
    if (ignored || unignored) return ignored
  }
  return false
}
