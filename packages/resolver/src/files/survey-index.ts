import type { Survey } from '../contract.ts'
import { remember } from '../memo.ts'

/** Which results rest on which survey. Many share one, so each survey is tested once for all of them. */
export interface SurveyIndex {
  add(key: string, survey: Survey): void
  /** Forgets the surveys that no longer hold, and gives the keys that rested on them. */
  takeStale(holds: (survey: Survey) => boolean): string[]
}

export function createSurveyIndex(): SurveyIndex {
  const byStamp = new Map<string, { readonly survey: Survey; readonly keys: Set<string> }>()
  return {
    add(key, survey) {
      remember(byStamp, survey.stamp, () => ({ survey, keys: new Set<string>() })).keys.add(key)
    },
    takeStale(holds) {
      const stale = [...byStamp.values()].filter(({ survey }) => !holds(survey))
      for (const { survey } of stale) byStamp.delete(survey.stamp)
      return stale.flatMap(({ keys }) => [...keys])
    },
  }
}
