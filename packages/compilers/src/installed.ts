import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const NOT_FOUND = new Set<unknown>(['MODULE_NOT_FOUND', 'ERR_PACKAGE_PATH_NOT_EXPORTED'])

/** Loads a package that the project may have: from beside `filename`, else from beside this package. */
export function loadOptional<T>(id: string, filename: string): T | undefined {
  const path = findOptional(id, filename)
  return path === undefined ? undefined : createRequire(import.meta.url)(path)
}

export function findOptional(id: string, filename: string): string | undefined {
  for (const from of [filename, import.meta.url]) {
    try {
      return createRequire(from).resolve(id)
    } catch (error) {
      if (!NOT_FOUND.has((error as NodeJS.ErrnoException).code)) throw error
    }
  }
  return undefined
}

/** The nearest file of this name in the directories that hold `filename`. */
export function findUp(name: string, filename: string): string | undefined {
  const directory = dirname(filename)
  if (directory === filename) return undefined
  const candidate = join(directory, name)
  return existsSync(candidate) ? candidate : findUp(name, directory)
}

/** Of a package that the project may have. */
export function versionOf(name: string, filename: string): string | undefined {
  return loadOptional<{ version?: string }>(`${name}/package.json`, filename)?.version
}
