// A new augmentation is in a file that no module depends on yet, so webpack and Rspack would keep the old builders.
import { promisify } from 'node:util'
import { type Survey, sharedResolver } from '@builder-macro/core'
import type { Compiler, Module } from 'webpack'
import { SURVEYS, SURVEYS_NOTE, type Surveys } from './loader-surveys.ts'
import { NAME } from './name.ts'

const surveysOf = (module: Module): readonly Survey[] => module.buildInfo?.[SURVEYS_NOTE] ?? []

export function setUpSurveys(compiler: Compiler): void {
  const surveys: Surveys = { known: new Map(), resolver: sharedResolver }
  const keepsModules = () =>
    Boolean(compiler.watchMode || compiler.options.cache || (compiler.options.experiments as { cache?: unknown }).cache)
  // Going through Rspack's modules is slow, and only its first build takes any from the disk.
  const isRspack = 'rspackVersion' in compiler.webpack
  let knowsAll = false

  compiler.hooks.compilation.tap(NAME, (compilation) => {
    if (keepsModules()) Object.assign(compilation, { [SURVEYS]: surveys })
  })
  compiler.hooks.finishMake.tapPromise(NAME, async (compilation) => {
    if (!keepsModules()) return
    const { known } = surveys
    const holds = surveys.resolver().createSurveyTest()
    if (knowsAll && [...known.values()].every(holds)) return
    const modules = [...compilation.modules]
    const stale = modules.filter((module) => !surveysOf(module).every(holds))
    const rebuild = promisify(compilation.rebuildModule.bind(compilation))
    await Promise.all(stale.map((module) => rebuild(module)))
    if (!isRspack || compilation.compiler !== compiler) return
    known.clear()
    for (const survey of modules.flatMap(surveysOf)) known.set(survey.stamp, survey)
    knowsAll = true
  })
}
