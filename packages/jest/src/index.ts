import { createHash } from 'node:crypto'
import { resolve } from 'node:path'
import { compileAndCheck, loadOptional, versionOf } from '@builder-macro/compilers'
import type { MacroOptions } from '@builder-macro/core'
import { expandModule, mappedThrough, printerForRun, warnIfTooOld, withoutInlineMap } from '@builder-macro/modules'
import { babelTransformer } from './babel.ts'
import { expandWithCounters } from './coverage.ts'
import { isTsJest, namedTransformer } from './named.ts'
import { swcTransformer } from './swc.ts'
import type { JestOptions, Transformer } from './transformer.ts'

interface Options extends MacroOptions {
  /**
   * What compiles the expanded code: `'swc'`, `'babel'`, or the name or path of any Jest transformer.
   * The default is SWC if it is installed, else Babel.
   */
  readonly compiler?: 'swc' | 'babel' | 'ts-jest' | (string & {}) | undefined
  /** Every other option is that transformer's. */
  readonly [option: string]: unknown
}

function createTransformer({ compiler, inline, checker, ...theirs }: Options = {}): Transformer {
  const from = resolve('package.json')
  warnIfTooOld('Jest', versionOf('jest', from))
  const options = { inline, checker }
  const transformer = chooseTransformer(compiler, theirs, from)
  const printOnce = printerForRun()
  const forTransformer = (jestOptions: JestOptions): JestOptions => ({ ...jestOptions, transformerConfig: theirs })

  return {
    canInstrument: transformer.canInstrument,
    // The key holds the expansion itself, so it changes exactly when an imported type changes the builder.
    getCacheKey(code, filename, jestOptions) {
      const expansion = expandModule({ code, filename }, options)
      // Here, since Jest asks for the key even if its cache is warm.
      printOnce(expansion?.warnings)
      const { configString, instrument, supportsStaticESM } = jestOptions
      const theirKey = transformer.getCacheKey?.(code, filename, forTransformer(jestOptions))
      const inputs = [code, filename, expansion?.code, configString, instrument, supportsStaticESM, theirKey]
      return createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 32)
    },
    process(code, filename, jestOptions) {
      const compile = (text: string) => transformer.process(text, filename, forTransformer(jestOptions))
      const expansion = expandModule({ code, filename }, options)
      if (!expansion) {
        const output = compile(code)
        // Jest's coverage ignores a map that is a string.
        return typeof output.map === 'string' ? mappedThrough(output) : output
      }
      const place = { cwd: jestOptions.config.cwd, from }
      const expanded = (jestOptions.instrument && expandWithCounters(code, filename, options, place)) || expansion
      if (isTsJest(transformer)) return compileAndCheck(code, expanded, compile)
      return mappedThrough(compile(withoutInlineMap(expanded.code).code), expanded.map)
    },
  }
}

function chooseTransformer(compiler: Options['compiler'], options: object, from: string): Transformer {
  if (compiler === 'babel') return babelTransformer(options, from)
  if (compiler !== undefined && compiler !== 'swc') return namedTransformer(compiler, options, from)
  const swc = loadOptional<typeof import('@swc/core')>('@swc/core', from)
  if (swc) return swcTransformer(swc, options, from)
  if (compiler === 'swc') throw new Error('builder.macro/jest: compiler is "swc", but @swc/core is not installed.')
  return babelTransformer(options, from)
}

/** A Jest transformer that expands the macro, then hands the file to `@swc/jest`, babel-jest or another. */
export default { createTransformer }
