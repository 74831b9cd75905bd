// Follows an import through re-exports to the module that declares it.
import { isAbsolute } from 'node:path'
import { remember } from '@builder-macro/resolver'
import { mentionsMacro } from '../open.ts'
import type { Candidate } from './candidates.ts'
import type { Resolution, Step } from './contract.ts'
import type { Modules, ProjectModule } from './modules.ts'
import { mayExport, mayExportUnnamed, mayReExport } from './scan.ts'
import { readStars, type Stars } from './stars.ts'

/** The module that holds a call's result, and the imports that lead there from the importer. */
export interface Way {
  readonly steps: readonly Step[]
  readonly module: ProjectModule
  readonly callEnd: number
}

export interface Followed {
  readonly way: Way | undefined
  /** Every module that was looked into, in lists that are shared. */
  readonly visited: readonly (readonly string[])[]
}

/** What a module gives for a name: a way whose first step is yet to be made, nothing, or something of no use. */
type Lookup = (Way & Pick<Step, 'expects'>) | 'absent' | 'other'

interface Search {
  readonly visited: (readonly string[])[]
  /** Each module and name that has been asked for, since stars may go round. */
  readonly asked: Set<string>
}

export function createFollower(modules: Modules): (candidate: Candidate, importer: string) => Promise<Followed> {
  const starsOf = new Map<ProjectModule, Promise<Stars>>()
  const results = new Map<string, Promise<{ lookup: Lookup; visited: Followed['visited'] }>>()

  async function lookUp(to: Resolution, names: readonly string[], search: Search): Promise<Lookup> {
    const module = to.kind === 'script' ? modules.read(to.id) : undefined
    const [name, ...rest] = names
    if (!module || name === undefined) return 'other'
    search.visited.push([module.filename])
    const question = JSON.stringify([to.id, names])
    if (search.asked.has(question) || !mayExport(module.code, name)) return 'absent'
    search.asked.add(question)
    const table = module.exports()
    if (!table) return 'other'
    const found = table.named.get(name)
    if (!found) return name === 'default' ? 'absent' : lookAmongStars(module, table.stars, names, search)
    if (found.kind === 'call' && rest.length === 0) {
      return { steps: [], module, callEnd: found.end, expects: { kind: 'definition' } }
    }
    if (found.kind !== 'import') return 'other'
    const next = await modules.resolve(found.specifier, module.filename)
    const lookup = await lookUp(next, found.name === undefined ? rest : [found.name, ...rest], search)
    // It is a type, or the very binding that another `export *` has given already.
    if (lookup === 'absent' && found.name !== undefined && rest.length === 0 && !found.isCopy) return 'absent'
    if (typeof lookup === 'string') return 'other'
    return {
      ...through(module.filename, found.specifier, next, lookup),
      expects: { kind: 're-export', name, of: found },
    }
  }

  /** Of an installed ES module or its declarations, it matters only that it lacks the name. It may be too large to parse for that. */
  async function lookInPackage({ id }: Resolution, name: string, search: Search): Promise<Lookup> {
    const question = JSON.stringify([id, name])
    if (search.asked.has(question)) return 'absent'
    const module = isAbsolute(id) && /\.(m?js|d\.m?ts)$/.test(id) ? modules.read(id) : undefined
    if (!module || module.code.includes(name) || /\bexport(s\b|\s*=)/.test(module.code)) return 'other'
    search.asked.add(question)
    search.visited.push([id])
    const stars = mayExportUnnamed(module.code) ? module.exports()?.stars : []
    if (!stars) return 'other'
    for (const specifier of stars) {
      if ((await lookInPackage(await modules.resolve(specifier, id), name, search)) !== 'absent') return 'other'
    }
    return 'absent'
  }

  /** If two stars give the name, bundlers disagree on which wins. */
  async function lookAmongStars(
    module: ProjectModule,
    specifiers: readonly string[],
    names: readonly string[],
    search: Search,
  ): Promise<Lookup> {
    const [name = ''] = names
    const stars = await remember(starsOf, module, () => readStars(specifiers, module.filename, modules))
    search.visited.push(stars.files)
    let result: Lookup = 'absent'
    for (const { specifier, to: next } of stars.mayGive(name)) {
      const lookup = next.kind === 'leaf' ? await lookInPackage(next, name, search) : await lookUp(next, names, search)
      if (lookup === 'absent') continue
      if (lookup === 'other' || result !== 'absent') return 'other'
      result = { ...through(module.filename, specifier, next, lookup), expects: { kind: 'star', name, specifier } }
    }
    return result
  }

  return async ({ specifier, names }, importer) => {
    const to = await modules.resolve(specifier, importer)
    const code = to.kind === 'script' ? modules.read(to.id)?.code : undefined
    if (code === undefined) return { way: undefined, visited: [] }
    if (!mentionsMacro(code) && !mayReExport(code)) return { way: undefined, visited: [[to.id]] }
    const { lookup, visited } = await remember(results, JSON.stringify([to.id, names]), async () => {
      const search: Search = { visited: [], asked: new Set() }
      return { lookup: await lookUp(to, names, search), visited: search.visited }
    })
    return { way: typeof lookup === 'string' ? undefined : through(importer, specifier, to, lookup), visited }
  }
}

function through(importer: string, specifier: string, to: Resolution, found: Exclude<Lookup, string>): Way {
  const { steps, module, callEnd, expects } = found
  return { steps: [{ importer, specifier, to, expects }, ...steps], module, callEnd }
}
