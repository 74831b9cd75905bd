import { resolve } from 'node:path'
import type { Expression, TSType } from '@babel/types'
import { createScopes, once, type Path, parseSource, type SourceFile } from '@builder-macro/syntax'
import { alternativesOfType } from './answers/alternatives.ts'
import { keysOf, propertyTypeOf, type Query } from './answers/properties.ts'
import { signatureOf } from './answers/signature.ts'
import { Tiered } from './answers/tiered.ts'
import {
  type Constant,
  type FileResolver,
  type Grounds,
  type Property,
  ResolveError,
  type ResolveOptions,
  type Resolver,
  type Survey,
  type SurveyScope,
} from './contract.ts'
import { dataOfType, NotData } from './data.ts'
import { caught, Decline, quote } from './errors.ts'
import { type ExactPath, openExactPath } from './exact/index.ts'
import { INSTALL } from './exact/load.ts'
import { Programs } from './exact/programs.ts'
import { NO_ENV, placeOf, textOf } from './fast/context.ts'
import { type FastPath, openFastPath } from './fast/index.ts'
import { withNullsAsConfigured } from './fast/types/union.ts'
import { Constants } from './fast/values/constants.ts'
import { createLedger } from './files/ledger.ts'
import { Locator } from './files/modules.ts'
import { isInPackage } from './files/paths.ts'
import { openProjectDisk } from './files/project-disk.ts'
import { createCaches, openWorkspace, type Workspace } from './files/workspace.ts'
import type { Type } from './model.ts'
import { createSurveyTest, takeSurvey } from './survey.ts'

function needsTypeScript(query: Query, why: Decline): ResolveError {
  return new ResolveError(
    'unresolved-type',
    `${query.quoted()} cannot be read from syntax alone: ${why.reason}.`,
    `If the code is right, install TypeScript 5.9 or later, whose checker then reads it: \`${INSTALL}\`.`,
    why.place,
  )
}

export function createResolver(): Resolver {
  const fileCaches = createCaches()
  const syntaxCaches = {
    exports: new WeakMap(),
    barrels: new WeakMap(),
    programs: { lasting: new WeakMap(), ofBuilds: new WeakMap() },
  }
  const importedScopes = new WeakMap()
  const programs = new Programs()

  function openSyntax(file: SourceFile, options: ResolveOptions): { workspace: Workspace; fast: FastPath } {
    const workspace = openWorkspace(file, fileCaches, options)
    // Not this file's own: a long-lived table would carry each expanded file's tree into the old generation.
    const scopes = createScopes({ tables: importedScopes, except: file.program })
    return { workspace, fast: openFastPath(workspace, { ...syntaxCaches, scopes }) }
  }

  function surveyDisk(scope: SurveyScope, build?: object): Survey | undefined {
    const code = fileCaches.monitor.disk.read(scope.filename)?.text ?? ''
    // A survey looks at this file's text, and takes every tree from the disk.
    const { workspace, fast } = openSyntax({ ...parseSource('', scope.filename), code }, { build })
    return takeSurvey(scope, workspace, fast)
  }

  function open(file: SourceFile, options: ResolveOptions = {}): FileResolver {
    const { workspace, fast } = openSyntax(file, options)
    let hasAskedChecker = false
    let openedChecker: ExactPath | undefined
    const exact = once(() => {
      hasAskedChecker = true
      const typescript = workspace.typescript()
      openedChecker = typescript && openExactPath(workspace, typescript, programs, fast)
      return openedChecker
    })

    function queryOf(path: Path): Query {
      return { home: workspace.home.filename, quoted: () => quote(textOf(fast, path)) }
    }

    function exactPath(query: Query, why: Decline): ExactPath {
      const opened = exact()
      if (!opened) throw needsTypeScript(query, why)
      return opened
    }

    function read(query: Query, fromSyntax: () => Type, fromChecker: (path: ExactPath) => Type): Tiered<Type> {
      fast.limits.startDefinition()
      const skip = () => {
        throw new Decline("the setting `checker: 'always'` rules that out")
      }
      return new Tiered(options.checker === 'always' ? skip : fromSyntax, (why) => fromChecker(exactPath(query, why)))
    }

    /** Syntax goes first whatever the setting: no augmentation changes a constant, and syntax tells more of a fault. */
    function constantOf(expression: Path<Expression>): Constant {
      fast.limits.startDefinition()
      const query = queryOf(expression)
      const refuse = (problem: string): never => {
        throw new NotData(`${query.quoted()} ${problem}`, placeOf(fast, expression))
      }
      const data = new Tiered(
        () => new Constants(fast, query.home).dataOf(expression),
        (why) => dataOfType(exactPath(query, why).typeOfValue(expression), query.home, refuse),
      )
      try {
        return data.ask((value) => ({ kind: 'data', value }))
      } catch (error) {
        if (error instanceof NotData) return { kind: 'not-data', reason: error.reason, place: error.place }
        throw error
      }
    }

    function alternativesOf(type: Path<TSType>): Property[][] {
      const query = queryOf(type)
      const resolved = read(
        query,
        () => withNullsAsConfigured(fast.typeOf(type, NO_ENV), fast.settings),
        (checker) => checker.typeOf(type),
      )
      return alternativesOfType(resolved, query)
    }

    function typeOfValue(expression: Path<Expression>): Tiered<Type> {
      return read(
        queryOf(expression),
        () => fast.typeOfValue(expression, NO_ENV),
        (checker) => checker.typeOfValue(expression),
      )
    }

    const grounds: Grounds = {
      files: workspace.seenFiles,
      program: () => openedChecker?.grounds(),
      survey() {
        const extent = hasAskedChecker ? 'program' : fast.programFiles.searched()
        const { filename } = workspace.home
        return extent && takeSurvey({ filename, extent, hasGlobals: hasAskedChecker }, workspace, fast)
      },
    }

    return {
      alternativesOf,
      constantOf,
      signatureOf(callable, key) {
        const [query, resolved] = [queryOf(callable), typeOfValue(callable)]
        if (key === undefined) return signatureOf(resolved, query, () => fast.implementationOf(callable))
        const property = resolved.part((owner) => propertyTypeOf(owner, key))
        return signatureOf(property, query, () => undefined)
      },
      keysOf(expression) {
        const keys = caught(() => typeOfValue(expression).ask(keysOf))
        return keys instanceof ResolveError ? undefined : keys
      },
      projectFileOf(specifier, syntax) {
        const { filename } = new Locator(workspace).locate(specifier, workspace.home.filename, syntax)
        return filename && !isInPackage(filename) ? resolve(filename) : undefined
      },
      dependencies: workspace.dependencies,
      absentFiles: () => [...workspace.absent].map((path) => resolve(path)),
      grounds,
    }
  }

  const createTest = () => createSurveyTest(surveyDisk)
  return {
    open,
    openDisk: () => openProjectDisk(fileCaches),
    survey: (scope) => surveyDisk(scope, {}),
    createSurveyTest: createTest,
    createLedger: () => createLedger(fileCaches.monitor, createTest),
  }
}
