import { resolve } from 'node:path'
import { createScopes, once, type Path, type SourceFile } from '@builder-macro/syntax'
import { propertiesOf, type Subject } from './answers/properties.ts'
import { Reading } from './answers/reading.ts'
import { signatureOf } from './answers/signature.ts'
import { type FileResolver, ResolveError, type ResolveOptions, type Resolver } from './contract.ts'
import { Decline, quote } from './errors.ts'
import { type ExactPath, openExactPath } from './exact/index.ts'
import { INSTALL } from './exact/load.ts'
import { Programs } from './exact/programs.ts'
import { NO_ENV, textOf } from './fast/context.ts'
import { openFastPath } from './fast/index.ts'
import { withNullsAsConfigured } from './fast/types/union.ts'
import { createCaches, openWorkspace } from './files/workspace.ts'
import type { Type } from './model.ts'

function needsTypeScript(subject: Subject, why: Decline): ResolveError {
  return new ResolveError(
    'unresolved-type',
    `${subject.quoted()} cannot be read from syntax alone: ${why.reason}.`,
    `If the code is right, install TypeScript 5.9 or later, whose checker then reads it: \`${INSTALL}\`.`,
    why.place,
  )
}

export function createResolver(): Resolver {
  const fileCaches = createCaches()
  const syntaxCaches = { exports: new WeakMap(), links: new WeakMap() }
  const programs = new Programs()

  function open(file: SourceFile, options: ResolveOptions = {}): FileResolver {
    const workspace = openWorkspace(file, fileCaches)
    // Scopes are not shared: a long-lived table would carry each expanded file's tree into the old generation.
    const fast = openFastPath(workspace, { ...syntaxCaches, scopes: createScopes() })
    const exact = once(() => {
      const typescript = workspace.typescript()
      return typescript && openExactPath(workspace, typescript, programs, fast)
    })

    function subjectOf(path: Path): Subject {
      return { home: workspace.home.filename, quoted: () => quote(textOf(fast, path)) }
    }

    function read(subject: Subject, fromSyntax: () => Type, fromChecker: (path: ExactPath) => Type): Reading<Type> {
      fast.limits.startDefinition()
      const skip = () => {
        throw new Decline("the setting `checker: 'always'` rules that out")
      }
      return new Reading(options.checker === 'always' ? skip : fromSyntax, (why) => {
        const opened = exact()
        if (!opened) throw needsTypeScript(subject, why)
        return fromChecker(opened)
      })
    }

    return {
      propertiesOf(type) {
        const subject = subjectOf(type)
        const reading = read(
          subject,
          () => withNullsAsConfigured(fast.typeOf(type, NO_ENV), fast.settings),
          (checker) => checker.typeOf(type),
        )
        return propertiesOf(reading, subject)
      },
      signatureOf(callable) {
        const subject = subjectOf(callable)
        const reading = read(
          subject,
          () => fast.typeOfValue(callable, NO_ENV),
          (checker) => checker.typeOfValue(callable),
        )
        return signatureOf(reading, subject, () => fast.implementationOf(callable))
      },
      dependencies: workspace.dependencies,
      absentFiles: () => [...workspace.absent].map((path) => resolve(path)),
    }
  }

  return { open }
}
