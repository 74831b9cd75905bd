// `inline: 'project'` for webpack and Rspack. A loader cannot ask which module an import will become: externals and
// replacements come after resolving. So chains are inlined on trust, and the finished graph is held against that.
import { dirname } from 'node:path'
import { promisify } from 'node:util'
import { createProject, type MacroOptions, type ProjectHost } from '@builder-macro/core'
import { isOlder, NODE_MODULES, outside, resolutionOf, unknownModule } from '@builder-macro/modules'
import type { Compilation, Compiler, Module } from 'webpack'
import { STATE, type State } from './loader-project.ts'
import { NAME } from './name.ts'
import { configsDropTypeImports } from './type-imports.ts'
import { createNoteTest, noteOf, resourceOf } from './webpack-graph.ts'

/** By the default rules, such a module must spell out its specifiers, and gets only a default from JSON. */
const MAY_BE_STRICT = /\.(m?js|mts)$/

export function setUpProject(compiler: Compiler, options: MacroOptions): void {
  // Early versions of Rspack do not show the graph, nor keep what a loader notes.
  const { rspackVersion } = compiler.webpack as { rspackVersion?: string }
  if (rspackVersion && isOlder(rspackVersion, '2')) return
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    const missing = new Set<string>()
    const state: State = {
      project: createProject(hostFor(compiler, missing), options),
      missing,
      distrusted: new Set(),
      mistaken: new Set(),
    }
    Object.assign(compilation, { [STATE]: state })
  })
  compiler.hooks.finishMake.tapPromise(NAME, async (compilation) => {
    const state = (compilation as { [STATE]?: State })[STATE]
    if (state) await rebuildInDoubt(compilation, state)
  })
}

function hostFor(compiler: Compiler, missing: Set<string>): ProjectHost {
  const resolvers = {
    import: compiler.resolverFactory.get('normal', { dependencyType: 'esm' }),
    require: compiler.resolverFactory.get('normal', { dependencyType: 'commonjs' }),
    // As for JavaScript in a package of `"type": "module"`.
    strict: compiler.resolverFactory.get('normal', { dependencyType: 'esm', fullySpecified: true }),
  }
  const find = (way: keyof typeof resolvers, specifier: string, importer: string, missingDependencies?: Set<string>) =>
    new Promise<string | undefined>((resolve) => {
      resolvers[way].resolve({ issuer: importer }, dirname(importer), specifier, { missingDependencies }, (_, path) =>
        resolve(path || undefined),
      )
    })
  return {
    async resolve(specifier, importer, syntax) {
      if (specifier.includes('!')) return unknownModule(specifier)
      const tried = new Set<string>()
      const path = await find(syntax, specifier, importer, tried)
      if (path) return resolutionOf(path)
      for (const each of tried) if (!NODE_MODULES.test(`${each}/`)) missing.add(each)
      return outside(specifier)
    },
    dropsTypeImports: configsDropTypeImports,
    confirm: async ({ to }) => to,
    async mayImport(specifier, importer, name) {
      if (!MAY_BE_STRICT.test(importer)) return true
      const isOfJson = specifier.endsWith('.json') && name !== 'default'
      return !isOfJson && (await find('strict', specifier, importer)) !== undefined
    },
  }
}

async function rebuildInDoubt(compilation: Compilation, { project, distrusted, mistaken }: State): Promise<void> {
  const rebuild = promisify(compilation.rebuildModule.bind(compilation))
  const holds = createNoteTest(compilation, project)
  const modules: Module[] = []
  for (const module of [...compilation.modules]) {
    const note = noteOf(module)
    if (!note) continue
    if (!(await holds(note, module))) distrusted.add(resourceOf(module))
    else if (note.seemsMistaken) mistaken.add(resourceOf(module))
    else continue
    modules.push(module)
  }
  await Promise.all(modules.map((module) => rebuild(module)))
}
