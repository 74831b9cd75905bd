import type { TransformOptions } from '@babel/core'
import {
  babelOptionsFrom,
  createTsconfigReader,
  findOptional,
  loadBabelConfig,
  loadOptional,
} from '@builder-macro/compilers'
import { isTypeScriptFile } from '@builder-macro/syntax'
import { type JestOptions, type Transformer, type TransformerFactory, transformerByFile } from './transformer.ts'

/** Jest brings babel-jest, but a strict package manager shows it only to the package that depends on it. */
const WAY_TO_BABEL_JEST = ['jest', 'jest-cli', 'jest-config', 'babel-jest']

/** babel-jest, and the Babel and the Istanbul that it uses. */
export function loadJestsBabel(from: string) {
  const path =
    findOptional('babel-jest', from) ?? WAY_TO_BABEL_JEST.reduce((path, id) => findOptional(id, path) ?? path, from)
  const babelJest = loadOptional<TransformerFactory<TransformOptions>>('babel-jest', path)
  const babel = loadOptional<typeof import('@babel/core')>('@babel/core', path)
  const istanbul = findOptional('babel-plugin-istanbul', path)
  return babelJest && babel && istanbul ? { babelJest, babel, istanbul } : undefined
}

/** babel-jest. A project with neither options nor a Babel configuration gets enough to run TypeScript and JSX. */
export function babelTransformer(options: TransformOptions, from: string): Transformer {
  const tools = loadJestsBabel(from)
  if (!tools) throw new Error('builder.macro/jest needs a compiler. Install @swc/core or babel-jest.')
  const { babel, babelJest } = tools
  if (Object.keys(options).length > 0) return babelJest.createTransformer(options)

  const compilerOptionsOf = createTsconfigReader()
  function optionsFor(filename: string, { config, supportsStaticESM }: JestOptions): TransformOptions {
    const found = loadBabelConfig(babel, { filename, cwd: config.cwd, root: config.rootDir })
    if (found?.hasFilesystemConfig() !== false) return {}
    if (isTypeScriptFile(filename) && !findOptional('@babel/preset-typescript', filename)) {
      const fix = "Install @swc/core or @babel/preset-typescript. For ts-jest, pass `compiler: 'ts-jest'`."
      throw new Error(`builder.macro/jest cannot compile ${filename}. ${fix}`)
    }
    return babelOptionsFrom(compilerOptionsOf(filename), filename, supportsStaticESM ? 'module' : 'commonjs')
  }
  return { canInstrument: true, ...transformerByFile(babelJest, optionsFor) }
}
