import { createRequire } from 'node:module'
import { lazy } from './lazy.ts'

const load = createRequire(import.meta.url)

export const babelParser = lazy<typeof import('@babel/parser')>(load, '@babel/parser')
export const babelTypes = lazy<typeof import('@babel/types')>(load, '@babel/types')
