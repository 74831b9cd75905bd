import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { lazy } from '@builder-macro/syntax'
import type { ResolveResult, ResolverFactory } from 'oxc-resolver'
import { remember } from '../memo.ts'
import { realPathOf } from './disk.ts'
import { manifestOf } from './packages.ts'
import { isInPackage, isRelative, normalise } from './paths.ts'
import type { CompilerOptions, Tsconfig } from './tsconfig.ts'
import type { Workspace } from './workspace.ts'

const oxc = lazy<typeof import('oxc-resolver')>(createRequire(import.meta.url), 'oxc-resolver')

export type ImportSyntax = 'import' | 'require'

export interface Located {
  /** Absent if there is no such module, or only the checker can tell. */
  readonly filename: string | undefined
  /** The configs and manifests that decided it. */
  readonly consulted: readonly string[]
}

export type Locate = (specifier: string, importer: string, syntax: ImportSyntax) => Located

/** Finds modules as `tsc` does. It remembers what it saw on disk, so it serves one expansion only. */
export function createLocator(workspace: Workspace): Locate {
  const resolvers = new Map<string, ResolverFactory>()
  const results = new Map<string, Located>()
  const majorVersion = () => Number.parseInt(workspace.typescript()?.version ?? '6', 10)

  function resolverFor(conditions: readonly string[] | undefined): ResolverFactory {
    return remember(resolvers, String(conditions), () => {
      const typesVersions = workspace.typescript()?.version ?? 'latest'
      const maps = conditions ? { conditionNames: ['types', ...conditions] } : { exportsFields: [], importsFields: [] }
      return new (oxc().ResolverFactory)({ ...maps, typesVersions, symlinks: false, nodePath: false })
    })
  }

  /** A file of a referenced project is read with that project's options. */
  function configFor(importer: string): Tsconfig | undefined {
    const config = workspace.project()?.config
    if (!config?.json.references?.length) return config
    return workspace.tsconfigs.family(config).find((member) => member.covers(importer)) ?? config
  }

  function strategyOf(options: CompilerOptions | undefined): 'bundler' | 'node' | 'legacy' {
    const setting = (options?.moduleResolution ?? options?.module ?? '').toLowerCase()
    if (/^node(16|18|20|next)$/.test(setting)) return 'node'
    if (!options || setting === 'bundler' || setting === 'preserve') return 'bundler'
    return options.moduleResolution || majorVersion() < 6 ? 'legacy' : 'bundler'
  }

  function conditionsFor(importer: string, syntax: ImportSyntax, config: Tsconfig | undefined, consulted: string[]) {
    const isNode = strategyOf(config?.options) === 'node'
    let isModule = config?.options.module?.toLowerCase() !== 'commonjs'
    if (/\.[cm][jt]s$/.test(importer)) isModule = /\.m[jt]s$/.test(importer)
    else if (isNode || isInPackage(importer)) {
      const manifest = manifestOf(importer, workspace.disk)
      if (manifest) consulted.push(manifest.path)
      if (isNode || manifest?.type !== undefined) isModule = manifest?.type === 'module'
    }
    const mode = syntax === 'import' && isModule ? 'import' : 'require'
    return [mode, ...(isNode ? ['node'] : []), ...(config?.options.customConditions ?? [])]
  }

  function locate(specifier: string, importer: string, syntax: ImportSyntax): Located {
    const config = configFor(importer)
    const consulted: string[] = []
    const attempt = (request: string, conditions?: string[]): ResolveResult | undefined => {
      const result = resolverFor(conditions).resolveDtsSync(importer, request)
      return result.path === undefined ? undefined : result
    }
    const hasSuffixes = config?.options.moduleSuffixes?.some((suffix) => suffix !== '')
    if (hasSuffixes || !isRelative(specifier)) {
      consulted.push(...(workspace.project()?.consulted ?? []), ...(config?.sources.keys() ?? []))
    }
    if (hasSuffixes) return { filename: undefined, consulted }

    for (const request of isRelative(specifier) ? [specifier] : (config?.candidates(specifier) ?? [])) {
      const result = attempt(request)
      if (!result?.path) continue
      const ownManifest = normalise(dirname(importer), request, 'package.json')
      if (workspace.disk.read(ownManifest)) consulted.push(ownManifest)
      return { filename: normalise(result.path), consulted }
    }
    if (isRelative(specifier)) return { filename: undefined, consulted }

    const result =
      (strategyOf(config?.options) === 'legacy' ? attempt(specifier) : undefined) ??
      attempt(specifier, conditionsFor(importer, syntax, config, consulted))
    if (!result?.path) return { filename: undefined, consulted }
    const found = normalise(result.path)
    const packageRoot = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(found)?.[0]
    const manifests = [result.packageJsonPath, packageRoot && `${packageRoot}/package.json`]
    if (!packageRoot || specifier.startsWith('#')) manifests.push(manifestOf(importer, workspace.disk)?.path)
    consulted.push(...manifests.filter((path) => path !== undefined))
    const followsLinks = packageRoot !== undefined && !config?.options.preserveSymlinks
    return { filename: followsLinks ? normalise(realPathOf(found)) : found, consulted }
  }

  return (specifier, importer, syntax) => {
    const key = [syntax, dirname(importer), /\.[cm][jt]s$/.exec(importer), configFor(importer)?.path, specifier]
    return remember(results, key.join('\0'), () => locate(specifier, importer, syntax))
  }
}
