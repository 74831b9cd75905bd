// The loader's part in `inline: 'project'`, and what it shares with the plugin.
import { BuildError, type Links, type Project } from '@builder-macro/core'
import { NAME } from './name.ts'

/** A registered symbol, since the plugin may be the ES module and the loader is CommonJS. */
export const STATE = Symbol.for('builder.macro.project')

export interface State {
  readonly project: Project
  /** Where the project's modules that could not be found were looked for. */
  readonly missing: Set<string>
  /** The resources whose trust was misplaced. */
  readonly distrusted: Set<string>
  /** Those that have a mistake in a chain, on a builder that is indeed the one that was read. */
  readonly mistaken: Set<string>
}

/** Kept in a module's `buildInfo`, and so in the persistent cache. */
export interface Note extends Pick<Links, 'ways' | 'addedImports' | 'isAsRead'> {
  /** A chain has a mistake if the ways hold. */
  readonly seemsMistaken?: boolean
}

export interface ProjectLoaderContext {
  readonly resource: string
  readonly resourcePath: string
  readonly hot?: boolean
  readonly _compilation?: { readonly [STATE]?: State }
  readonly _module?: { readonly buildInfo?: { [NAME]?: Note } }
  cacheable(flag: boolean): void
  addDependency(file: string): void
  addMissingDependency(file: string): void
}

/** `undefined` without the plugin, and so in Turbopack and in a thread. */
export function linkInLoader(context: ProjectLoaderContext, code: string): Promise<Links> | undefined {
  const state = context._compilation?.[STATE]
  if (!state || !context._module?.buildInfo) return undefined
  const isDistrusted = state.distrusted.has(context.resource)
  // The next build may find otherwise.
  if (isDistrusted) context.cacheable(false)
  const isServed = context.hot || process.env.WEBPACK_SERVE === 'true'
  return state.project[isDistrusted || isServed ? 'linkAlone' : 'link'](code, context.resourcePath)
}

/** A chain's mistake is held back until the graph shows that no plugin has replaced its builder. */
export function expandOnTrust<T>(context: ProjectLoaderContext, links: Links, expand: (links: Links) => T): T {
  const { ways, checkedWays, addedImports, isAsRead } = links
  // A change to any of them may close an import cycle.
  for (const file of links.searched()) context.addDependency(file)
  for (const file of context._compilation?.[STATE]?.missing ?? []) context.addMissingDependency(file)
  try {
    const expansion = expand(links)
    note(context, { ways, addedImports, isAsRead })
    return expansion
  } catch (error) {
    const isCertain = links.imported.size === 0 || context._compilation?.[STATE]?.mistaken.has(context.resource)
    if (isCertain || !(error instanceof BuildError)) throw error
    const expansion = expand({ ...links, imported: new Map() })
    context.cacheable(false)
    note(context, { ways: checkedWays, addedImports: [], isAsRead, seemsMistaken: true })
    return expansion
  }
}

function note({ _module }: ProjectLoaderContext, noted: Note): void {
  if (_module?.buildInfo) _module.buildInfo[NAME] = noted
}
