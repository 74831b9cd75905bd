import { createScopes, type Path, type SourceFile } from '@builder-macro/syntax'
import { propertiesOf, type Subject } from './answers/properties.ts'
import { Reading } from './answers/reading.ts'
import { signatureOf } from './answers/signature.ts'
import { type FileResolver, ResolveError, type ResolveOptions, type Resolver } from './contract.ts'
import { Decline, quote } from './errors.ts'
import { NO_ENV, textOf } from './fast/context.ts'
import { openFastPath } from './fast/index.ts'
import { createCaches, openWorkspace } from './files/workspace.ts'
import type { Type } from './model.ts'

export function createResolver(): Resolver {
  const files = createCaches()
  const syntax = { scopes: createScopes(), exports: new WeakMap(), scans: new WeakMap() }

  function open(file: SourceFile, options: ResolveOptions = {}): FileResolver {
    const workspace = openWorkspace(file, files)
    const fast = openFastPath(workspace, syntax)
    const subjectOf = (path: Path): Subject => ({
      home: workspace.home.filename,
      quoted: () => quote(textOf(fast, path)),
    })
    function readingOf(path: Path, fromSyntax: () => Type): Reading<Type> {
      fast.limits.startDefinition()
      return new Reading(fromSyntax, (why) => {
        throw new ResolveError('unresolved-type', why.reason, 'The checker is not wired up yet.', why.place)
      })
    }
    return {
      propertiesOf: (type) =>
        propertiesOf(
          readingOf(type, () => fast.typeOf(type, NO_ENV)),
          subjectOf(type),
        ),
      signatureOf: (callable) =>
        signatureOf(
          readingOf(callable, () => fast.typeOfValue(callable, NO_ENV)),
          subjectOf(callable),
          () => fast.implementationOf(callable),
        ),
      dependencies: workspace.dependencies,
    }
  }
  return { open }
}
