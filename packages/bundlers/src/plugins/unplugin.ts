import type { MacroOptions } from '@builder-macro/core'
import { createUnplugin, type UnpluginInstance } from 'unplugin'
import type { Compiler } from 'webpack'
import { setUpEsbuild } from './esbuild-hooks.ts'
import { rolldownHooks } from './rolldown-hooks.ts'
import { rollupHooks } from './rollup-watch.ts'
import { viteHooks } from './vite-hooks.ts'
import { setUpProject } from './webpack-project.ts'
import { setUpWebpack, type WebpackCompiler } from './webpack-rule.ts'

const name = 'builder.macro'

export const unplugin: UnpluginInstance<MacroOptions, false> = createUnplugin((options, { framework }) => {
  const addRule = (compiler: WebpackCompiler) => {
    setUpWebpack(compiler, options)
    if (options.inline === 'project' && compiler.webpack) setUpProject(compiler as Compiler, options)
  }
  switch (framework) {
    case 'vite':
      return { name, enforce: 'pre', ...viteHooks(options, () => unplugin.vite(options)) }
    case 'esbuild':
      return { name, esbuild: { setup: (build) => setUpEsbuild(build, options) } }
    case 'webpack':
    case 'rspack':
      return { name, webpack: addRule, rspack: addRule }
    case 'rollup':
      return { name, ...rollupHooks(options) }
    default:
      return { name, ...rolldownHooks(options) }
  }
})
