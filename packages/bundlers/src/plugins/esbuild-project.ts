// `inline: 'project'` for esbuild and for Bun's bundler, where the first plugin to load a file is the only one.
import { dirname } from 'node:path'
import {
  createProject,
  type Links,
  type MacroOptions,
  mentionsMacro,
  type ProjectHost,
  type ProjectMemory,
} from '@builder-macro/core'
import { outside, resolutionOf, unknownModule } from '@builder-macro/modules'
import type { OnLoadOptions, Plugin, PluginBuild } from 'esbuild'
import { NAME } from './name.ts'
import { configsDropTypeImports } from './type-imports.ts'

export type Linker = (code: string, filename: string) => Promise<Links> | undefined

export type ProjectBuild = Pick<PluginBuild, 'resolve' | 'onStart'>

interface Setting {
  /** The build's options, which every plugin is given. */
  readonly config: {
    readonly plugins?: readonly Plugin[] | undefined
    readonly tsconfig?: unknown
    readonly tsconfigRaw?: unknown
  }
  isScript(path: string): boolean
  readonly memory?: ProjectMemory
}

/** By a build's options, the files that its other plugins ask to load. */
const claims = new WeakMap<object, OnLoadOptions[]>()
const watched = new WeakSet<Plugin>()

/** `undefined` if it cannot be known what other plugins load. */
export function esbuildLinker(build: ProjectBuild, setting: Setting, options: MacroOptions): Linker | undefined {
  const [first, ...later] = setting.config.plugins ?? []
  if (first?.name !== NAME || !later.every(watchClaimsOf)) {
    console.warn(
      "builder.macro: `inline: 'project'` acts as `true`, since it cannot see what other plugins load. List this one first.",
    )
    return undefined
  }
  const claimed: OnLoadOptions[] = []
  claims.set(setting.config, claimed)
  const isClaimed = (path: string): boolean =>
    claimed.some(({ filter, namespace }) => (namespace || 'file') === 'file' && path.search(filter) >= 0)

  const host: ProjectHost = {
    resolve: (specifier, importer, syntax) => resolveWith(build, specifier, importer, syntax),
    dropsTypeImports: (filename) =>
      !setting.config.tsconfig && !setting.config.tsconfigRaw && configsDropTypeImports(filename),
    // We answer for a definition's file before any other plugin is asked.
    confirm: async ({ to, expects }) =>
      setting.isScript(to.id) && (expects?.kind === 'definition' || !isClaimed(to.id)) ? to : undefined,
  }
  let project = createProject(host, options, setting.memory)
  build.onStart(() => {
    project = createProject(host, options, setting.memory)
  })
  return (code, filename) => (mentionsMacro(code) || !isClaimed(filename) ? project.link(code, filename) : undefined)
}

async function resolveWith(build: ProjectBuild, specifier: string, importer: string, syntax: string) {
  const kind = syntax === 'import' ? 'import-statement' : 'require-call'
  const found = await build.resolve(specifier, { importer, resolveDir: dirname(importer), namespace: 'file', kind })
  if (found.errors.length > 0 || found.external) return outside(found.path || specifier)
  if (found.namespace !== 'file') return unknownModule(found.path)
  return { ...resolutionOf(found.path + (found.suffix ?? '')), isDroppable: found.sideEffects === false }
}

/** Neither host tells a plugin of the others' callbacks, so their `setup` is wrapped. It does as it did. */
function watchClaimsOf(plugin: Plugin): boolean {
  if (watched.has(plugin)) return true
  const { setup } = plugin
  const isWrapped = Reflect.set(plugin, 'setup', function (this: unknown, build: PluginBuild & { config?: object }) {
    const onLoad: PluginBuild['onLoad'] = (wanted, callback) => {
      claims.get(build.config ?? build.initialOptions)?.push(wanted)
      return build.onLoad(wanted, callback)
    }
    return setup.call(this, { ...build, onLoad })
  })
  if (isWrapped) watched.add(plugin)
  return isWrapped
}
