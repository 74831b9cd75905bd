import { once } from '@builder-macro/syntax'
import { Decline } from '../errors.ts'
import { isJavaScriptFile } from '../files/paths.ts'
import type { Workspace } from '../files/workspace.ts'

/** The compiler options that change what a type is. Asking makes the config a dependency, so ask last. */
export interface Settings {
  /** The expanded file is TypeScript, and its builders have the types that `tsc` infers for imported JavaScript. */
  infersJavaScript(): boolean
  hasStrictNulls(): boolean
}

export function settingsOf(workspace: Workspace): Settings {
  const options = once(() => {
    const config = workspace.readableConfig()
    if (config) workspace.dependOn(workspace.project()?.consulted ?? [])
    return config?.options
  })
  return {
    infersJavaScript: () =>
      !isJavaScriptFile(workspace.home.filename) && (options()?.allowJs ?? options()?.checkJs ?? false),
    hasStrictNulls() {
      const written = options()?.strictNullChecks ?? options()?.strict
      if (written === undefined && options() && workspace.typescript()) {
        throw new Decline('the default of `strict` depends on the version of TypeScript')
      }
      return written ?? true
    },
  }
}
