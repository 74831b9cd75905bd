// A new augmentation is in a file that no module depends on yet, so the dev server would not ask for any again.
import { BuildError, type Survey, sharedResolver } from '@builder-macro/core'
import { type Expander, expandModule } from '@builder-macro/modules'

export interface SurveyedModules {
  readonly expand: Expander
  /** Expands again each one whose survey no longer holds. */
  revisit(): Revisited[]
}

interface Revisited {
  readonly id: string
  readonly files: readonly string[]
  /** Otherwise it needs no hot update. */
  readonly hasChanged: boolean
}

interface Served {
  readonly survey: Survey
  readonly files: readonly string[]
  readonly repeat: () => unknown
  /** Absent after an error. */
  code?: string | undefined
}

export function surveyModules(): SurveyedModules {
  const served = new Map<string, Served>()

  const expand: Expander = (id, module, options, watch) => {
    served.delete(id)
    const expansion = expandModule(module, options, (files, hasFailed, grounds) => {
      watch?.(files, hasFailed)
      const survey = grounds.survey()
      if (survey) served.set(id, { survey, files, repeat: expand.bind(undefined, id, module, options) })
    })
    const entry = served.get(id)
    if (entry) entry.code = expansion?.code
    return expansion
  }

  function revisit(id: string, before: Served): Revisited {
    try {
      before.repeat()
    } catch (error) {
      // The server reports it when it asks for the module.
      if (!(error instanceof BuildError)) throw error
    }
    const now = served.get(id)
    return { id, files: (now ?? before).files, hasChanged: now?.code !== before.code }
  }

  return {
    expand,
    revisit() {
      if (served.size === 0) return []
      const holds = sharedResolver().createSurveyTest()
      return [...served].flatMap(([id, each]) => (holds(each.survey) ? [] : revisit(id, each)))
    },
  }
}
