import type { Function as FunctionNode } from '@babel/types'
import type { Path } from '@builder-macro/syntax'
import { ResolveError } from '../contract.ts'
import { Decline } from '../errors.ts'
import type { TextFile } from '../files/disk.ts'
import { Locator } from '../files/modules.ts'
import type { Workspace } from '../files/workspace.ts'
import { type Context, NO_ENV } from './context.ts'
import { Limits } from './limits.ts'
import { Augmentations, type Scan } from './names/augmentations.ts'
import { type ExportCaches, ExportSearch } from './names/exports.ts'
import { createLoader, type Loader } from './names/loader.ts'
import { NameResolver } from './names/names.ts'
import { evaluateType } from './types/evaluate.ts'
import { Expressions } from './values/expressions.ts'

/** Facts about one text or one tree, which no other file can change. */
export interface SyntaxCaches extends ExportCaches {
  readonly scans: WeakMap<TextFile, Scan>
}

export interface FastPath extends Context, Pick<Loader, 'rootOf'> {
  /** The function that an expression holds at run time, whatever its type says, if syntax shows it. */
  implementationOf(expression: Path): Path<FunctionNode> | undefined
}

/** Reads types from syntax. What it cannot prove, it declines. */
export function openFastPath(workspace: Workspace, caches: SyntaxCaches): FastPath {
  const limits = new Limits()
  const locator = new Locator(workspace)
  const loader = createLoader(workspace, locator, limits)
  const augmentations = new Augmentations(workspace, locator, loader, caches.scans)
  const assertNotAugmented = (declaration: Path, name: string) => augmentations.assertNone(declaration, name)
  const exports = new ExportSearch(loader, caches, assertNotAugmented)
  const names = new NameResolver(caches.scopes, loader, exports, workspace.home.program)

  const context: FastPath = {
    limits,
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
        if (error instanceof Decline || error instanceof ResolveError) return undefined
        throw error
      }
    },
  }
  const typed = new Expressions(context, false)
  const erased = new Expressions(context, true)
  return context
}
