import type { Ledger, Survey } from '../contract.ts'
import { remember } from '../memo.ts'
import { type Monitor, Observations } from './observations.ts'

/** Results are indexed by what they rest on, so that finding the stale ones costs nothing for the others. */
export function createLedger(monitor: Monitor, createTest: () => (survey: Survey) => boolean): Ledger {
  const observations = new Observations(monitor)
  const readers = new Map<string, Set<string>>()
  const surveyed = new Map<string, { readonly survey: Survey; readonly keys: Set<string> }>()

  return {
    add(key, grounds) {
      const survey = grounds.survey()
      for (const [path, seen] of grounds.files() ?? []) {
        observations.expect(path, seen)
        remember(readers, path, () => new Set()).add(key)
      }
      if (survey) remember(surveyed, survey.stamp, () => ({ survey, keys: new Set<string>() })).keys.add(key)
    },
    takeStale() {
      const stale = new Set<string>()
      monitor.journal.expire()
      for (const path of observations.takeChanges(() => readers.keys())) {
        for (const key of readers.get(path) ?? []) stale.add(key)
        readers.delete(path)
      }
      const holds = createTest()
      for (const [stamp, { survey, keys }] of surveyed) {
        if (holds(survey)) continue
        for (const key of keys) stale.add(key)
        surveyed.delete(stamp)
      }
      return stale
    },
  }
}
