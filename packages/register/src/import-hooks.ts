import type { LoadFnOutput, LoadHook, ModuleFormat, ResolveHook } from 'node:module'
import { fileURLToPath } from 'node:url'
import { isTypeScriptFile } from '@builder-macro/syntax'
import { formatOf } from './format.ts'
import {
  compileSource,
  isSourceFile,
  missedExpansion,
  NEEDS_COMPILING,
  readSource,
  type Source,
} from './node-source.ts'
import { withSubstitute } from './reads.ts'
import { isStrippable, nodeCanStrip } from './stripping.ts'
import { isFile, meaningsOf, RELATIVE_PATH } from './typescript-paths.ts'

// Both hooks serve Node's synchronous chain and its asynchronous one.

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  const { parentURL } = context
  const isFromTypeScript = parentURL?.startsWith('file:') && isTypeScriptFile(fileURLToPath(parentURL))
  if (!isFromTypeScript || !RELATIVE_PATH.test(specifier)) return nextResolve(specifier, context)
  const meant = meaningsOf(specifier).find((candidate) => isFile(new URL(candidate, parentURL)))
  return nextResolve(meant ?? specifier, context)
}

/** `hasTsNode` tells whether ts-node waits among the `require` hooks. */
export function createLoadHook(hasTsNode: () => boolean): LoadHook {
  return (url, context, nextLoad) => {
    const filename = filenameOf(url)
    // Whatever is required passes through the other hook.
    if (!isSourceFile(filename) || context.conditions?.includes('require')) return nextLoad(url, context)

    const source = readSource(filename)
    const { expanded } = source
    if (!expanded && !NEEDS_COMPILING.test(filename)) return nextLoad(url, context)
    // A format means that Node, or another hook such as tsx, knows what to do with the file.
    const isClaimed = context.format && !context.format.includes('typescript')
    if (!expanded && isClaimed) return nextLoad(url, context)
    if (formatOf(source, context.format, hasTsNode()) === 'commonjs') return { format: 'commonjs', shortCircuit: true }

    const substitute = (path: string) => (path === filename ? expanded : undefined)
    // Node's own loader takes the source from the context, if it is there.
    const offer = { ...context, ...(expanded && { source: expanded }) }
    // Or it would warn that it had to work this out.
    if (isStrippable(filename) && !isClaimed) offer.format = 'module-typescript' as ModuleFormat
    return settle(
      () => withSubstitute(substitute, () => nextLoad(url, offer)),
      (loaded) => (isRunnable(loaded, source) ? loaded : loadAlone(source)),
      (error) => {
        if ((error as NodeJS.ErrnoException)?.code !== 'ERR_UNKNOWN_FILE_EXTENSION') throw error
        return loadAlone(source)
      },
    )
  }
}

export function filenameOf(url: string): string {
  return url.startsWith('file:') ? fileURLToPath(url) : ''
}

function isRunnable({ format, source: output }: LoadFnOutput, source: Source): boolean {
  if (format?.includes('typescript') && !nodeCanStrip(source, 'module')) return false
  if (!format || !source.expansion) return Boolean(format)
  return !missedExpansion(source, typeof output === 'string' ? output : new TextDecoder().decode(output))
}

/** Without the help of other hooks. */
function loadAlone(source: Source): LoadFnOutput {
  const { filename, expanded, original } = source
  const text = expanded ?? original
  if (!NEEDS_COMPILING.test(filename)) return { format: 'module', source: text, shortCircuit: true }
  if (nodeCanStrip(source, 'module')) return { format: 'module-typescript', source: text, shortCircuit: true }
  return { format: 'module', source: compileSource(source, 'module'), shortCircuit: true }
}

/** As `then`, but at once for a result that is no promise. */
function settle<T>(start: () => T | Promise<T>, onValue: (value: T) => T, onError: (error: unknown) => T) {
  let result: T | Promise<T>
  try {
    result = start()
  } catch (error) {
    return onError(error)
  }
  return result instanceof Promise ? result.then(onValue, onError) : onValue(result)
}
