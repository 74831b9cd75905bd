import Module, { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { mentionsMacro } from '@builder-macro/core'
import { SCRIPT } from '@builder-macro/modules'
import { isTypeScriptFile, once } from '@builder-macro/syntax'
import {
  compileSource,
  isSourceFile,
  missedExpansion,
  NEEDS_COMPILING,
  readSource,
  type Source,
} from './node-source.ts'
import { substituteReads, withOriginals, withSubstitute } from './reads.ts'
import { nodeCanStrip } from './stripping.ts'
import { isFile, meaningsOf, RELATIVE_PATH } from './typescript-paths.ts'

interface LoadingModule {
  load(filename: string): unknown
  _compile(content: string, filename: string, format?: string): unknown
}

interface Resolving {
  _resolveFilename(request: string, parent: { filename?: string } | null | undefined, ...rest: unknown[]): string
}

/** Every CommonJS loader runs between `load` and `_compile`, so the order among other tools' hooks does not matter. */
export function hookRequire(): void {
  const prototype = Module.prototype as unknown as LoadingModule
  const { load, _compile: compile } = prototype
  const loading = new Map<LoadingModule, () => Source>()

  prototype.load = function (filename) {
    if (!isSourceFile(filename)) return withOriginals(() => load.call(this, filename))
    const source = once(() => readSource(filename))
    loading.set(this, source)
    try {
      const substitute = (path: string) => (path === filename ? source().expanded : undefined)
      return withSubstitute(substitute, () => load.call(this, filename))
    } finally {
      loading.delete(this)
    }
  }

  prototype._compile = function (content, filename, format) {
    substituteReads(undefined)
    const isOurs = (NEEDS_COMPILING.test(filename) || mentionsMacro(content)) && isSourceFile(filename)
    if (!isOurs) return compile.call(this, content, filename, format)
    const runnable = runnableFrom(content, format, loading.get(this)?.() ?? readSource(filename))
    return compile.call(this, runnable.code, filename, runnable.format)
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
  return meaningsOf(request).find((path) => isFile(resolve(dirname(importer), path))) ?? request
}

function runnableFrom(content: string, format: string | undefined, source: Source) {
  const { filename, original, expanded } = source
  const isCompiled = ![original, expanded].some((text) => text?.trimStart() === content.trimStart())
  if (isCompiled && !missedExpansion(source, content)) return { code: content, format }

  const compiledFormat = format?.startsWith('module') ? 'module' : 'commonjs'
  // Plain `typescript` means that Node will tell the format from the syntax, so either kind will do.
  const nodeStrips =
    format?.includes('typescript') && nodeCanStrip(source, format === 'typescript' ? 'module' : compiledFormat)
  if (!isCompiled && (nodeStrips || !NEEDS_COMPILING.test(filename))) return { code: expanded ?? content, format }
  return { code: compileSource(source, compiledFormat), format: format && compiledFormat }
}
