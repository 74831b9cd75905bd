import { existsSync } from 'node:fs'
import { BuildError, type MacroOptions } from '@builder-macro/core'
import { expandModule } from './expand-module.ts'
import { chainMaps } from './source-maps.ts'

/** The part of webpack's loader context that Rspack and Turbopack have too. */
interface LoaderContext {
  readonly resourcePath: string
  readonly _module?: { readonly type?: string }
  getOptions(): MacroOptions
  addDependency(file: string): void
  addMissingDependency(file: string): void
  callback(error: Error | null, code?: string, map?: object | string, meta?: unknown): void
}

/** Expands the macro. It must run before the loader that strips the types. */
export default function loader(this: LoaderContext, code: string, earlierMap?: object | string, meta?: unknown): void {
  const watch = (files: readonly string[]) => {
    for (const file of files) {
      if (existsSync(file)) this.addDependency(file)
      else this.addMissingDependency(file)
    }
  }
  try {
    // An asset is a script's text, not its code.
    const isAsset = this._module?.type?.startsWith('asset')
    const expansion = isAsset ? null : expandModule({ code, filename: this.resourcePath }, this.getOptions(), watch)
    if (!expansion) this.callback(null, code, earlierMap, meta)
    else this.callback(null, expansion.code, earlierMap ? chainMaps(expansion.map, earlierMap) : expansion.map)
  } catch (error) {
    // Our stack says nothing about the user's mistake.
    if (error instanceof BuildError && error.code !== 'internal-error') Object.assign(error, { hideStack: true })
    throw error
  }
}
