import { dirname } from 'node:path'
import { type Disk, realPathOf } from './disk.ts'
import { isSourceFile, normalise } from './paths.ts'
import type { Tsconfig } from './tsconfig.ts'

const NEVER_INCLUDED = /^(\.|(node_modules|bower_components|jspm_packages)$)/

/** The part of an `include` pattern before its first wildcard. */
function baseOf(pattern: string): string {
  return pattern.replace(/(^|\/)[^/]*[*?].*$/, '')
}

/** The files that a config includes, in a stable order. */
export function projectFiles(config: Tsconfig, disk: Disk): string[] {
  const { files, include = files ? [] : [''], exclude = [] } = config.json
  const absolute = (path: string) => normalise(dirname(config.path), path)
  const excluded = new Set(exclude.map((pattern) => absolute(pattern.replace(/\/\*\*(\/\*)?$/, ''))))
  const found = new Set(files?.map(absolute))
  const pending = new Set(include.map((pattern) => absolute(baseOf(pattern))))
  const visited = new Set<string>()
  for (const path of pending) {
    const listing = excluded.has(path) ? undefined : disk.list(path)
    if (!listing) {
      if (isSourceFile(path) && config.covers(path) && disk.read(path)) found.add(path)
      continue
    }
    const real = realPathOf(path)
    if (visited.has(real)) continue
    visited.add(real)
    for (const name of listing.files) {
      if (isSourceFile(name) && config.covers(`${path}/${name}`)) found.add(`${path}/${name}`)
    }
    for (const name of listing.directories) if (!NEVER_INCLUDED.test(name)) pending.add(`${path}/${name}`)
  }
  return [...found]
}
