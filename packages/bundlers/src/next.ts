import type { MacroOptions } from '@builder-macro/core'
import { MACRO_NAME } from '@builder-macro/modules'
import { loaderUse, webpackRule } from './plugins/webpack-rule.ts'

interface WebpackConfig {
  module: { rules: unknown[] }
}

interface NextConfig {
  outputFileTracingRoot?: string
  turbopack?: { root?: string; rules?: Record<string, unknown> }
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

/** Turns the macro on for Turbopack and for webpack. Takes a configuration, a promise of one, or a function. */
export function withBuilders<Config extends object = object>(nextConfig?: Config, options: MacroOptions = {}): Config {
  if (typeof nextConfig === 'function') {
    return ((...args: unknown[]) => withBuilders(Reflect.apply(nextConfig, undefined, args), options)) as Config
  }
  if (nextConfig instanceof Promise) return nextConfig.then((config) => withBuilders(config, options)) as Config
  return extend(nextConfig ?? {}, options) as Config
}

export default withBuilders

function extend(config: NextConfig, options: MacroOptions): NextConfig {
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: turbopackRules(config, options) },
    webpack(webpackConfig, context) {
      const extended = config.webpack ? config.webpack(webpackConfig, context) : webpackConfig
      extended.module.rules.push(webpackRule(options))
      return extended
    },
  }
}

/** Rules run in order, so ours come before any of the user's that strips types. */
function turbopackRules(config: NextConfig, options: MacroOptions): Record<string, unknown> {
  const rules = config.turbopack?.rules ?? {}
  const turbopackRoot = config.outputFileTracingRoot || config.turbopack?.root
  const use = loaderUse(options)
  const loaders = [turbopackRoot ? { ...use, options: { ...use.options, turbopackRoot } } : use]
  const usesMacro = { content: MACRO_NAME }
  const ours = {
    '*.{ts,tsx,mts,cts}': { condition: usesMacro, loaders },
    '*.{js,jsx,mjs,cjs}': { condition: { all: [{ not: 'foreign' }, usesMacro] }, loaders },
  }
  const merged: Record<string, unknown> = { ...ours, ...rules }
  for (const [glob, rule] of Object.entries(ours)) merged[glob] = [rule, rules[glob] ?? []].flat()
  return merged
}
