// The loader's part in noticing a new augmentation, and what it shares with the plugin.
import { type Survey, type SurveyIndex, sharedResolver } from '@builder-macro/core'
import { NAME } from './name.ts'

/** A registered symbol, since the plugin may be the ES module and the loader is CommonJS. */
export const SURVEYS = Symbol.for('builder.macro.surveys')
/** The key in a module's `buildInfo`, which goes into the persistent cache. */
export const SURVEYS_NOTE = `${NAME}:surveys`

/** One for each compiler. */
export interface Surveys {
  /** The files whose modules rest on each survey. */
  readonly files: SurveyIndex
  /** Of the copy of the core that expands the modules, which has read the project already. */
  resolver: typeof sharedResolver
}

export interface SurveyLoaderContext {
  readonly resourcePath: string
  readonly _compilation?: { readonly [SURVEYS]?: Surveys }
  readonly _module?: { readonly buildInfo?: { [SURVEYS_NOTE]?: readonly Survey[] } }
}

/** Does nothing without the plugin, and so in Turbopack and in a thread. */
export function noteSurveys(context: SurveyLoaderContext, take: () => readonly (Survey | undefined)[]): void {
  const surveys = context._compilation?.[SURVEYS]
  if (!surveys) return
  const taken = take().filter((survey) => survey !== undefined)
  if (context._module?.buildInfo) context._module.buildInfo[SURVEYS_NOTE] = taken
  for (const survey of taken) surveys.files.add(context.resourcePath, survey)
  surveys.resolver = sharedResolver
}
