import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { lazy } from '@builder-macro/syntax'

const tsconfigs = lazy<typeof import('get-tsconfig')>(createRequire(import.meta.url), 'get-tsconfig')

/** No config that a bundler may go by tells it to keep `import { type A } from` as an import for effects. */
export function configsDropTypeImports(filename: string): boolean {
  try {
    return [dirname(filename), process.cwd()].every((directory) =>
      ['tsconfig.json', 'jsconfig.json'].every((name) => {
        const options = tsconfigs().getTsconfig(directory, name)?.config.compilerOptions ?? {}
        const keepsUnused = (options.importsNotUsedAsValues ?? 'remove') !== 'remove'
        return !options.verbatimModuleSyntax && !options.preserveValueImports && !keepsUnused
      }),
    )
  } catch {
    return false
  }
}
