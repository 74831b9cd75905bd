import type { PluginItem, TransformOptions } from '@babel/core'
import { findOptional, loadOptional } from '@builder-macro/compilers'
import { isTypeScriptFile } from '@builder-macro/syntax'
import type { JestCompiler, JestOptions, Transformer } from './types.ts'

interface BabelJest {
  createTransformer(options: TransformOptions): Transformer
}

/** Jest brings babel-jest, but a strict package manager shows it only to the package that depends on it. */
const WAY_TO_BABEL_JEST = ['jest', 'jest-cli', 'jest-config', 'babel-jest']

export function babelCompiler(from: string): JestCompiler {
  const babelJestPath =
    findOptional('babel-jest', from) ?? WAY_TO_BABEL_JEST.reduce((path, id) => findOptional(id, path) ?? path, from)
  const babelJest = loadOptional<BabelJest>('babel-jest', babelJestPath)
  const babel = loadOptional<typeof import('@babel/core')>('@babel/core', babelJestPath)
  if (!babelJest || !babel) throw new Error('builder.macro/jest needs a compiler. Install @swc/core or babel-jest.')

  /** A project with a Babel configuration gets that alone. One without gets just enough to run TypeScript and JSX. */
  const optionsFor = (filename: string, { config, supportsStaticESM }: JestOptions): TransformOptions => {
    if (babel.loadPartialConfig({ filename, cwd: config.cwd, root: config.rootDir })?.hasFilesystemConfig() !== false) {
      return {}
    }
    const preset = findOptional('@babel/preset-typescript', filename)
    if (!preset && isTypeScriptFile(filename)) {
      throw new Error(`builder.macro/jest cannot compile ${filename}. Install @swc/core or @babel/preset-typescript.`)
    }
    const commonjs = findOptional('@babel/plugin-transform-modules-commonjs', preset ?? filename)
    const react = filename.endsWith('x') && findOptional('@babel/preset-react', filename)
    const presets: PluginItem[] = preset ? [preset] : []
    if (react) presets.push([react, { runtime: 'automatic' }])
    return { presets, plugins: commonjs && !supportsStaticESM ? [commonjs] : [] }
  }

  return {
    canInstrument: true,
    cacheKey(code, filename, jestOptions) {
      return babelJest.createTransformer(optionsFor(filename, jestOptions)).getCacheKey(code, filename, jestOptions)
    },
    compile({ code, map }, filename, jestOptions) {
      const options = { ...optionsFor(filename, jestOptions), inputSourceMap: map && { ...map, file: filename } }
      return babelJest.createTransformer(options).process(code, filename, jestOptions)
    },
  }
}
