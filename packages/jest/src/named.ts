import { loadOptional } from '@builder-macro/compilers'
import type { Transformer, TransformerFactory } from './transformer.ts'

type Exported = Partial<Transformer & TransformerFactory> & { readonly default?: Exported }

/** Any Jest transformer, loaded as Jest would load it. */
export function namedTransformer(name: string, options: object, from: string): Transformer {
  const loaded = typeof name === 'string' ? loadOptional<Exported>(name, from) : undefined
  if (!loaded) throw refusal(name, 'is not installed')
  const exported = loaded.default ?? loaded
  const transformer = exported.createTransformer?.(options) ?? exported
  if (!transformer.process) throw refusal(name, 'has no synchronous `process`')
  return transformer as Transformer
}

/** By its class, since presets name ts-jest by its path or extend it. */
export function isTsJest(transformer: object | null): boolean {
  if (!transformer) return false
  return transformer.constructor?.name === 'TsJestTransformer' || isTsJest(Object.getPrototypeOf(transformer))
}

function refusal(name: string, problem: string): Error {
  const choices = 'compiler must be "swc" or "babel" or a Jest transformer, such as "ts-jest"'
  return new Error(`builder.macro/jest: ${choices}, but ${JSON.stringify(name)} ${problem}.`)
}
