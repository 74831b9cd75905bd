import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { lazy } from '@builder-macro/syntax'
import type { ResolverFactory } from 'oxc-resolver'
import { remember } from '../memo.ts'
import { realPathOf } from './disk.ts'
import { manifestOf, readManifest } from './packages.ts'
import { isInPackage, isJavaScriptFile, isRelative, normalise } from './paths.ts'
import type { CompilerOptions, Tsconfig } from './tsconfig.ts'
import type { Workspace } from './workspace.ts'

const oxc = lazy<typeof import('oxc-resolver')>(createRequire(import.meta.url), 'oxc-resolver')

export type ImportSyntax = 'import' | 'require'

export interface Located {
  /** Absent if there is no such module, or only the checker can tell. */
  readonly filename: string | undefined
  /** The configs and manifests that decided it. Some may not exist. */
  readonly consulted: readonly string[]
}

interface Import {
  readonly specifier: string
  readonly importer: string
  readonly syntax: ImportSyntax
  readonly config: Tsconfig | undefined
  readonly consulted: string[]
}

/** Finds modules as `tsc` does. It remembers what it saw on disk, so it serves one expansion only. */
export class Locator {
  readonly #workspace: Workspace
  readonly #resolvers = new Map<string, ResolverFactory>()
  readonly #results = new Map<string, Located>()

  constructor(workspace: Workspace) {
    this.#workspace = workspace
  }

  locate(specifier: string, importer: string, syntax: ImportSyntax): Located {
    const config = this.#configFor(importer)
    const key = [syntax, dirname(importer), /\.[cm][jt]s$/.exec(importer), config?.path, specifier].join('\0')
    return remember(this.#results, key, () => {
      const consulted: string[] = []
      return { filename: this.#find({ specifier, importer, syntax, config, consulted }), consulted }
    })
  }

  /** A file of a referenced project is read with that project's options. */
  #configFor(importer: string): Tsconfig | undefined {
    const config = this.#workspace.readableConfig()
    if (!config?.json.references?.length) return config
    return this.#workspace.tsconfigs.family(config).find((member) => member.covers(importer)) ?? config
  }

  #find(request: Import): string | undefined {
    const { specifier, config, consulted } = request
    const hasSuffixes = config?.options.moduleSuffixes?.some((suffix) => suffix !== '')
    if (isRelative(specifier) && !hasSuffixes) return this.#findPath(specifier, request)
    consulted.push(...(this.#workspace.project()?.consulted ?? []), ...(config?.sources.keys() ?? []))
    if (hasSuffixes) return undefined
    for (const candidate of config?.candidates(specifier) ?? []) {
      const found = this.#findPath(candidate, request)
      if (found) return found
    }
    return this.#findInPackage(request)
  }

  #findPath(path: string, { importer, consulted }: Import): string | undefined {
    const { path: found } = this.#resolverFor([]).resolveDtsSync(importer, path)
    const asFolder = normalise(dirname(importer), path)
    if (found && dirname(normalise(found)) !== dirname(asFolder)) consulted.push(`${asFolder}/package.json`)
    return found && normalise(found)
  }

  #findInPackage(request: Import): string | undefined {
    const { specifier, importer, config, consulted } = request
    const { disk } = this.#workspace
    const { path, packageJsonPath } = this.#resolverFor(this.#conditionsFor(request)).resolveDtsSync(
      importer,
      specifier,
    )
    if (path === undefined) return undefined
    let found = normalise(path)
    const root = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(found)?.[0]
    const ownManifest = !root || specifier.startsWith('#') ? manifestOf(importer, disk)?.path : undefined
    consulted.push(
      ...[packageJsonPath, ownManifest, root && `${root}/package.json`].filter((each) => each !== undefined),
    )
    if (!root) return found

    if (this.#strategyOf(config?.options) === 'node10' && readManifest(`${root}/package.json`, disk)?.exports) {
      const unmapped = this.#findPath(
        specifier.replace(/^(@[^/]+\/)?[^/]+/, () => root),
        request,
      )
      if (unmapped && !isJavaScriptFile(unmapped)) found = unmapped
    }
    return config?.options.preserveSymlinks ? found : normalise(realPathOf(found))
  }

  #strategyOf(options: CompilerOptions | undefined): 'bundler' | 'node' | 'node10' {
    const setting = (options?.moduleResolution ?? options?.module ?? '').toLowerCase()
    if (/^node(16|18|20|next)$/.test(setting)) return 'node'
    if (!options || setting === 'bundler' || setting === 'preserve') return 'bundler'
    const isOld = Number.parseInt(this.#workspace.typescript()?.version ?? '6', 10) < 6
    return options.moduleResolution || isOld ? 'node10' : 'bundler'
  }

  #conditionsFor({ importer, syntax, config, consulted }: Import): string[] {
    const isNode = this.#strategyOf(config?.options) === 'node'
    let isModule = config?.options.module?.toLowerCase() !== 'commonjs'
    if (/\.[cm][jt]s$/.test(importer)) isModule = /\.m[jt]s$/.test(importer)
    else if (isNode || isInPackage(importer)) {
      const manifest = manifestOf(importer, this.#workspace.disk)
      if (manifest) consulted.push(manifest.path)
      if (isNode || manifest?.type !== undefined) isModule = manifest?.type === 'module'
    }
    const mode = syntax === 'import' && isModule ? 'import' : 'require'
    return ['types', mode, ...(isNode ? ['node'] : []), ...(config?.options.customConditions ?? [])]
  }

  #resolverFor(conditionNames: string[]): ResolverFactory {
    return remember(this.#resolvers, conditionNames.join(), () => {
      const typesVersions = this.#workspace.typescript()?.version ?? 'latest'
      return new (oxc().ResolverFactory)({ conditionNames, typesVersions, symlinks: false, nodePath: false })
    })
  }
}
