import type { MacroOptions } from '@builder-macro/core'
import type { Compiler } from 'webpack'
import type { WebpackPlugin } from './types.ts'
import { setUpProject } from './webpack-project.ts'
import { setUpWebpack, type WebpackCompiler } from './webpack-rule.ts'
import { setUpSurveys } from './webpack-surveys.ts'

/** For webpack and Rspack. */
export function webpackPlugin(options: MacroOptions): WebpackPlugin {
  return {
    apply(compiler: WebpackCompiler) {
      setUpWebpack(compiler, options)
      if (!compiler.webpack) return
      // First, since the project then judges the modules as they are to stay.
      setUpSurveys(compiler as Compiler)
      if (options.inline === 'project') setUpProject(compiler as Compiler, options)
    },
  }
}
