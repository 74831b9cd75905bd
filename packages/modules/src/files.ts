import { isTypeScriptFile } from '@builder-macro/syntax'

export const SCRIPT = /\.[cm]?[jt]sx?$/
/** Files that hold their code in `<script>` blocks. */
export const COMPONENT = /\.(vue|svelte)$/
export const NODE_MODULES = /[\\/]node_modules[\\/]/
/** Lets a host skip files without calling us. */
export const MACRO_NAME = /builder\.macro/

/** JavaScript under node_modules has been built already. Anything else there is a package that ships its source. */
export function isBuiltDependency(filename: string): boolean {
  return NODE_MODULES.test(filename) && SCRIPT.test(filename) && !isTypeScriptFile(filename)
}
