import type { PartialConfig, PluginItem, TransformOptions } from '@babel/core'
import type { CompilerOptions } from '@builder-macro/resolver'
import { findOptional } from './installed.ts'

export type Format = 'module' | 'commonjs'

/** Just enough, of what is installed, for Babel to run TypeScript and JSX as a tsconfig means them. */
export function babelOptionsFrom(compilerOptions: CompilerOptions, filename: string, format: Format) {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource, verbatimModuleSyntax } = compilerOptions
  const typescript = findOptional('@babel/preset-typescript', filename)
  const react = filename.endsWith('x') && findOptional('@babel/preset-react', filename)
  const commonjs = findOptional('@babel/plugin-transform-modules-commonjs', typescript ?? filename)
  const presets: PluginItem[] = []
  const plugins: PluginItem[] = commonjs && format === 'commonjs' ? [commonjs] : []

  if (typescript) {
    const pragmas = { jsxPragma: jsxFactory, jsxPragmaFrag: jsxFragmentFactory }
    presets.push([typescript, { ...pragmas, onlyRemoveTypeImports: verbatimModuleSyntax }])
  }
  if (react && jsx === 'react') {
    presets.push([react, { runtime: 'classic', pragma: jsxFactory, pragmaFrag: jsxFragmentFactory }])
  } else if (react) {
    presets.push([react, { runtime: 'automatic', importSource: jsxImportSource }])
  }
  return { presets, plugins }
}

/** Babel 8 has only this synchronous form, which the types of Babel 7 leave out. */
export function loadBabelConfig(babel: object, options: TransformOptions): Readonly<PartialConfig> | null {
  return (babel as { loadPartialConfigSync(options: TransformOptions): PartialConfig | null }).loadPartialConfigSync(
    options,
  )
}
