import { dirname } from 'node:path'
import { directoriesAbove, normalise } from './paths.ts'
import { pnpTypeRoots } from './pnp.ts'
import type { Workspace } from './workspace.ts'

/** The folders that hold a project's packages of types. */
export function typeRootsOf(workspace: Workspace): string[] {
  const config = workspace.readableConfig()
  const roots = config?.options.typeRoots?.map((root) => normalise(dirname(config.path), root))
  const from = config?.path ?? workspace.home.filename
  const above = [...directoriesAbove(from)].map((directory) => normalise(directory, 'node_modules/@types'))
  return roots ?? [...pnpTypeRoots(from), ...above]
}

/** The packages of types that every file sees, as `compilerOptions.types` would name them. */
export function automaticTypes(workspace: Workspace, roots: readonly string[]): string[] {
  const config = workspace.readableConfig()
  const needsNaming = config && Number.parseInt(workspace.typescript()?.version ?? '5', 10) >= 6
  const names = config?.options.types ?? (needsNaming ? [] : ['*'])
  const installed = () => roots.flatMap((root) => workspace.disk.list(root)?.directories ?? [])
  return names.flatMap((name) => (name === '*' ? installed().filter((each) => !each.startsWith('.')) : [name]))
}
