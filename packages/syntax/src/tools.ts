import { createRequire } from 'node:module'
import { lazy } from './lazy.ts'

type BabelTypes = typeof import('@babel/types')

const load = createRequire(import.meta.url)

export const babelParser = lazy<typeof import('@babel/parser')>(load, '@babel/parser')
export const babelTypes = lazy<BabelTypes>(load, '@babel/types')

/** One function of @babel/types, from its own file. */
export function babelTypesPart<Name extends keyof BabelTypes>(path: string): () => { default: BabelTypes[Name] } {
  return lazy(load, `@babel/types/lib/${path}.js`)
}
