import type { BuilderMacro } from './builder-macro.ts'
import type { DefineBuilderMacro } from './define-builder.ts'

export type { Builder, Start, UnionStart } from './builder.ts'
export type { TypeStart } from './define-builder.ts'
export type { Definition, Of } from './definition.ts'
export type { BuilderError, Missing, Rule } from './errors.ts'
export type { Recursive } from './nested.ts'
export type { BuilderOf, Complete } from './states.ts'

function notExpanded(name: string): Error {
  return new Error(
    [
      `${name}() was called at run time, so builder.macro did not expand this file. Turn it on in the tool that compiles the file:`,
      "  Babel:      add 'babel-plugin-macros' or 'builder.macro/babel' to `plugins`",
      "  SWC:        import `transform` from 'builder.macro/swc' in place of '@swc/core'",
      '  swc, nest:  put `builder-macro exec` before the command',
      '  tsc:        run `builder-macro tsc` in its place',
      "  a bundler:  add its plugin, such as 'builder.macro/vite' (also /rollup, /rolldown, /esbuild, /webpack, /rspack, /bun, /next)",
      "  Jest:       set `transform` to 'builder.macro/jest'",
      '  Node:       run `node --import builder.macro/register`',
      'The recipe for each tool, Playwright and ts-node too, is in node_modules/builder.macro/docs/setup.md.',
    ].join('\n'),
  )
}

/**
 * Makes a builder for a function or a class, and returns its start function.
 *
 * @example
 * const greet = builder(({ name, level = 0 }: { name: string; level?: number }) => name + level)
 * greet().name('Ada').call()
 */
export const builder: BuilderMacro = () => {
  throw notExpanded('builder')
}

/**
 * Makes a builder for plain objects of the type `T`, and returns its start function. Options go in `.with({ ... })`.
 *
 * @example
 * const user = defineBuilder<User>()
 * user().name('Ada').admin(true).build()
 */
export const defineBuilder: DefineBuilderMacro = () => {
  throw notExpanded('defineBuilder')
}

export default builder
