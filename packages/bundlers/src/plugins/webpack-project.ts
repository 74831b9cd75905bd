// `inline: 'project'` for webpack and Rspack. A loader cannot ask which module an import will become: externals and
// replacements come after resolving. So chains are inlined on trust, and the finished graph is held against that.
import { dirname } from 'node:path'
import { promisify } from 'node:util'
import {
  createExpectationTest,
  createProject,
  type MacroOptions,
  type ProjectHost,
  type Step,
} from '@builder-macro/core'
import { isOlder, outside, resolutionOf, unknownModule } from '@builder-macro/modules'
import type { Compilation, Compiler, Module, NormalModule } from 'webpack'
import { type Note, STATE, type State } from './loader-project.ts'
import { NAME } from './name.ts'

export function setUpProject(compiler: Compiler, options: MacroOptions): void {
  // Early versions of Rspack do not show the graph, nor keep what a loader notes.
  const { rspackVersion } = compiler.webpack as { rspackVersion?: string }
  if (rspackVersion && isOlder(rspackVersion, '2')) return
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    const state: State = { project: createProject(hostFor(compiler), options), distrusted: new Set() }
    Object.assign(compilation, { [STATE]: state })
  })
  compiler.hooks.finishMake.tapPromise(NAME, async (compilation) => {
    const state = (compilation as { [STATE]?: State })[STATE]
    if (state) await rebuildDistrusted(compilation, state)
  })
}

function hostFor(compiler: Compiler): ProjectHost {
  const resolvers = {
    import: compiler.resolverFactory.get('normal', { dependencyType: 'esm' }),
    require: compiler.resolverFactory.get('normal', { dependencyType: 'commonjs' }),
  }
  return {
    resolve: (specifier, importer, syntax) =>
      new Promise((resolve) => {
        if (specifier.includes('!')) return resolve(unknownModule(specifier))
        resolvers[syntax].resolve({ issuer: importer }, dirname(importer), specifier, {}, (_, path) =>
          resolve(path ? resolutionOf(path) : outside(specifier)),
        )
      }),
    confirm: async () => true,
  }
}

async function rebuildDistrusted(compilation: Compilation, { distrusted }: State): Promise<void> {
  const rebuild = promisify(compilation.rebuildModule.bind(compilation))
  const holds = createWayTest(compilation)
  const modules = [...compilation.modules].filter(
    (module) => !distrusted.has(resourceOf(module)) && noteOf(module)?.ways.some((way) => !holds(way, module)),
  )
  if (modules.length === 0) return
  for (const module of modules) distrusted.add(resourceOf(module))
  await Promise.all(modules.map((module) => rebuild(module)))
}

function createWayTest({ moduleGraph }: Compilation): (way: readonly Step[], importer: Module) => boolean {
  const isAsExpected = createExpectationTest()
  const facts = new Map<Module, { imports: Map<unknown, Module | null>; code: string }>()

  function factsOf(module: Module) {
    const known = facts.get(module)
    if (known) return known
    const imports = new Map<unknown, Module | null>()
    for (const { dependency, resolvedModule } of moduleGraph.getOutgoingConnections(module)) {
      if (dependency?.category === 'esm') imports.set((dependency as { request?: string }).request, resolvedModule)
    }
    const found = { imports, code: module.originalSource()?.source().toString() ?? '' }
    facts.set(module, found)
    return found
  }

  return (way, importer) => {
    let module = importer
    for (const step of way) {
      const next = factsOf(module).imports.get(step.specifier)
      if (!next || resourceOf(next) !== step.to.id) return false
      const isAsRead = noteOf(next)?.isAsRead === true
      const isDroppable = next.factoryMeta?.sideEffectFree === true
      if (!isAsExpected(step, { code: factsOf(next).code, isAsRead, isDroppable })) return false
      module = next
    }
    return true
  }
}

function noteOf(module: Module): Note | undefined {
  return module.buildInfo?.[NAME]
}

function resourceOf(module: Module): string {
  return (module as NormalModule).resource
}
