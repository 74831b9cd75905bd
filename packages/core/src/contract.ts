import type { WarningCode } from './diagnostics/diagnostic.ts'

/** What every front end takes. */
export interface MacroOptions {
  /**
   * `false` turns chain inlining off. Chains are still checked. `'project'` also checks and inlines chains on imported
   * builders when a bundler plugin builds, and means `true` everywhere else.
   */
  readonly inline?: boolean | 'project' | undefined
  /** `'always'` has the project's TypeScript read every type, and so see the augmentations that syntax misses. */
  readonly checker?: 'auto' | 'always' | undefined
}

export interface ExpandOptions extends MacroOptions {
  /** Decides the grammar, and where imports are looked for. The file need not exist. */
  readonly filename: string
}

/** What only a front end can give. Users cannot. */
export interface CompilerHooks {
  /** The path of the config that is being built. */
  readonly tsconfig?: string | undefined
  /** Stands for a build that watches nothing, and is the same for all its files. */
  readonly build?: object | undefined
  /** Gives an expression to write in place of a factory, which is plain ES2020 and uses no name but globals. */
  readonly standIn?: ((factory: string) => string) | undefined
}

export interface SourceMap {
  version: 3
  names: string[]
  sources: string[]
  sourcesContent: string[]
  mappings: string
}

/** Something that is likely a mistake, but does not stop the build. `line` and `column` count from 1. */
export interface BuildWarning {
  code: WarningCode
  file: string
  line: number
  column: number
  /** The whole text, as an error has it: the position, the summary, a code frame and the fix. */
  message: string
  summary: string
  fix: string
}

export interface Expansion {
  /** Still in the file's own language: types and JSX are left to the host. */
  code: string
  map: SourceMap
  /** Absolute paths of the other files that the expansion depends on. */
  dependencies: string[]
  /** In the order of their positions. */
  warnings: BuildWarning[]
}

/** A positional function or class that `tsc` will not accept until it has `params`. */
export interface MissingParams {
  readonly line: number
  readonly column: number
  readonly names: readonly string[]
  /** Inserting `text` at this index of the checked code mends it. */
  readonly offset: number
  readonly text: string
  /** How many characters there make way for it, if any do. */
  readonly replaces?: number
}
