import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import type { MacroOptions } from '@builder-macro/core'
import { expandModule, isBuiltDependency, printWarnings, SCRIPT, warnIfTooOld } from '@builder-macro/modules'
import { decodeSource } from '@builder-macro/syntax'
import { keepLines } from './keep-lines.ts'
import type { SetupPlugin } from './plugins/types.ts'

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
 * Before Bun 1.5, the runtime wants an answer for every file that the filter lets through, and takes each answer
 * for an ES module. So files that may be CommonJS must not get through.
 */
const ES_MODULE = /\.(m[jt]s|[jt]sx|ts)$/

/** Expands the macro in `Bun.build`, and in Bun's runtime when given to `Bun.plugin`. */
export default function builders(options: MacroOptions = {}): SetupPlugin {
  return {
    name: 'builder.macro',
    setup(build: BunBuild) {
      warnIfTooOld('Bun', process.versions.bun)
      const mustAnswer = !build.config && /^1\.[0-4]\./.test(process.versions.bun ?? '')
      build.onLoad({ filter: mustAnswer ? ES_MODULE : SCRIPT }, ({ path, loader = loaderFor(path) }) => {
        const isOurs = !isBuiltDependency(path) && /^[jt]sx?$/.test(loader)
        if (!isOurs && !mustAnswer) return undefined
        const code = decodeSource(readFileSync(path))
        const expansion = isOurs && expandModule({ code, filename: path }, options)
        if (expansion) printWarnings(expansion.warnings)
        // Bun does not read a plugin's source map.
        if (expansion) return { contents: keepLines(expansion, path), loader }
        return mustAnswer ? { contents: code, loader } : undefined
      })
    },
  }
}

/** Bun allows JSX in `.js`. */
function loaderFor(path: string): string {
  return path.endsWith('.js') ? 'jsx' : extname(path).replace(/^\.[cm]?/, '')
}
