import { dirname, isAbsolute, relative, sep } from 'node:path'
import { NODE_MODULES } from '@builder-macro/modules'
import { type CompilerOptions, createDisk, openTsconfigs, ResolveError } from '@builder-macro/resolver'
import { findUp } from './installed.ts'
import { readJsonc } from './jsonc.ts'

export type CompilerOptionsOf = (filename: string) => CompilerOptions

/** Gives each file the options of the tsconfig that an editor would choose. It reads each config once. */
export function createTsconfigReader(): CompilerOptionsOf {
  const tsconfigs = openTsconfigs(createDisk(), new Map())
  const unreadable = new Map<string, CompilerOptions>()

  function optionsOf(filename: string): CompilerOptions {
    const config = tsconfigs.projectOf(filename)?.config
    if (!config) return {}
    if (config.covers(filename) || Object.keys(config.options).length > 0) return config.options
    // A config of only references says nothing of a file that they all leave out, as they often do tests.
    const around = tsconfigs.family(config).filter(({ path }) => path !== config.path && holds(path, filename))
    return around.sort((a, b) => dirname(b.path).length - dirname(a.path).length)[0]?.options ?? {}
  }

  /** A dependency's config may extend a package that only its authors have installed. */
  function ownOptionsOf(path: string, error: Error): CompilerOptions {
    const known = unreadable.get(path)
    if (known) return known
    if (!NODE_MODULES.test(path)) console.warn(`builder.macro: ${error.message} Only its own options are used.`)
    const options = readJsonc<{ compilerOptions?: CompilerOptions }>(path)?.compilerOptions ?? {}
    unreadable.set(path, options)
    return options
  }

  return (filename) => {
    try {
      return optionsOf(filename)
    } catch (error) {
      const nearest = findUp('tsconfig.json', filename)
      if (!(error instanceof ResolveError)) throw error
      if (!nearest || holds(nearest, process.cwd())) throw new Error(`builder.macro: ${error.message}`)
      return ownOptionsOf(nearest, error)
    }
  }
}

function holds(config: string, path: string): boolean {
  const route = relative(dirname(config), path)
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}
