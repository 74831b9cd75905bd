// Holds what the loader took on trust against the finished graph of webpack or Rspack.
import { type AddedImport, createExpectationTest, type Project, type Step } from '@builder-macro/core'
import type { Compilation, Module, NormalModule } from 'webpack'
import type { Note } from './loader-project.ts'
import { NAME } from './name.ts'

interface Facts {
  readonly imports: ReadonlyMap<unknown, Module | null>
  readonly code: string
}

type NoteTest = (note: Note, importer: Module) => Promise<boolean>

export function createNoteTest({ moduleGraph }: Compilation, project: Project): NoteTest {
  const isAsExpected = createExpectationTest()
  const facts = new Map<Module, Facts>()

  function factsOf(module: Module): Facts {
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

  /** One for each step. `undefined` unless all are as they were read. */
  function modulesOn(way: readonly Step[], importer: Module): Module[] | undefined {
    const modules: Module[] = []
    for (const step of way) {
      const next = factsOf(modules.at(-1) ?? importer).imports.get(step.specifier)
      if (!next) return undefined
      const isRead = step.expects !== undefined
      if (isRead && resourceOf(next) !== step.to.id) return undefined
      if (isRead && !isAsExpected(step, { code: factsOf(next).code, isAsRead: noteOf(next)?.isAsRead === true }))
        return undefined
      modules.push(next)
    }
    return modules
  }

  function leadsAlike({ specifier, way }: AddedImport, importer: Module): boolean {
    const { imports, code } = factsOf(importer)
    const added = imports.get(specifier)
    // Either no chain needed it, or a plugin has ignored it.
    if (!added) return !code.includes(`"${specifier}"`) && !code.includes(`'${specifier}'`)
    return added.identifier() === modulesOn(way, importer)?.at(-1)?.identifier()
  }

  return async ({ ways, addedImports, seemsMistaken }, importer) => {
    for (const way of ways) {
      const first = modulesOn(way, importer)?.findIndex((module) => module.factoryMeta?.sideEffectFree)
      if (first === undefined) return false
      if (first >= 0 && !seemsMistaken && (await project.losesEffects(way.slice(first)))) return false
    }
    return addedImports.every((added) => leadsAlike(added, importer))
  }
}

export function noteOf(module: Module): Note | undefined {
  return module.buildInfo?.[NAME]
}

export function resourceOf(module: Module): string {
  return (module as NormalModule).resource
}
