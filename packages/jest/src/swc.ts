import { readFileSync } from 'node:fs'
import { findUp, swcOptionsFor } from '@builder-macro/compilers'
import { chainMaps } from '@builder-macro/modules'
import { getTsconfig } from 'get-tsconfig'
import type { JestCompiler, JestOptions } from './types.ts'

export function swcCompiler(swc: typeof import('@swc/core')): JestCompiler {
  const tsconfigs = new Map<string, unknown>()

  function optionsFor(filename: string, { supportsStaticESM }: JestOptions) {
    const compilerOptions = getTsconfig(filename, undefined, tsconfigs)?.config.compilerOptions ?? {}
    const options = swcOptionsFor(filename, supportsStaticESM ? 'module' : 'commonjs', compilerOptions)
    // `hidden.jest` hoists `jest.mock` above the imports.
    const transform = { ...options.jsc?.transform, hidden: { jest: true } }
    return { ...options, jsc: { ...options.jsc, transform } }
  }

  return {
    canInstrument: false,
    cacheKey(_code, filename, jestOptions) {
      const swcrc = findUp('.swcrc', filename)
      return JSON.stringify([swc.version, optionsFor(filename, jestOptions), swcrc && readFileSync(swcrc, 'utf8')])
    },
    compile({ code, map }, filename, jestOptions) {
      const output = swc.transformSync(code, optionsFor(filename, jestOptions))
      return { code: output.code, map: map && output.map ? chainMaps(output.map, map) : output.map }
    },
  }
}
