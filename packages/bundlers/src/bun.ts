import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import type { Links, MacroOptions } from '@builder-macro/core'
import { expandModule, isBuiltDependency, isOlder, printWarnings, SCRIPT, warnIfTooOld } from '@builder-macro/modules'
import { decodeSource } from '@builder-macro/syntax'
import type { Plugin } from 'esbuild'
import { keepLines } from './keep-lines.ts'
import { esbuildLinker, type Linker, type ProjectBuild } from './plugins/esbuild-project.ts'
import { NAME } from './plugins/name.ts'
import type { SetupPlugin } from './plugins/types.ts'

interface Loaded {
  contents: string
  loader: string
}

type Answer = Loaded | undefined

interface BunBuild extends ProjectBuild {
  /** Only `Bun.build` has one. */
  config?: { plugins?: Plugin[]; loader?: Record<string, string>; files?: object }
  onLoad(filter: { filter: RegExp }, load: (file: { path: string; loader?: string }) => Answer | Promise<Answer>): void
}

/**
 * Before Bun 1.5, the runtime wants an answer for every file that the filter lets through, and takes each answer
 * for an ES module. So files that may be CommonJS must not get through.
 */
const ES_MODULE = /\.(m[jt]s|[jt]sx|ts)$/

/** Expands the macro in `Bun.build`, and in Bun's runtime when given to `Bun.plugin`. */
export default function builders(options: MacroOptions = {}): SetupPlugin {
  return {
    name: NAME,
    setup(build: BunBuild) {
      warnIfTooOld('Bun', process.versions.bun)
      const mustAnswer = !build.config && /^1\.[0-4]\./.test(process.versions.bun ?? '')
      const link = options.inline === 'project' ? linkerFor(build, options) : undefined
      build.onLoad({ filter: mustAnswer ? ES_MODULE : SCRIPT }, ({ path, loader = loaderFor(path) }) => {
        const isOurs = !isBuiltDependency(path) && /^[jt]sx?$/.test(loader)
        if (!isOurs && !mustAnswer) return undefined
        const code = decodeSource(readFileSync(path))
        const answer = (links?: Links): Answer => {
          const expansion = isOurs && expandModule({ code, filename: path, links }, options)
          if (expansion) printWarnings(expansion.warnings)
          // Bun does not read a plugin's source map.
          if (expansion) return { contents: keepLines(expansion, path), loader }
          return mustAnswer ? { contents: code, loader } : undefined
        }
        // The runtime's `require` cannot wait.
        return link?.(code, path)?.then(answer) ?? answer()
      })
    },
  }
}

/** A plugin can resolve imports only in a build, and in Bun 1.2 not at all. */
function linkerFor(build: BunBuild, options: MacroOptions): Linker | undefined {
  const { config } = build
  if (!config || isOlder(process.versions.bun ?? '', '1.5')) return undefined
  const isScript = (path: string) => /^[jt]sx?$/.test(config.loader?.[extname(path)] ?? 'js') && !config.files
  return esbuildLinker(build, { config, isScript }, options)
}

/** Bun allows JSX in `.js`. */
function loaderFor(path: string): string {
  return path.endsWith('.js') ? 'jsx' : extname(path).replace(/^\.[cm]?/, '')
}
