/** The part of Jest's `TransformOptions` that is used here. */
export interface JestOptions {
  readonly config: { readonly cwd: string; readonly rootDir: string }
  readonly configString: string
  readonly instrument: boolean
  readonly supportsStaticESM?: boolean
  readonly transformerConfig?: unknown
}

export interface Transformed {
  code: string
  map?: unknown
}

export interface Transformer {
  readonly canInstrument?: boolean | undefined
  getCacheKey?(code: string, filename: string, options: JestOptions): string | undefined
  process(code: string, filename: string, options: JestOptions): Transformed
}

export interface TransformerFactory<Options = object> {
  createTransformer(options?: Options): Transformer
}

/** One transformer out of several, for settings that differ from file to file. Equal settings share one. */
export function transformerByFile<Options>(
  factory: TransformerFactory<Options>,
  optionsFor: (filename: string, jestOptions: JestOptions) => Options,
): Omit<Transformer, 'canInstrument'> {
  const transformers = new Map<string, Transformer>()
  function transformerFor(filename: string, jestOptions: JestOptions): Transformer {
    const options = optionsFor(filename, jestOptions)
    const key = JSON.stringify(options)
    const transformer = transformers.get(key) ?? factory.createTransformer(options)
    transformers.set(key, transformer)
    return transformer
  }
  return {
    getCacheKey: (code, filename, options) => transformerFor(filename, options).getCacheKey?.(code, filename, options),
    process: (code, filename, options) => transformerFor(filename, options).process(code, filename, options),
  }
}
