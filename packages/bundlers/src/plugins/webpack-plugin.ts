import type { MacroOptions } from '@builder-macro/core'
import type { Compiler } from 'webpack'
import type { WebpackPlugin } from './types.ts'
import { setUpProject } from './webpack-project.ts'
import { setUpWebpack, type WebpackCompiler } from './webpack-rule.ts'

/** For webpack and Rspack. It only adds a loader, so unplugin has nothing to do here; and that crashes an old Rspack. */
export function webpackPlugin(options: MacroOptions): WebpackPlugin {
  return {
    apply(compiler: WebpackCompiler) {
      setUpWebpack(compiler, options)
      if (options.inline === 'project' && compiler.webpack) setUpProject(compiler as Compiler, options)
    },
  }
}
