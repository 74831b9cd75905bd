import { existsSync } from 'node:fs'
import Module, { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { type MacroOptions, mentionsMacro } from '@builder-macro/core'
import { isBuiltDependency, SCRIPT } from '@builder-macro/modules'
import { isTypeScriptFile } from '@builder-macro/syntax'
import { NEEDS_COMPILING, readSource } from './node-source.ts'
import { meaningsOf, RELATIVE_PATH } from './typescript-paths.ts'

interface CompilingModule {
  _compile(content: string, filename: string, format?: string): unknown
}

interface Resolving {
  _resolveFilename(request: string, parent: { filename?: string } | null | undefined, ...rest: unknown[]): string
}

/** Hooks `_compile`, which every CommonJS loader ends in, so the order among other tools' hooks does not matter. */
export function hookRequire(options: MacroOptions): void {
  const prototype = Module.prototype as unknown as CompilingModule
  const compile = prototype._compile
  prototype._compile = function (content, filename, format) {
    return compile.call(this, runnable(content, filename, format, options), filename, format)
  }

  const loader = Module as unknown as Resolving
  const resolveFilename = loader._resolveFilename
  loader._resolveFilename = function (request, parent, ...rest) {
    return resolveFilename.call(this, meantBy(request, parent?.filename), parent, ...rest)
  }

  // Lets `require('./user')` find `user.ts`.
  const { extensions } = createRequire(import.meta.url)
  for (const extension of ['.ts', '.tsx', '.cts']) extensions[extension] ??= extensions['.js']
}

function meantBy(request: string, importer: string | undefined): string {
  if (!importer || !isTypeScriptFile(importer) || !RELATIVE_PATH.test(request) || !SCRIPT.test(request)) return request
  return meaningsOf(request).find((path) => existsSync(resolve(dirname(importer), path))) ?? request
}

function runnable(content: string, filename: string, format: string | undefined, options: MacroOptions): string {
  const needsCompiling = NEEDS_COMPILING.test(filename) && !format?.includes('typescript')
  if (!needsCompiling && !mentionsMacro(content)) return content
  if (!SCRIPT.test(filename) || isBuiltDependency(filename) || !existsSync(filename)) return content

  const source = readSource(filename, options)
  const compiledByAnother = content.trimStart() !== source.original.trimStart()
  if (!source.usesMacro && (compiledByAnother || !needsCompiling)) return content
  if (needsCompiling || compiledByAnother) return source.compiled(format === 'module' ? 'module' : 'commonjs')
  return source.expanded()
}
