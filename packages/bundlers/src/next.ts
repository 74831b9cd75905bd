import { resolve } from 'node:path'
import { versionOf } from '@builder-macro/compilers'
import { type MacroOptions, sharedResolver } from '@builder-macro/core'
import { isOlder, OLDEST_HOSTS, warnIfTooOld } from '@builder-macro/modules'
import { type Turbopack, withRules, withRulesOfNext15 } from './plugins/turbopack-rules.ts'
import { loaderUse, webpackRule } from './plugins/webpack-rule.ts'
import { setUpSurveys } from './plugins/webpack-surveys.ts'

interface WebpackConfig {
  module: { rules: unknown[] }
  plugins?: unknown[]
}

interface NextConfig {
  outputFileTracingRoot?: string
  turbopack?: Turbopack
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
    ...turbopackOf(config, options),
    webpack(webpackConfig, context) {
      const extended = config.webpack ? config.webpack(webpackConfig, context) : webpackConfig
      extended.module.rules.push(webpackRule(options))
      extended.plugins = [...(extended.plugins ?? []), { apply: setUpSurveys }]
      return extended
    },
  }
}

function turbopackOf({ turbopack = {}, outputFileTracingRoot }: NextConfig, options: MacroOptions): NextConfig {
  const version = nextVersion()
  warnIfTooOld('Next', version)
  // It would refuse every form of the rules that we know.
  if (version && isOlder(version, OLDEST_HOSTS.Next)) return {}

  const turbopackRoot = outputFileTracingRoot || turbopack.root
  const use = loaderUse(options)
  const stamp = augmentationsStamp()
  const loaders = [
    { ...use, options: { ...use.options, ...(turbopackRoot && { turbopackRoot }), ...(stamp && { stamp }) } },
  ]
  const addRules = version && isOlder(version, '16') ? withRulesOfNext15 : withRules
  return { turbopack: addRules(turbopack, loaders) }
}

/**
 * Turbopack takes no plugin that could look for a new augmentation. But a loader's options are in the key of its cache,
 * so with this among them a new one reaches the builders when Next starts.
 */
function augmentationsStamp(): string | undefined {
  // Next sets it when it is about to compile with Turbopack.
  if (!process.env.TURBOPACK) return undefined
  // A file that is no source counts as part of the project around it.
  return sharedResolver().survey({ filename: resolve('package.json'), extent: 'project', hasGlobals: true })?.stamp
}

/** Of the Next that is running, which in a monorepo need not be the working directory's. */
function nextVersion(): string | undefined {
  const [, script = ''] = process.argv
  return versionOf('next', /[\\/]next([\\/]|$)/.test(script) ? script : resolve('package.json'))
}
