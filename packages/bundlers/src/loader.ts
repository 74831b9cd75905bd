import { existsSync } from 'node:fs'
import { BuildError, type Expansion, type Links, type MacroOptions, type Watch } from '@builder-macro/core'
import { chainMaps, expandModule, NODE_MODULES, OLDEST_HOSTS, SCRIPT } from '@builder-macro/modules'
import { expandOnTrust, linkInLoader, type ProjectLoaderContext } from './plugins/loader-project.ts'
import { noteSurveys, type SurveyLoaderContext } from './plugins/loader-surveys.ts'
import { insideTurbopackRoot } from './plugins/turbopack-root.ts'

type Callback = (error: Error | null, code?: string, map?: object | string, meta?: unknown) => void

/** The part of webpack's loader context that Rspack and Turbopack have too. */
interface LoaderContext extends ProjectLoaderContext {
  readonly resourceQuery?: string
  readonly rootContext: string
  readonly _compilation?: ProjectLoaderContext['_compilation'] & SurveyLoaderContext['_compilation']
  readonly _module?: ProjectLoaderContext['_module'] &
    SurveyLoaderContext['_module'] & { readonly type?: string; readonly __reserved?: string }
  getOptions?(): MacroOptions & { readonly turbopackRoot?: string }
  emitWarning(warning: Error): void
  readonly callback: Callback
  async(): Callback
}

/** vue-loader asks for a component again for each of its blocks. */
const COMPONENT_PART = /^\?vue&type=/

/** Expands the macro. It must run before the loader that strips the types. */
export default function loader(this: LoaderContext, code: string, earlierMap?: object | string, meta?: unknown): void {
  if (!this.getOptions) throw new Error(`builder.macro needs webpack ${OLDEST_HOSTS.webpack} or later. Update webpack.`)
  // An asset is a script's text, not its code.
  const isAsset = this._module?.type?.startsWith('asset')
  const linking = isAsset ? undefined : linkInLoader(this, code)
  const answer = (callback: Callback, links?: Links): void => {
    const expansion = isAsset ? null : expandInLoader(this, code, links)
    if (!expansion) callback(null, code, earlierMap, meta)
    else callback(null, expansion.code, earlierMap ? chainMaps(expansion.map, earlierMap) : expansion.map)
  }
  if (!linking) answer(this.callback.bind(this))
  else {
    const callback = this.async()
    linking.then((links) => answer(callback, links)).catch(callback)
  }
}

function expandInLoader(context: LoaderContext, code: string, links: Links | undefined): Expansion | null {
  const { turbopackRoot, ...options } = context.getOptions?.() ?? {}
  const watch: Watch = (files, _, grounds) => {
    addDependencies(context, files, turbopackRoot)
    noteSurveys(context, () => [grounds.survey(), ...(links?.surveys() ?? [])])
  }
  try {
    const expand = (chosen?: Links) =>
      expandModule({ code, filename: context.resourcePath, links: chosen }, options, watch)
    const expansion = links ? expandOnTrust(context, links, expand) : expand()
    if (!COMPONENT_PART.test(context.resourceQuery ?? '')) {
      for (const { message } of expansion?.warnings ?? []) warn(context, message)
    }
    return expansion
  } catch (error) {
    if (!(error instanceof BuildError)) throw error
    // Our stack says nothing about the user's mistake.
    if (error.code !== 'internal-error') Object.assign(error, { hideStack: true })
    // webpack's cache complains of any class of error that it does not know.
    throw Object.setPrototypeOf(error, Error.prototype)
  }
}

function addDependencies(context: LoaderContext, files: readonly string[], turbopackRoot: string | undefined): void {
  const isTurbopack = context._module?.__reserved === 'TurbopackContext'
  const canWatch = isTurbopack ? insideTurbopackRoot(context.rootContext, turbopackRoot) : () => true
  for (const file of files.filter(canWatch)) {
    if (existsSync(file)) context.addDependency(file)
    else context.addMissingDependency(file)
  }

  const unwatched = files.find(
    (file) => !canWatch(file) && SCRIPT.test(file) && !NODE_MODULES.test(file) && existsSync(file),
  )
  if (unwatched) {
    const problem = `builder.macro read ${unwatched}, which is outside Turbopack's root, so a change to it will go unseen.`
    warn(context, `${problem} Set \`turbopack.root\` to a folder that holds it.`)
  }
}

/** The hosts take only an `Error`, and would print its stack. */
function warn(context: LoaderContext, message: string): void {
  context.emitWarning(Object.assign(new Error(message), { name: 'Warning', stack: '' }))
}
