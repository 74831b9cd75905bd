import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { createTsconfigReader, findUp, jscBeside, jscFrom, loadOptional, missingTarget } from '@builder-macro/compilers'
import { warnIfTooOld } from '@builder-macro/modules'
import type { Options } from '@swc/core'
import { type Transformer, type TransformerFactory, transformerByFile } from './transformer.ts'

type Swc = typeof import('@swc/core')

/** `@swc/jest`, or what it would do. A project with neither options nor a `.swcrc` gets its tsconfig's settings. */
export function swcTransformer(swc: Swc, options: Options, from: string): Transformer {
  warnIfTooOld('SWC', swc.version)
  const factory = loadOptional<TransformerFactory<Options>>('@swc/jest', from) ?? inPlaceOfSwcJest(swc)
  // `@swc/jest` writes to its options, and Jest compares configurations by their text.
  if (Object.keys(options).length > 0) return withSwcrcInKey(factory.createTransformer(structuredClone(options)))

  const compilerOptionsOf = createTsconfigReader()
  const optionsFor = (filename: string): Options =>
    findUp('.swcrc', filename) ? {} : { jsc: jscFrom(compilerOptionsOf(filename), filename) }
  return withSwcrcInKey(transformerByFile(factory, optionsFor))
}

/** SWC reads the `.swcrc` nearest to each file, where `@swc/jest` knows only the working directory's. */
function withSwcrcInKey(transformer: Transformer): Transformer {
  return {
    ...transformer,
    getCacheKey(code, filename, jestOptions) {
      const swcrc = findUp('.swcrc', filename)
      return [transformer.getCacheKey?.(code, filename, jestOptions), swcrc && readFileSync(swcrc, 'utf8')].join()
    },
  }
}

function inPlaceOfSwcJest(swc: Swc): TransformerFactory<Options> {
  return {
    createTransformer: (options = {}) => ({
      getCacheKey: () => JSON.stringify([swc.version, options]),
      process(code, filename, { supportsStaticESM }) {
        const swcrc = Object.keys(options).length === 0 && findUp('.swcrc', filename)
        const jsc = { ...(swcrc ? jscBeside(swcrc) : missingTarget(options)), ...options.jsc }
        if (jsc.baseUrl) jsc.baseUrl = resolve(jsc.baseUrl)
        // `hidden.jest` hoists `jest.mock` above the imports.
        const transform = { ...jsc.transform, hidden: { jest: true } }
        const module = { ...options.module, type: supportsStaticESM ? 'es6' : 'commonjs' } as Options['module']
        const sourceMaps = options.sourceMaps || 'inline'
        return swc.transformSync(code, { ...options, filename, sourceMaps, module, jsc: { ...jsc, transform } })
      },
    }),
  }
}
