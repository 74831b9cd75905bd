import type { Function as FunctionNode } from '@babel/types'
import type { Path } from '@builder-macro/syntax'
import { isUnreadable } from '../errors.ts'
import { Locator } from '../files/modules.ts'
import { openProgramFiles, type ProgramFiles, type ProgramIndexes } from '../files/program-files.ts'
import type { Workspace } from '../files/workspace.ts'
import { type Context, NO_ENV } from './context.ts'
import { Limits } from './limits.ts'
import { Augmentations } from './names/augmentations.ts'
import { SharedConcerns } from './names/concerns.ts'
import type { Loader } from './names/loader.ts'
import { type NameCaches, openLookups } from './names/lookups.ts'
import { settingsOf } from './settings.ts'
import { evaluateType } from './types/evaluate.ts'
import { Expressions } from './values/expressions.ts'

/** What the fast path keeps from one expansion to the next. */
export interface SyntaxCaches extends NameCaches {
  readonly programs: ProgramIndexes
}

export interface FastPath extends Context, Pick<Loader, 'rootOf'> {
  readonly programFiles: ProgramFiles
  readonly concerns: SharedConcerns
  /** The function that an expression holds at run time, whatever its type says, if syntax shows it. */
  implementationOf(expression: Path): Path<FunctionNode> | undefined
}

/** Reads types from syntax. What it cannot prove, it declines. */
export function openFastPath(workspace: Workspace, caches: SyntaxCaches): FastPath {
  const limits = new Limits()
  const locator = new Locator(workspace)
  const programFiles = openProgramFiles(workspace, locator, caches.programs)
  const lookups = openLookups({ workspace, locator, programFiles }, caches, limits)
  const { loader, namesWith } = lookups
  const concerns = new SharedConcerns(workspace, programFiles, caches)
  const augmentations = new Augmentations(lookups, concerns)
  const assertNotAugmented = (declaration: Path, name: string) => augmentations.assertNone(declaration, name)
  const names = namesWith(assertNotAugmented)

  const context: FastPath = {
    limits,
    programFiles,
    concerns,
    settings: settingsOf(workspace),
    declared: new Map(),
    fileOf: loader.fileOf,
    rootOf: loader.rootOf,
    assertNotAugmented,
    resolve: (name, meaning) => names.resolve(name, meaning),
    siblings: (path, name, meaning) => caches.scopes.lookup(path, name, meaning)?.declarations ?? [],
    typeOf: (type, env) => limits.nested(() => evaluateType(context, type, env)),
    typeOfValue: (expression, env) => typed.typeOf(expression, env),
    implementationOf(expression) {
      try {
        const type = erased.typeOf(expression, NO_ENV)
        const structure = type.kind === 'shape' ? type.structure() : undefined
        return (structure?.constructs.at(-1) ?? structure?.calls.at(-1))?.implementation?.()
      } catch (error) {
        // The type has answered already. Only the defaults are out of sight.
        if (isUnreadable(error)) return undefined
        throw error
      }
    },
  }
  const typed = new Expressions(context, false)
  const erased = new Expressions(context, true)
  return context
}
