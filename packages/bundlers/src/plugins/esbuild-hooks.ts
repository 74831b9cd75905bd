import { readFile } from 'node:fs/promises'
import { basename, extname } from 'node:path'
import { BuildError, type BuildWarning, type MacroOptions } from '@builder-macro/core'
import { isBuiltDependency, keepExpansions, SCRIPT, warnIfTooOld, withInlineMap } from '@builder-macro/modules'
import { decodeSource } from '@builder-macro/syntax'
import type { Loader, PartialMessage, PluginBuild } from 'esbuild'
import { esbuildLinker } from './esbuild-project.ts'

const SCRIPT_LOADERS: readonly Loader[] = ['js', 'jsx', 'ts', 'tsx']

/** esbuild has no transform hook, and the first `onLoad` to answer wins. So only files that use the macro are answered. */
export function setUpEsbuild(build: PluginBuild, options: MacroOptions): void {
  warnIfTooOld('esbuild', build.esbuild?.version)
  const config = build.initialOptions
  const isScript = (path: string) => SCRIPT_LOADERS.includes(loaderFor(path, config.loader))
  const kept = keepExpansions()
  build.onStart(kept.refresh)
  const setting = { config, isScript, memory: kept.memory }
  const link = options.inline === 'project' && config.bundle ? esbuildLinker(build, setting, options) : undefined
  build.onLoad({ filter: SCRIPT, namespace: 'file' }, async ({ path, with: attributes }) => {
    const loader = loaderFor(path, config.loader)
    if (isBuiltDependency(path) || !isScript(path) || attributes?.type) return undefined
    const code = decodeSource(await readFile(path))
    const watchFiles: string[] = []
    const links = await link?.(code, path)
    try {
      const expansion = kept.expand(path, { code, filename: path, links }, options, (files) =>
        watchFiles.push(...files),
      )
      if (!expansion) return undefined
      const map = { ...expansion.map, sources: [basename(path)] }
      const warnings = expansion.warnings.map((warning) => ({ ...messageFor(warning, path, code), detail: warning }))
      return { contents: withInlineMap(expansion.code, map), loader, watchFiles, warnings }
    } catch (error) {
      if (!(error instanceof BuildError)) throw error
      return { errors: [messageFor(error, path, code)], watchFiles }
    }
  })
}

/** As esbuild chooses: the user's longest matching extension, else the file's own. */
function loaderFor(path: string, configured: Record<string, Loader> = {}): Loader {
  const [longest] = Object.keys(configured)
    .filter((extension) => extension && path.endsWith(extension))
    .sort((a, b) => b.length - a.length)
  const chosen = longest && configured[longest]
  return chosen && chosen !== 'default' ? chosen : (extname(path).replace(/^\.[cm]?/, '') as Loader)
}

function messageFor(report: BuildError | BuildWarning, path: string, code: string): PartialMessage {
  const lineText = report.file === path ? code.split(/\r\n?|[\n\u2028\u2029]/)[report.line - 1] : undefined
  // esbuild counts columns in bytes, from 0.
  const column = lineText ? Buffer.byteLength(lineText.slice(0, report.column - 1)) : report.column - 1
  return { id: report.code, text: report.message, location: { file: report.file, line: report.line, column, lineText } }
}
