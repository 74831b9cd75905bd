// A file that no answer drew on can still change one, by coming to hold an augmentation or a global.
import { createRequire } from 'node:module'
import { lazy } from '@builder-macro/syntax'
import { ResolveError, type Survey, type SurveyScope } from './contract.ts'
import { caught } from './errors.ts'
import type { FastPath } from './fast/index.ts'
import { isInPackage } from './files/paths.ts'
import type { Workspace } from './files/workspace.ts'
import { remember } from './memo.ts'

const crypto = lazy<typeof import('node:crypto')>(createRequire(import.meta.url), 'node:crypto')

/** By a list, which stays one object while it holds. */
const digests = new WeakMap<readonly string[], string>()
const editables = new WeakMap<readonly string[], readonly string[]>()

function digestOf(list: readonly string[], textOf = (item: string) => item): string {
  if (list.length === 0) return ''
  return remember(digests, list, () => {
    const text = list.map(textOf).sort().join('\0')
    return crypto().createHash('sha256').update(text).digest('base64').slice(0, 22)
  })
}

/** The same list each time, as what is known of it goes by the object. */
function editableAmong(files: readonly string[]): readonly string[] {
  return remember(editables, files, () =>
    files.some(isInPackage) ? files.filter((path) => !isInPackage(path)) : files,
  )
}

/** `undefined` if a config is too broken to tell what it includes. */
export function takeSurvey(scope: SurveyScope, workspace: Workspace, fast: FastPath): Survey | undefined {
  const stamp = caught(() => stampOf(scope, workspace, fast))
  return stamp instanceof ResolveError ? undefined : { ...scope, stamp }
}

/** Of the project's own files, only what their blocks add counts. An answer that has read one depends on its text. */
function stampOf(scope: SurveyScope, workspace: Workspace, { programFiles, concerns }: FastPath): string {
  const { filename, extent, hasGlobals } = scope
  const shared = programFiles.sharedDeclaringFiles(extent)
  const declaring = shared ?? programFiles.declaringFiles(extent)
  const withInstalledText = (path: string) =>
    isInPackage(path) ? `${path}\0${workspace.monitor.disk.read(path)?.text}` : path
  return [
    digestOf(declaring, withInstalledText),
    digestOf(concerns.summaryOf(editableAmong(declaring))),
    hasGlobals && digestOf(programFiles.globalFiles()),
    extent,
    shared ? workspace.readableConfig()?.path : filename,
  ].join(' ')
}

export function createSurveyTest(surveyDisk: (scope: SurveyScope) => Survey | undefined): (survey: Survey) => boolean {
  const verdicts = new Map<string, boolean>()
  return (survey) => remember(verdicts, survey.stamp, () => surveyDisk(survey)?.stamp === survey.stamp)
}
