import type { Function as FunctionNode, Node } from '@babel/types'
import { once, type Path } from '@builder-macro/syntax'
import { isUnreadable } from '../errors.ts'
import { Locator } from '../files/modules.ts'
import { openProgramFiles, type ProgramFiles, type ProgramIndexes } from '../files/program-files.ts'
import type { Workspace } from '../files/workspace.ts'
import { type Context, NO_ENV } from './context.ts'
import { Limits } from './limits.ts'
import { Augmentations } from './names/augmentations.ts'
import { type BarrelIndex, Barrels } from './names/barrels.ts'
import { ExportSearch } from './names/exports.ts'
import { createLoader, type Loader } from './names/loader.ts'
import { type ExportCaches, ModuleReader } from './names/module-reader.ts'
import { NameResolver } from './names/names.ts'
import { settingsOf } from './settings.ts'
import { evaluateType } from './types/evaluate.ts'
import { Expressions } from './values/expressions.ts'

/** What the fast path keeps from one expansion to the next. */
export interface SyntaxCaches extends ExportCaches {
  readonly programs: ProgramIndexes
  readonly barrels: WeakMap<Node, BarrelIndex>
}

export interface FastPath extends Context, Pick<Loader, 'rootOf'> {
  readonly programFiles: ProgramFiles
  /** The function that an expression holds at run time, whatever its type says, if syntax shows it. */
  implementationOf(expression: Path): Path<FunctionNode> | undefined
}

/** Reads types from syntax. What it cannot prove, it declines. */
export function openFastPath(workspace: Workspace, caches: SyntaxCaches): FastPath {
  const limits = new Limits()
  const locator = new Locator(workspace)
  const programFiles = openProgramFiles(workspace, locator, caches.programs)
  const loader = createLoader(workspace, locator, programFiles, limits)
  const reader = new ModuleReader(loader, caches)
  const scout = once(() => {
    const unrecorded = { ...workspace, dependOn() {}, absent: new Set<string>() }
    return new ModuleReader(createLoader(unrecorded, locator, programFiles, new Limits()), caches)
  })
  const barrels = new Barrels(caches.barrels, reader, scout)
  const namesWith = (onFound: (declaration: Path, name: string) => void) =>
    new NameResolver(caches.scopes, reader, new ExportSearch(reader, barrels, onFound), workspace.home.program)
  const augmentations = new Augmentations({ workspace, locator, loader, programFiles, names: namesWith(() => {}) })
  const assertNotAugmented = (declaration: Path, name: string) => augmentations.assertNone(declaration, name)
  const names = namesWith(assertNotAugmented)

  const context: FastPath = {
    limits,
    programFiles,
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
