import { createRequire } from 'node:module'
import { join } from 'node:path'
import { versionOf } from '@builder-macro/compilers'
import type { MacroOptions } from '@builder-macro/core'
import { COMPONENT, NODE_MODULES, SCRIPT, warnIfTooOld } from '@builder-macro/modules'

/** `builder.macro/loader` with its options, as plain JSON: Turbopack, thread-loader and the file caches need that. */
export function loaderUse({ inline = true, checker = 'auto' }: MacroOptions) {
  return { loader: createRequire(import.meta.url).resolve('builder.macro/loader'), options: { inline, checker } }
}

/** Runs the loader before whatever strips the types. */
export function webpackRule(options: MacroOptions) {
  return {
    enforce: 'pre' as const,
    test: [SCRIPT, COMPONENT],
    exclude: { and: [NODE_MODULES, /\.[cm]?jsx?$/] },
    use: [loaderUse(options)],
  }
}

export interface WebpackCompiler {
  readonly context: string
  /** webpack 4 has none. */
  readonly webpack?: { readonly version?: string; readonly rspackVersion?: string }
  readonly options: { module: { rules: unknown[] } }
}

export function setUpWebpack(compiler: WebpackCompiler, options: MacroOptions): void {
  const { version = versionOf('webpack', join(compiler.context, 'package.json')), rspackVersion } =
    compiler.webpack ?? {}
  if (rspackVersion) warnIfTooOld('Rspack', rspackVersion)
  else warnIfTooOld('webpack', version)
  // Loaders run from the last rule to the first.
  compiler.options.module.rules.push(webpackRule(options))
}
