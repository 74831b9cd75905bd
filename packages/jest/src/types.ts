import type { SourceMap } from '@builder-macro/core'

/** The part of Jest's `TransformOptions` that is used here. */
export interface JestOptions {
  readonly config: { readonly cwd: string; readonly rootDir: string }
  readonly configString: string
  readonly instrument: boolean
  readonly supportsStaticESM?: boolean
}

export interface Transformed {
  code: string
  map?: SourceMap | string | undefined
}

export interface Transformer {
  readonly canInstrument: boolean
  getCacheKey(code: string, filename: string, options: JestOptions): string
  process(code: string, filename: string, options: JestOptions): Transformed
}

/** Turns expanded code into what Jest can run. */
export interface JestCompiler {
  readonly canInstrument: boolean
  /** Changes whenever the compiler's version or configuration does. */
  cacheKey(code: string, filename: string, options: JestOptions): string
  compile(source: { code: string; map?: SourceMap }, filename: string, options: JestOptions): Transformed
}
