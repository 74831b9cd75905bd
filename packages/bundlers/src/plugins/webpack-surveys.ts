// A new augmentation is in a file that no module depends on yet, so webpack and Rspack would keep the old builders.
import { promisify } from 'node:util'
import { createSurveyIndex, type Survey, sharedResolver } from '@builder-macro/core'
import type { Compilation, Compiler, Module, NormalModule } from 'webpack'
import { SURVEYS, SURVEYS_NOTE, type Surveys } from './loader-surveys.ts'
import { NAME } from './name.ts'

const surveysOf = (module: Module): readonly Survey[] => module.buildInfo?.[SURVEYS_NOTE] ?? []

export function setUpSurveys(compiler: Compiler): void {
  const surveys: Surveys = { files: createSurveyIndex(), resolver: sharedResolver }
  const keepsModules = () =>
    Boolean(compiler.watchMode || compiler.options.cache || (compiler.options.experiments as { cache?: unknown }).cache)
  let looksAtModules = true

  compiler.hooks.compilation.tap(NAME, (compilation) => {
    if (keepsModules()) Object.assign(compilation, { [SURVEYS]: surveys })
  })
  compiler.hooks.finishMake.tapPromise(NAME, async (compilation) => {
    if (keepsModules() && looksAtModules) await rebuildStale(compilation, surveys)
  })
  if (!('rspackVersion' in compiler.webpack)) return

  // Only Rspack's first build takes modules from the disk. After that it is told of files, which every version allows.
  compiler.hooks.watchRun.tap(NAME, () => {
    const modified = compiler.modifiedFiles as Set<string> | undefined
    if (!modified || looksAtModules) return
    for (const file of surveys.files.takeStale(surveys.resolver().createSurveyTest())) modified.add(file)
  })
  compiler.hooks.done.tap(NAME, () => {
    looksAtModules = false
  })
}

async function rebuildStale(compilation: Compilation, surveys: Surveys): Promise<void> {
  const holds = surveys.resolver().createSurveyTest()
  const stale: Module[] = []
  // Only to forget them: the modules' own notes tell which are stale.
  surveys.files.takeStale(holds)
  for (const module of compilation.modules) {
    const noted = surveysOf(module)
    if (!noted.every(holds)) stale.push(module)
    else for (const survey of noted) surveys.files.add((module as NormalModule).resource.replace(/\?.*/, ''), survey)
  }
  const rebuild = promisify(compilation.rebuildModule.bind(compilation))
  await Promise.all(stale.map((module) => rebuild(module)))
}
