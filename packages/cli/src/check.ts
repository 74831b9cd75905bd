import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import {
  createProject,
  type MacroOptions,
  type MissingParams,
  type Project,
  type ProjectHost,
} from '@builder-macro/core'
import { checkModule, isBuiltDependency, outside, resolutionOf } from '@builder-macro/modules'
import { decodeSource } from '@builder-macro/syntax'
import { ExitCode, isSystemError } from './exit.ts'
import { sourceFilesIn } from './files.ts'
import { writeInsertions } from './fix.ts'
import { createProgress } from './progress.ts'

interface CheckOptions extends MacroOptions {
  readonly fix: boolean
}

interface Finding {
  readonly kind: 'error' | 'warning' | 'fixed' | 'failure'
  readonly text: string
}

/** No bundler is there to ask, so an import means what it does to the types. */
const AS_TSC_RESOLVES: ProjectHost = {
  isOneOff: true,
  async resolve(specifier, importer, _, disk) {
    const filename = disk.locate(specifier, importer)
    if (!filename) return outside(specifier)
    // A script of the project may have declarations beside it.
    const script = filename.replace(/\.d\.([cm]?)ts$/, '.$1js')
    return resolutionOf(!isBuiltDependency(script) && disk.read(script) !== undefined ? script : filename)
  },
}

export async function checkCommand(paths: readonly string[], options: CheckOptions): Promise<ExitCode> {
  const project = createProject(AS_TSC_RESOLVES, options)
  const files = sourceFilesIn(paths)
  const progress = createProgress(process.stderr, files.length)
  const counts = { error: 0, warning: 0, fixed: 0, failure: 0 }
  // A broken imported file is met once by each of its importers.
  const reported = new Set<string>()

  for (const file of files) {
    progress.advance(relative('', file))
    for await (const { kind, text } of findingsIn(file, project, options)) {
      if (reported.has(text)) continue
      reported.add(text)
      counts[kind]++
      progress.clear()
      console.log(`${text}\n`)
    }
  }
  progress.clear()

  const totals = [counted(counts.error + counts.failure, 'error'), counted(counts.warning, 'warning')]
  if (options.fix) totals.push(`${counts.fixed} fixed`)
  console.log(`Checked ${counted(files.length, 'file')}: ${totals.join(', ')}.`)
  if (counts.failure > 0) return ExitCode.couldNotRun
  return counts.error > 0 ? ExitCode.buildErrors : ExitCode.ok
}

async function* findingsIn(file: string, project: Project, { fix, ...options }: CheckOptions): AsyncGenerator<Finding> {
  try {
    const bytes = readFileSync(file)
    const text = decodeSource(bytes)
    const links = await project.link(text, file)
    if (!links) return
    const { errors, warnings, missingParams } = checkModule({ code: text, filename: file, links }, options)
    for (const error of errors) yield { kind: 'error', text: error.message }
    for (const warning of warnings) yield { kind: 'warning', text: warning.message }
    if (fix && missingParams.length > 0) writeInsertions(file, bytes, missingParams)
    for (const missing of missingParams) yield aboutParams(file, missing, fix)
  } catch (error) {
    if (!isSystemError(error)) throw error
    yield { kind: 'failure', text: `${relative('', file)}: ${error.message}` }
  }
}

function aboutParams(file: string, { line, column, names }: MissingParams, fixed: boolean): Finding {
  const place = `${relative('', file)}:${line}:${column}`
  const params = `params: [${names.map((name) => `'${name}'`).join(', ')}]`
  if (fixed) return { kind: 'fixed', text: `${place}: added \`${params}\`.` }
  return { kind: 'warning', text: `${place}: warning: tsc needs \`${params}\` here. \`check --fix\` adds it.` }
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
