// A file that no answer drew on can still change one, by coming to hold an augmentation or a global.
import { createRequire } from 'node:module'
import { lazy, parseSource } from '@builder-macro/syntax'
import { ResolveError, type Survey, type SurveyScope } from '../contract.ts'
import { caught } from '../errors.ts'
import { remember } from '../memo.ts'
import { Locator } from './modules.ts'
import { openProgramFiles, type ProgramFiles, type ProgramIndexes } from './program-files.ts'
import { type Caches, openWorkspace, type Workspace } from './workspace.ts'

const crypto = lazy<typeof import('node:crypto')>(createRequire(import.meta.url), 'node:crypto')

/** By a file's text or a list of files, which stays one object while it holds. */
const digests = new WeakMap<object, string>()

function digestOf(text: string): string {
  return text && crypto().createHash('sha256').update(text).digest('base64').slice(0, 22)
}

/** `undefined` if a config is too broken to tell what it includes. */
export function takeSurvey(scope: SurveyScope, workspace: Workspace, files: ProgramFiles): Survey | undefined {
  const stamp = caught(() => stampOf(scope, workspace, files))
  return stamp instanceof ResolveError ? undefined : { ...scope, stamp }
}

function stampOf({ filename, extent, hasGlobals }: SurveyScope, workspace: Workspace, files: ProgramFiles): string {
  const shared = files.sharedDeclaringFiles(extent)
  const parts = [...(shared ?? files.declaringFiles(extent))].sort().map((path) => {
    const file = workspace.disk.read(path)
    return `${path}\0${file ? remember(digests, file, () => digestOf(file.text)) : ''}`
  })
  // Their texts are among the dependencies of whatever the checker has read.
  const globals = hasGlobals ? files.globalFiles() : undefined
  if (globals) parts.push(remember(digests, globals, () => digestOf(globals.join('\0'))))
  const owner = shared ? workspace.readableConfig()?.path : filename
  return [digestOf(parts.join('\0')), extent, hasGlobals, owner].join(' ')
}

/** With the file as it is on the disk. */
export function surveyDisk(
  scope: SurveyScope,
  caches: Caches,
  indexes: ProgramIndexes,
  build?: object,
): Survey | undefined {
  const code = caches.monitor.disk.read(scope.filename)?.text ?? ''
  // A survey looks at the file's text, and never at its tree.
  const workspace = openWorkspace({ ...parseSource('', scope.filename), code }, caches, { build })
  return takeSurvey(scope, workspace, openProgramFiles(workspace, new Locator(workspace), indexes))
}

export function createSurveyTest(caches: Caches, indexes: ProgramIndexes): (survey: Survey) => boolean {
  const verdicts = new Map<string, boolean>()
  return (survey) => remember(verdicts, survey.stamp, () => surveyDisk(survey, caches, indexes)?.stamp === survey.stamp)
}
