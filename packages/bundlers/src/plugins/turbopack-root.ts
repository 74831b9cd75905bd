import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import { loadOptional } from '@builder-macro/compilers'

interface FindRoot {
  findRootDirAndLockFiles?(directory: string): { rootDir: string }
}

/** Turbopack fails the build if a loader depends on a file outside its root, yet does not tell a loader the root. */
export function insideTurbopackRoot(project: string, configured: string | undefined): (file: string) => boolean {
  const root = resolve(project, configured ?? inferredRoot(project) ?? '.')
  return (file) => {
    const path = relative(root, file)
    return !path.startsWith(`..${sep}`) && !isAbsolute(path)
  }
}

/** Asks Next, through a module that is not public. If that goes, the project's folder is a safe answer. */
function inferredRoot(project: string): string | undefined {
  const finder = loadOptional<FindRoot>('next/dist/lib/find-root', join(project, 'package.json'))
  return finder?.findRootDirAndLockFiles?.(project).rootDir
}
