// What one build of a watcher hands on to the next, so that an edit has only the modules that it bears on read again.
import type { Grounds } from '@builder-macro/resolver'
import { once } from '@builder-macro/syntax'
import { sharedResolver } from '../open.ts'

/** By name, the answers that a text alone decides. They are plain data, and so keep no tree alive. */
export type Facts = Map<string, unknown>

interface Source {
  readonly filename: string
  readonly code: string
}

/** Something that was read from a module and from the files of its types. */
interface Reading {
  /** Absent if the module's text alone decides it. */
  readonly grounds: Grounds | undefined
  readonly hasFailed?: boolean
}

/** One of these serves one set of options. */
export interface ProjectMemory {
  /** Call as a build starts. It forgets what an edit may have changed. */
  refresh(): void
  factsOf(module: Source): Facts
  /** The same object for as long as it holds. */
  reading<T extends Reading>(module: Source, position: number, read: () => T): T
}

/** The checker's answers would keep its whole program alive, and it may be opened after the reading, for another. */
function mayLast(reading: Reading | undefined): boolean {
  return reading !== undefined && !reading.hasFailed && !reading.grounds?.program()
}

export function createProjectMemory(): ProjectMemory {
  const facts = new Map<string, { readonly code: string; readonly facts: Facts }>()
  const readings = new Map<string, { readonly code: string; readonly reading: Reading }>()
  const ledger = once(() => sharedResolver().createLedger())
  let unjudged: string[] = []

  return {
    refresh() {
      for (const key of unjudged) if (!mayLast(readings.get(key)?.reading)) readings.delete(key)
      unjudged = []
      if (readings.size > 0) for (const key of ledger().takeStale()) readings.delete(key)
    },
    factsOf({ filename, code }) {
      const known = facts.get(filename)
      if (known?.code === code) return known.facts
      const fresh: Facts = new Map()
      facts.set(filename, { code, facts: fresh })
      return fresh
    },
    reading<T extends Reading>({ filename, code }: Source, position: number, read: () => T): T {
      const key = `${position} ${filename}`
      const known = readings.get(key)
      if (known?.code === code) return known.reading as T
      const reading = read()
      readings.set(key, { code, reading })
      unjudged.push(key)
      if (reading.grounds && mayLast(reading)) ledger().add(key, reading.grounds)
      return reading
    },
  }
}
