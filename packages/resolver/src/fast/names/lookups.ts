import type { Node } from '@babel/types'
import { once, type Path } from '@builder-macro/syntax'
import type { Locator } from '../../files/modules.ts'
import type { ProgramFiles } from '../../files/program-files.ts'
import type { Workspace } from '../../files/workspace.ts'
import { Limits } from '../limits.ts'
import { type BarrelIndex, Barrels } from './barrels.ts'
import { ExportSearch } from './exports.ts'
import { createLoader, type Loader } from './loader.ts'
import { type ExportCaches, ModuleReader } from './module-reader.ts'
import { NameResolver } from './names.ts'

export interface NameCaches extends ExportCaches {
  readonly barrels: WeakMap<Node, BarrelIndex>
}

interface Files {
  readonly workspace: Workspace
  readonly locator: Locator
  readonly programFiles: ProgramFiles
}

/** All that it takes to follow a name through one workspace's files. */
export interface Lookups extends Files {
  readonly loader: Loader
  /** `onFound` hears of each declaration that an export leads to. */
  namesWith(onFound: (declaration: Path, name: string) => void): NameResolver
}

export function openLookups(files: Files, caches: NameCaches, limits: Limits): Lookups {
  const { workspace, locator, programFiles } = files
  const loader = createLoader(workspace, locator, programFiles, limits)
  const reader = new ModuleReader(loader, caches)
  const scout = once(() => {
    const unrecorded = { ...workspace, dependOn() {}, absent: new Set<string>() }
    return new ModuleReader(createLoader(unrecorded, locator, programFiles, new Limits()), caches)
  })
  const barrels = new Barrels(caches.barrels, reader, scout)
  const namesWith: Lookups['namesWith'] = (onFound) =>
    new NameResolver(caches.scopes, reader, new ExportSearch(reader, barrels, onFound), workspace.home.program)
  return { workspace, locator, programFiles, loader, namesWith }
}
