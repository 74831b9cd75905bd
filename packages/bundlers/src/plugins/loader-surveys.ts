// The loader's part in noticing a new augmentation, and what it shares with the plugin.
import { type Survey, sharedResolver } from '@builder-macro/core'
import { NAME } from './name.ts'

/** A registered symbol, since the plugin may be the ES module and the loader is CommonJS. */
export const SURVEYS = Symbol.for('builder.macro.surveys')
/** The key in a module's `buildInfo`, which goes into the persistent cache. */
export const SURVEYS_NOTE = `${NAME}:surveys`

/** One for each compiler. */
export interface Surveys {
  /** By their stamps, all that the compiler's modules may rest on. */
  readonly known: Map<string, Survey>
  /** Of the copy of the core that expands the modules, which has read the project already. */
  resolver: typeof sharedResolver
}

export interface SurveyLoaderContext {
  readonly _compilation?: { readonly [SURVEYS]?: Surveys }
  readonly _module?: { readonly buildInfo?: { [SURVEYS_NOTE]?: readonly Survey[] } }
}

/** Does nothing without the plugin, and so in Turbopack and in a thread. */
export function noteSurveys(context: SurveyLoaderContext, take: () => readonly (Survey | undefined)[]): void {
  const surveys = context._compilation?.[SURVEYS]
  const buildInfo = surveys && context._module?.buildInfo
  if (!buildInfo) return
  const taken = take().filter((survey) => survey !== undefined)
  buildInfo[SURVEYS_NOTE] = taken
  for (const survey of taken) surveys.known.set(survey.stamp, survey)
  surveys.resolver = sharedResolver
}
