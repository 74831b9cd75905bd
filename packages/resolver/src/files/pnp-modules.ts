import type { ResolveResult, ResolverFactory } from 'oxc-resolver'
import type { Disk } from './disk.ts'
import { readManifest } from './packages.ts'
import { isJavaScriptFile } from './paths.ts'
import { pnpPackage } from './pnp.ts'

/** The resolver's search for types reads Yarn's archives, but does not ask Yarn. So it starts inside the package. */
export function resolveByPnp(
  specifier: string,
  importer: string,
  resolver: ResolverFactory,
  disk: Disk,
): ResolveResult | undefined {
  const [, name, subpath = ''] = /^((?:@[^/]+\/)?[^#/][^/]*)(.*)/.exec(specifier) ?? []
  if (!name) return undefined

  function inside(packageName: string): ResolveResult | undefined {
    const folder = pnpPackage(packageName, importer)
    const manifest = folder && readManifest(`${folder}/package.json`, disk)
    if (!manifest) return undefined
    const findsItself = manifest.exports !== undefined || folder.endsWith(`/node_modules/${manifest.name}`)
    const found = resolver.resolveDtsSync(manifest.path, (findsItself ? manifest.name : folder) + subpath)
    return found.path === undefined ? undefined : { ...found, packageJsonPath: manifest.path }
  }

  const own = inside(name)
  if (own?.path && !isJavaScriptFile(own.path)) return own
  return inside(`@types/${name.replace('@', '').replace('/', '__')}`) ?? own
}
