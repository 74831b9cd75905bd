import type { MacroOptions } from '@builder-macro/core'
import { createUnplugin, type UnpluginInstance } from 'unplugin'
import { setUpEsbuild } from './esbuild-hooks.ts'
import { rolldownHooks } from './rolldown-hooks.ts'
import { rollupHooks } from './rollup-watch.ts'
import { viteHooks } from './vite-hooks.ts'

const name = 'builder.macro'

export const unplugin: UnpluginInstance<MacroOptions, false> = createUnplugin((options, { framework }) => {
  switch (framework) {
    case 'vite':
      return { name, enforce: 'pre', ...viteHooks(options, () => unplugin.vite(options)) }
    case 'esbuild':
      return { name, esbuild: { setup: (build) => setUpEsbuild(build, options) } }
    case 'rollup':
      return { name, ...rollupHooks(options) }
    default:
      return { name, ...rolldownHooks(options) }
  }
})
