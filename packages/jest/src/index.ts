import { createHash } from 'node:crypto'
import { resolve } from 'node:path'
import { loadOptional } from '@builder-macro/compilers'
import type { MacroOptions } from '@builder-macro/core'
import { expandModule, printerForRun } from '@builder-macro/modules'
import { babelCompiler } from './babel.ts'
import { swcCompiler } from './swc.ts'
import type { JestCompiler, Transformer } from './types.ts'

interface Options extends MacroOptions {
  /** What compiles the expanded code. The default is SWC if it is installed, else Babel. */
  readonly compiler?: 'swc' | 'babel' | undefined
}

function createTransformer({ compiler: wanted, ...options }: Options = {}): Transformer {
  const compiler = chooseCompiler(wanted)
  const printOnce = printerForRun()
  function expanded(code: string, filename: string) {
    const expansion = expandModule({ code, filename }, options)
    printOnce(expansion?.warnings)
    return expansion ?? { code }
  }
  return {
    canInstrument: compiler.canInstrument,
    // The key holds the expansion itself, so it changes exactly when an imported type changes the builder.
    getCacheKey(code, filename, jestOptions) {
      const { configString, instrument, supportsStaticESM } = jestOptions
      const inputs = [code, filename, expanded(code, filename).code, configString, instrument, supportsStaticESM]
      const hash = createHash('sha256').update(JSON.stringify(inputs))
      return hash
        .update(compiler.cacheKey(code, filename, jestOptions))
        .digest('hex')
        .slice(0, 32)
    },
    process: (code, filename, jestOptions) => compiler.compile(expanded(code, filename), filename, jestOptions),
  }
}

function chooseCompiler(wanted: Options['compiler']): JestCompiler {
  if (wanted !== undefined && wanted !== 'swc' && wanted !== 'babel') {
    throw new Error(`builder.macro/jest: compiler must be "swc" or "babel", but is ${JSON.stringify(wanted)}.`)
  }
  const project = resolve('package.json')
  const swc = wanted === 'babel' ? undefined : loadOptional<typeof import('@swc/core')>('@swc/core', project)
  if (swc) return swcCompiler(swc)
  if (wanted === 'swc') throw new Error('builder.macro/jest: compiler is "swc", but @swc/core is not installed.')
  return babelCompiler(project)
}

/** A Jest transformer that expands the macro, then compiles with SWC or Babel. */
export default { createTransformer }
