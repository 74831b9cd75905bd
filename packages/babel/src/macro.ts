import type { BabelFile } from '@babel/core'
import { BuildError, type MacroOptions } from '@builder-macro/core'
import { builder, defineBuilder } from '@builder-macro/macro'
import { printWarnings, warnIfTooOld } from '@builder-macro/modules'
import { expandFile } from './expand-file.ts'

/** What babel-plugin-macros passes, once for each import of the macro. */
interface MacroCall {
  readonly isBabelMacrosCall?: boolean
  readonly state: { readonly file: BabelFile }
  readonly babel?: { readonly version?: string }
  readonly config?: MacroOptions | undefined
}

function macro(call?: MacroCall): { keepImports: true } {
  // The default export is `builder` to the user, so any other caller is a definition that was not expanded.
  if (!call?.isBabelMacrosCall) return (builder as () => never)()
  warnIfTooOld('Babel', call.babel?.version)
  try {
    printWarnings(expandFile(call.state.file, call.config ?? {}))
  } catch (error) {
    // babel-plugin-macros rewrites the message of an error by any other name.
    if (error instanceof BuildError) error.name = 'MacroError'
    throw error
  }
  // The edits have dealt with them.
  return { keepImports: true }
}

// What `createMacro` would add, without loading babel-plugin-macros for users of other hosts.
export default Object.assign(macro, { isBabelMacro: true, options: { configName: 'builder' } })
export { builder, defineBuilder }
