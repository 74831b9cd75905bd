import type { Ledger, ProgramHistory, Survey } from '../contract.ts'
import { remember } from '../memo.ts'
import { type Monitor, Observations } from './observations.ts'
import { createSurveyIndex } from './survey-index.ts'

/** The keys of the results that rest on each file. */
class Readers extends Map<string, Set<string>> {
  add(path: string, key: string): void {
    remember(this, path, () => new Set<string>()).add(key)
  }

  take(paths: Iterable<string>, stale: Set<string>): void {
    for (const path of paths) {
      for (const key of this.get(path) ?? []) stale.add(key)
      this.delete(path)
    }
  }
}

/** Results are indexed by what they rest on, so that finding the stale ones costs nothing for the others. */
export function createLedger(monitor: Monitor, createTest: () => (survey: Survey) => boolean): Ledger {
  const observations = new Observations(monitor)
  const readers = new Readers()
  const surveyed = createSurveyIndex()
  const programs = new Map<ProgramHistory, { readonly readers: Readers; editsTaken: number }>()

  return {
    add(key, grounds) {
      const program = grounds.program()
      // A program ends at any change that a survey could find.
      const survey = program ? undefined : grounds.survey()
      if (survey) surveyed.add(key, survey)
      for (const [path, seen] of grounds.files()) {
        observations.expect(path, seen)
        readers.add(path, key)
      }
      if (!program) return
      const known = remember(programs, program.history, () => ({ readers: new Readers(), editsTaken: 0 }))
      for (const path of program.files) known.readers.add(path, key)
    },
    takeStale() {
      const stale = new Set<string>()
      monitor.journal.expire()
      readers.take(
        observations.takeChanges(() => readers.keys()),
        stale,
      )
      for (const key of surveyed.takeStale(createTest())) stale.add(key)
      for (const [history, known] of programs) {
        const edits = history.edits()
        known.readers.take(edits?.slice(known.editsTaken) ?? known.readers.keys(), stale)
        if (edits) known.editsTaken = edits.length
        else programs.delete(history)
      }
      return stale
    },
  }
}
