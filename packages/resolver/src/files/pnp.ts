// Under Yarn Plug'n'Play there is no node_modules to search. Yarn says where each package is, mostly inside an
// archive, and has already taught `fs` to read those.
import Module from 'node:module'
import { isInPackage, normalise } from './paths.ts'

interface PnpApi {
  findPackageLocator(path: string): object | null
  getPackageInformation(locator: object): { packageDependencies: ReadonlyMap<string, unknown> } | null
  resolveToUnqualified(request: string, issuer: string, options: { considerBuiltins: boolean }): string | null
  resolveVirtual?(path: string): string | null
  readonly topLevel: object
}

function apiFor(path: string): PnpApi | undefined {
  return (Module as { findPnpApi?(path: string): PnpApi | null }).findPnpApi?.(path) ?? undefined
}

export function usesPnp(path: string): boolean {
  return apiFor(path) !== undefined
}

/** The folder of a package that `importer` may use. */
export function pnpPackage(name: string, importer: string): string | undefined {
  const api = apiFor(importer)
  try {
    const folder = api?.resolveToUnqualified(name, importer, { considerBuiltins: false })
    if (!folder) return undefined
    // A workspace with peers gets a made-up path, which no watcher could follow.
    return normalise(isInPackage(normalise(folder)) ? folder : (api?.resolveVirtual?.(folder) ?? folder))
  } catch {
    // Yarn throws for a package that is not declared.
    return undefined
  }
}

/** A folder `@types` for each package of types that the file's own workspace, or the root one, declares. */
export function pnpTypeRoots(filename: string): string[] {
  const api = apiFor(filename)
  if (!api) return []
  const names = [api.findPackageLocator(filename), api.topLevel].flatMap((locator) => [
    ...((locator && api.getPackageInformation(locator)?.packageDependencies.keys()) ?? []),
  ])
  const folders = names.flatMap((name) => (name.startsWith('@types/') ? (pnpPackage(name, filename) ?? []) : []))
  return [...new Set(folders.map((folder) => normalise(folder, '..')))].filter((root) => root.endsWith('/@types'))
}
