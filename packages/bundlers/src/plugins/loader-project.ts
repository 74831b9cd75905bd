// The loader's part in `inline: 'project'`, and what it shares with the plugin.
import type { Links, Project } from '@builder-macro/core'
import { NAME } from './name.ts'

/** A registered symbol, since the plugin may be the ES module and the loader is CommonJS. */
export const STATE = Symbol.for('builder.macro.project')

export interface State {
  readonly project: Project
  /** The resources whose trust was misplaced. */
  readonly distrusted: Set<string>
}

/** Kept in a module's `buildInfo`, and so in the persistent cache. */
export type Note = Pick<Links, 'ways' | 'isAsRead'>

export interface ProjectLoaderContext {
  readonly resource: string
  readonly resourcePath: string
  readonly hot?: boolean
  readonly _compilation?: { readonly [STATE]?: State }
  readonly _module?: { readonly buildInfo?: { [NAME]?: Note } }
  cacheable(flag: boolean): void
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

export function noteLinks({ _module }: ProjectLoaderContext, { ways, isAsRead }: Links): void {
  if (_module?.buildInfo) _module.buildInfo[NAME] = { ways, isAsRead }
}
