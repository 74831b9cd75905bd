import { isDeepStrictEqual } from 'node:util'
import { remember } from '@builder-macro/resolver'
import { parseIfSound } from './broken.ts'
import type { Step } from './contract.ts'
import { type ExportTable, exportTableOf } from './export-table.ts'
import { eagerImportsIn } from './scan.ts'

/** A module once every plugin or loader has had its turn. */
export interface BuiltModule {
  readonly code: string
  /** As its links said. */
  readonly isAsRead: boolean
}

/** Returns a test of whether a bundler has built a step's module as it was read. It serves one build. */
export function createExpectationTest(): (step: Step, built: BuiltModule) => boolean {
  const tables = new Map<string, ExportTable | undefined>()
  return ({ to, expects, importsOnly }, { code, isAsRead }) => {
    if (importsOnly && !eagerImportsIn(code, to.id)?.every(({ specifier }) => importsOnly.includes(specifier)))
      return false
    if (!expects) return true
    // Every builder has this text, and no mock of one does.
    if (expects.kind === 'definition') return isAsRead && code.includes('BuilderError')
    const table = remember(tables, code, () => {
      const file = parseIfSound(code, to.id)
      return file && exportTableOf(file, true)
    })
    const found = table?.named.get(expects.name)
    if (expects.kind === 're-export') return isDeepStrictEqual(found, expects.of)
    return !found && table?.stars.includes(expects.specifier) === true
  }
}
