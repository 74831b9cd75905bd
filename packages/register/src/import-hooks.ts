import { existsSync } from 'node:fs'
import type { LoadHook, ResolveHook } from 'node:module'
import { fileURLToPath } from 'node:url'
import { isBuiltDependency, optionsFromEnvironment, SCRIPT } from '@builder-macro/modules'
import { isTypeScriptFile } from '@builder-macro/syntax'
import { formatOf } from './format.ts'
import { NEEDS_COMPILING, readSource } from './node-source.ts'
import { meaningsOf, RELATIVE_PATH } from './typescript-paths.ts'

// Neither hook looks at the next one's answer, so they serve both Node's synchronous and its asynchronous chain.

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  const { parentURL } = context
  if (
    !parentURL?.startsWith('file:') ||
    !RELATIVE_PATH.test(specifier) ||
    !isTypeScriptFile(fileURLToPath(parentURL))
  ) {
    return nextResolve(specifier, context)
  }
  return nextResolve(
    meaningsOf(specifier).find((candidate) => existsSync(new URL(candidate, parentURL))) ?? specifier,
    context,
  )
}

export const load: LoadHook = (url, context, nextLoad) => {
  const filename = url.startsWith('file:') ? fileURLToPath(url) : ''
  const isOurs = SCRIPT.test(filename) && !isBuiltDependency(filename) && existsSync(filename)
  // Whatever is required passes through the other hook.
  if (!isOurs || context.conditions?.includes('require')) return nextLoad(url, context)

  const source = readSource(filename, optionsFromEnvironment())
  const needsCompiling = NEEDS_COMPILING.test(filename)
  const nodeStripsTypes = /\.[cm]?ts$/.test(filename) && Boolean(Reflect.get(process.features, 'typescript'))
  // A format means that Node, or another hook such as tsx, knows what to do with the file.
  const isUnclaimed = needsCompiling && !nodeStripsTypes && !context.format
  if (!source.usesMacro && !isUnclaimed) return nextLoad(url, context)

  if (formatOf(filename, context.format, source.original) === 'commonjs') {
    return { format: 'commonjs', shortCircuit: true }
  }
  if (!needsCompiling) return { format: 'module', source: source.expanded(), shortCircuit: true }
  if (nodeStripsTypes && context.format !== 'module') {
    return { format: 'module-typescript', source: source.expanded(), shortCircuit: true }
  }
  return { format: 'module', source: source.compiled('module'), shortCircuit: true }
}
