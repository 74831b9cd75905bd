import { createRequire } from 'node:module'
import { dirname, isAbsolute } from 'node:path'
import { lazy } from '@builder-macro/syntax'
import type { ResolverFactory } from 'oxc-resolver'
import { remember } from '../memo.ts'
import { realPathOf } from './disk.ts'
import { sourceOfOutput } from './outputs.ts'
import { manifestOf, readManifest } from './packages.ts'
import {
  isDeclarationFile,
  isInPackage,
  isJavaScriptFile,
  isRelative,
  normalise,
  packageRootOf,
  sourcesFor,
} from './paths.ts'
import { resolveByPnp } from './pnp-modules.ts'
import type { CompilerOptions, Tsconfig } from './tsconfig.ts'
import type { Workspace } from './workspace.ts'

const oxc = lazy<typeof import('oxc-resolver')>(createRequire(import.meta.url), 'oxc-resolver')

/** A folder, or an extension whose first candidate is not the one that `sourcesFor` gives. */
const NEEDS_SEARCH = /([./]|\.d\.[cm]?ts|\.jsx|\.json)$/

export type ImportSyntax = 'import' | 'require'

export interface Located {
  /** Absent if there is no such module, or only the checker can tell. */
  readonly filename: string | undefined
  /** The configs and manifests that decided it. Some may not exist. */
  readonly consulted: readonly string[]
  /** Source files that are not there, and would be found instead if they were. */
  readonly absent: readonly string[]
}

interface Import {
  readonly specifier: string
  readonly importer: string
  readonly syntax: ImportSyntax
  readonly config: Tsconfig | undefined
  readonly consulted: string[]
  readonly absent: string[]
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
    const config = this.configFor(importer)
    const key = [syntax, dirname(importer), /\.[cm][jt]s$/.exec(importer), config?.path, specifier].join('\0')
    return remember(this.#results, key, () => {
      const consulted: string[] = []
      const absent: string[] = []
      const found = this.#find({ specifier, importer, syntax, config, consulted, absent })
      const filename = found && (this.#referencedSource(found, consulted) ?? found)
      return { filename, consulted, absent: filename && isInPackage(filename) ? [] : absent }
    })
  }

  /** A file of a referenced project is read with that project's options. */
  configFor(importer: string): Tsconfig | undefined {
    const config = this.#workspace.readableConfig()
    if (!config?.json.references?.length) return config
    return this.#workspace.tsconfigs.family(config).find((member) => member.covers(importer)) ?? config
  }

  /** As in an editor, a referenced project is read from its source, however old its last build is. */
  #referencedSource(output: string, consulted: string[]): string | undefined {
    const { tsconfigs, disk, readableConfig } = this.#workspace
    const config = isDeclarationFile(output) || isJavaScriptFile(output) ? readableConfig() : undefined
    if (!config?.json.references?.length) return undefined
    const real = config.options.preserveSymlinks ? normalise(realPathOf(output)) : output
    for (const referenced of tsconfigs.family(config).slice(1)) {
      const source = sourceOfOutput(real, referenced, disk)
      if (!source || !referenced.covers(source)) continue
      consulted.push(...config.sources.keys(), ...referenced.sources.keys())
      return source
    }
    return undefined
  }

  #find(request: Import): string | undefined {
    const { specifier, config, consulted } = request
    const hasSuffixes = config?.options.moduleSuffixes?.some((suffix) => suffix !== '')
    if ((isRelative(specifier) || isAbsolute(specifier)) && !hasSuffixes) return this.#findPath(specifier, request)
    consulted.push(...(this.#workspace.project()?.consulted ?? []), ...(config?.sources.keys() ?? []))
    if (hasSuffixes) return undefined
    for (const candidate of config?.candidates(specifier) ?? []) {
      const found = this.#findPath(candidate, request)
      if (found) return found
    }
    return this.#findInPackage(request)
  }

  #findPath(path: string, { importer, consulted, absent }: Import): string | undefined {
    const asFolder = normalise(dirname(importer), path)
    // Most imports mean the first file that is tried, which takes no search.
    const [likeliest] = NEEDS_SEARCH.test(path) ? [] : sourcesFor(asFolder)
    if (likeliest && this.#workspace.disk.read(likeliest)) return likeliest
    const { path: found } = this.#resolverFor([]).resolveDtsSync(importer, path)
    if (found && dirname(normalise(found)) !== dirname(asFolder)) consulted.push(`${asFolder}/package.json`)
    const filename = found && normalise(found)
    for (const source of sourcesFor(asFolder)) {
      if (source === filename) break
      absent.push(source)
    }
    return filename
  }

  #findInPackage(request: Import): string | undefined {
    const { specifier, importer, config, consulted } = request
    const { disk } = this.#workspace
    const resolver = this.#resolverFor(this.#conditionsFor(request))
    const { path, packageJsonPath } =
      resolveByPnp(specifier, importer, resolver, disk) ?? resolver.resolveDtsSync(importer, specifier)
    if (path === undefined) return undefined
    if (specifier.startsWith('#') && config?.options.resolvePackageJsonImports === false) return undefined
    let found = normalise(path)
    const root = packageRootOf(found)
    const ownManifest = !root || specifier.startsWith('#') ? manifestOf(importer, disk)?.path : undefined
    consulted.push(
      ...[packageJsonPath, ownManifest, root && `${root}/package.json`].filter((each) => each !== undefined),
    )
    if (!root) return (ownManifest && this.#ownSource(found, ownManifest, config)) ?? found

    const strategy = this.#strategyOf(config?.options)
    const isOff = config?.options.resolvePackageJsonExports === false
    if ((isOff || strategy === 'node10') && readManifest(`${root}/package.json`, disk)?.exports) {
      // Under Node's own resolution, the versions of TypeScript differ on whether the option counts.
      if (strategy === 'node') return undefined
      const unmapped = this.#findPath(
        specifier.replace(/^(@[^/]+\/)?[^/]+/, () => root),
        request,
      )
      if (unmapped && !isJavaScriptFile(unmapped)) found = unmapped
      else if (strategy === 'bundler') return undefined
    }
    return config?.options.preserveSymlinks ? found : normalise(realPathOf(found))
  }

  /** A package's `imports` and `exports` name its output, which its own files see as the source. */
  #ownSource(output: string, manifest: string, config: Tsconfig | undefined): string | undefined {
    const isInside = config?.path.startsWith(`${dirname(manifest)}/`)
    return config && isInside ? sourceOfOutput(output, config, this.#workspace.disk) : undefined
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
