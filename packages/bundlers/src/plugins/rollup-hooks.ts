import { existsSync } from 'node:fs'
import { BuildError, type BuildWarning, MAY_CHAIN, type MacroOptions, type SourceMap } from '@builder-macro/core'
import {
  COMPONENT,
  type Expander,
  expandAfresh,
  isBuiltDependency,
  MACRO_NAME,
  type Module,
  SCRIPT,
} from '@builder-macro/modules'
import type { RollupLog } from 'rollup'
import { bellsFor, type RollupBuilds } from './rollup-builds.ts'
import { IS_AS_READ } from './rollup-project.ts'

/** How Vite names a script cut out of another file: `App.vue?vue&lang.ts`, `index.html?html-proxy&index=0.js`. */
const LANGUAGE_IN_QUERY = /(?:lang|index=\d+)\.([jt]sx?)(?:&|$)/

/** The key in a module's `meta`, which Rollup keeps in its cache. It holds the version of a kept expansion, or `true`. */
const EXPANSION = 'builder.macro:expansion'

/** The hook `shouldTransformCachedModule`. Rollup's cache may be older than ours, as it is after a build that failed. */
export function unlessKept(builds: RollupBuilds) {
  return function (this: object, { id, meta }: { id: string; meta: Record<string, unknown> }): true | null {
    return meta[EXPANSION] && meta[EXPANSION] !== builds.of(this)?.watching?.kept.versionOf(id) ? true : null
  }
}

/** Hears of the files that a module depends on, absent ones too, and picks those that the transform is to watch. */
type ChooseWatched = (files: readonly string[], id: string, hasFailed: boolean) => readonly string[]

interface TransformHooks {
  readonly choose?: ChooseWatched
  /** Hears of a module's warnings, and picks those that go to the host's log. */
  toLog?(warnings: readonly BuildWarning[], module: Module): readonly BuildWarning[]
  readonly builds?: RollupBuilds
  /** For a dev server. */
  readonly expandOutsideBuild?: Expander
}

/** What the three hosts' contexts have in common. */
interface TransformContext {
  addWatchFile(file: string): void
  warn(log: RollupLog): void
  /** Only Rolldown has them while it transforms. */
  readonly outputOptions?: { readonly sourcemap?: unknown }
}

/** A result without code leaves the module as it is. */
type Transformed = { code?: string; map?: SourceMap | null; meta: Record<string, boolean | string> } | null

interface Transform {
  /** It puts us before plugins listed earlier that strip types. */
  readonly order: 'pre'
  /** Older hosts ignore it, and call the handler for every file. */
  readonly filter: { code: RegExp }
  handler(this: TransformContext, code: string, id: string): Transformed | Promise<Transformed>
}

const MACRO_OR_CHAIN = new RegExp(`${MACRO_NAME.source}|${MAY_CHAIN.source}`)

/** The transform of Rollup, Rolldown and Vite. */
export function rollupTransform(
  options: MacroOptions,
  {
    choose = (files) => files,
    toLog = (warnings) => warnings,
    builds,
    expandOutsideBuild = expandAfresh,
  }: TransformHooks = {},
): Transform {
  function transform(context: TransformContext, module: Module, id: string): Transformed {
    const { links } = module
    const build = builds?.of(context)
    const expand = build?.watching?.kept.expand ?? (build ? expandAfresh : expandOutsideBuild)
    const watch = (files: readonly string[], hasFailed: boolean) => {
      const chosen = [...choose(files, id, hasFailed), ...bellsFor(build, id, files, hasFailed)]
      // Vite's dev server treats a watched file as an import, and fails if it is not there.
      for (const file of builds?.isServed() ? chosen.filter(existsSync) : chosen) context.addWatchFile(file)
    }
    const expansion = withRollupPosition(() => expand(id, module, build?.options ?? options, watch))
    for (const warning of expansion ? toLog(expansion.warnings, module) : []) context.warn(logOf(warning))
    const meta = {
      [EXPANSION]: build?.watching?.kept.versionOf(id) ?? true,
      ...(links?.isAsRead && { [IS_AS_READ]: true }),
    }
    const mayNeedMap = !build?.isAlone || !context.outputOptions || Boolean(context.outputOptions.sourcemap)
    if (expansion) return { code: expansion.code, map: mayNeedMap ? expansion.map : null, meta }
    return links ? { meta } : null
  }

  return {
    order: 'pre',
    filter: { code: builds && options.inline === 'project' ? MACRO_OR_CHAIN : MACRO_NAME },
    handler(code, id) {
      const module = moduleOf(code, id)
      if (!module) return null
      const linking = builds?.of(this)?.project?.link(code, module.filename)
      return linking ? linking.then((links) => transform(this, { ...module, links }, id)) : transform(this, module, id)
    },
  }
}

/** Gives a build error the position that Rollup and its kin report. */
export function withRollupPosition<T>(expand: () => T): T {
  try {
    return expand()
  } catch (error) {
    if (!(error instanceof BuildError)) throw error
    throw Object.assign(error, { loc: locationOf(error) })
  }
}

export function logOf(warning: BuildWarning): RollupLog {
  return { message: warning.message, pluginCode: warning.code, id: warning.file, loc: locationOf(warning) }
}

function locationOf({ file, line, column }: BuildError | BuildWarning) {
  return { file, line, column: column - 1 }
}

function moduleOf(code: string, id: string): Module | undefined {
  // By Rollup's convention, such a module is its own plugin's business.
  if (id.startsWith('\0')) return undefined
  const [filename = '', query = ''] = id.split('?', 2)
  if (SCRIPT.test(filename)) return isBuiltDependency(filename) ? undefined : { code, filename }
  const language = LANGUAGE_IN_QUERY.exec(query)?.[1]
  if (language) return { code, filename, language }
  const isPartOrText = /(^|&)(type=|raw\b|url\b)/.test(query)
  return COMPONENT.test(filename) && !isPartOrText ? { code, filename } : undefined
}
