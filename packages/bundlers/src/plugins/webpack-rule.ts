import { createRequire } from 'node:module'
import type { MacroOptions } from '@builder-macro/core'
import { COMPONENT, NODE_MODULES, SCRIPT } from '@builder-macro/modules'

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
