import type { Ledger, Survey } from '../contract.ts'
import { remember } from '../memo.ts'
import { type Monitor, Observations } from './observations.ts'
import { createSurveyIndex } from './survey-index.ts'

/** Results are indexed by what they rest on, so that finding the stale ones costs nothing for the others. */
export function createLedger(monitor: Monitor, createTest: () => (survey: Survey) => boolean): Ledger {
  const observations = new Observations(monitor)
  const readers = new Map<string, Set<string>>()
  const surveyed = createSurveyIndex()

  return {
    add(key, grounds) {
      const survey = grounds.survey()
      for (const [path, seen] of grounds.files() ?? []) {
        observations.expect(path, seen)
        remember(readers, path, () => new Set()).add(key)
      }
      if (survey) surveyed.add(key, survey)
    },
    takeStale() {
      const stale = new Set<string>()
      monitor.journal.expire()
      for (const path of observations.takeChanges(() => readers.keys())) {
        for (const key of readers.get(path) ?? []) stale.add(key)
        readers.delete(path)
      }
      for (const key of surveyed.takeStale(createTest())) stale.add(key)
      return stale
    },
  }
}
