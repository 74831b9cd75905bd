import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { compileFunction } from 'node:vm'
import babel from '@babel/core'
import macro from '@builder-macro/babel/macro'
import plugin from '@builder-macro/babel/plugin'
import { transformSync } from '@builder-macro/swc'

const require = createRequire(import.meta.url)

export interface Settings {
  inline?: boolean
  checker?: 'auto' | 'always'
}

export interface FrontEnd {
  name: string
  /** Compiles to CommonJS. */
  compile(code: string, filename: string, settings?: Settings): { code: string; map: any }
}

const usesDecorators = (code: string) => /^\s*@\w+/m.test(code)

export function macroPlugin(settings: Settings = {}) {
  // The macro under test is the source, not whatever `dist` holds.
  const load = (id: string) => (id === 'builder.macro' ? macro : require(id))
  const resolvePath = (id: string, from: string) => (id === 'builder.macro' ? id : resolve(from, id))
  return [require('babel-plugin-macros'), { builder: settings, require: load, resolvePath }]
}

export function withBabel(code: string, filename: string, plugins: any[], options: babel.TransformOptions = {}) {
  const result = babel.transformSync(code, {
    filename,
    configFile: false,
    babelrc: false,
    sourceMaps: true,
    compact: false,
    presets: [
      ['@babel/preset-typescript', { allowDeclareFields: true }],
      ...(/x$/.test(filename) ? ['@babel/preset-react'] : []),
    ],
    plugins: [
      ...plugins,
      ...(usesDecorators(code) ? [['@babel/plugin-proposal-decorators', { version: '2023-11' }]] : []),
      '@babel/plugin-transform-modules-commonjs',
    ],
    ...options,
  })
  return { code: result?.code ?? '', map: result?.map }
}

export function withSwc(code: string, filename: string, settings: Settings = {}, target: any = 'es2022') {
  const isJsx = /x$/.test(filename)
  const parser: any = /\.[cm]?tsx?$/.test(filename)
    ? { syntax: 'typescript', tsx: isJsx, decorators: true }
    : { syntax: 'ecmascript', jsx: isJsx }
  const result = transformSync(code, {
    ...settings,
    filename,
    swcrc: false,
    sourceMaps: true,
    isModule: 'unknown',
    module: { type: 'commonjs' },
    jsc: {
      parser,
      target,
      transform: { useDefineForClassFields: true, ...(usesDecorators(code) && { decoratorVersion: '2022-03' }) },
    },
  })
  return { code: result.code, map: JSON.parse(result.map ?? 'null') }
}

export const swc: FrontEnd = { name: 'SWC', compile: withSwc }

export const frontEnds: FrontEnd[] = [
  { name: 'macro', compile: (code, filename, settings) => withBabel(code, filename, [macroPlugin(settings)]) },
  { name: 'plugin', compile: (code, filename, settings) => withBabel(code, filename, [[plugin, settings ?? {}]]) },
  swc,
]

/** Runs compiled code. Its relative imports go through `load`, and `provided` stands in for packages. */
export function evaluate(
  code: string,
  filename: string,
  provided: Record<string, unknown> = {},
  load?: (file: string) => unknown,
) {
  const module = { exports: {} as any }
  const localRequire = (id: string) => {
    if (id === 'builder.macro') throw new Error('The expanded code still imports the macro.')
    if (load && id.startsWith('.')) return load(resolve(dirname(filename), id))
    return provided[id] ?? require(id)
  }
  compileFunction(code, ['require', 'module', 'exports'], { filename })(localRequire, module, module.exports)
  return module.exports
}

export function runFile(frontEnd: FrontEnd, filename: string, settings: Settings, provided: Record<string, unknown>) {
  const loaded = new Map<string, unknown>()
  const load = (file: string) => {
    if (!loaded.has(file)) {
      loaded.set(
        file,
        evaluate(frontEnd.compile(readFileSync(file, 'utf8'), file, settings).code, file, provided, load),
      )
    }
    return loaded.get(file)
  }
  return load(filename)
}

/** A path in the checkout for code that is never written to disk. */
export function virtualFile(name = 'virtual.ts') {
  return resolve(import.meta.dirname, name)
}

export function run(frontEnd: FrontEnd, code: string, { name, ...settings }: Settings & { name?: string } = {}) {
  return evaluate(frontEnd.compile(code, virtualFile(name), settings).code, virtualFile(name))
}

export const IMPORT = "import { builder, defineBuilder } from 'builder.macro'\n"
