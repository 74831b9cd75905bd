import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import type { MacroOptions } from '@builder-macro/core'
import { decodeSource } from '@builder-macro/syntax'
import { expandModule } from './expand-module.ts'
import { isBuiltDependency, SCRIPT } from './files.ts'
import type { SetupPlugin } from './plugins/types.ts'
import { withInlineMap } from './source-maps.ts'

interface Loaded {
  contents: string
  loader: string
}

interface BunBuild {
  /** Only `Bun.build` has one. */
  config?: object
  onLoad(filter: { filter: RegExp }, load: (file: { path: string; loader?: string }) => Loaded | undefined): void
}

/**
 * The runtime wants an answer for every file that the filter lets through, and takes each answer for an ES module.
 * So CommonJS files, and JavaScript under node_modules, must not get through.
 */
const RUNTIME_SCRIPT = /\.(mts|tsx?)$|^(?!.*[\\/]node_modules[\\/]).*\.(mjs|jsx?)$/

/** Expands the macro in `Bun.build`, and in Bun's runtime when given to `Bun.plugin`. */
export default function builders(options: MacroOptions = {}): SetupPlugin {
  return {
    name: 'builder.macro',
    setup(build: BunBuild) {
      const isRuntime = !build.config
      build.onLoad({ filter: isRuntime ? RUNTIME_SCRIPT : SCRIPT }, ({ path, loader = loaderFor(path) }) => {
        if (isBuiltDependency(path) || !/^[jt]sx?$/.test(loader)) return undefined
        const code = decodeSource(readFileSync(path))
        const expansion = expandModule({ code, filename: path }, options)
        if (expansion) return { contents: withInlineMap(expansion.code, expansion.map), loader }
        return isRuntime ? { contents: code, loader } : undefined
      })
    },
  }
}

/** Bun allows JSX in `.js`. */
function loaderFor(path: string): string {
  return path.endsWith('.js') ? 'jsx' : extname(path).replace(/^\.[cm]?/, '')
}
