// Finds how the importer can name the modules that a copied input needs.
import { isBuiltin } from 'node:module'
import { dirname, extname, isAbsolute, relative, sep } from 'node:path'
import type { Copy, Imported } from '../chains/imported/contract.ts'
import type { AddedImport, ProjectHost, Resolution, Step } from './contract.ts'
import type { Way } from './follow.ts'
import type { Modules } from './modules.ts'

export interface ImportsForCopies {
  /** The importer's specifier, for each import that it can make too. */
  readonly imports: Map<Imported, string>
  readonly added: AddedImport[]
}

const SCRIPT_ENDING = /\.[cm]?[jt]sx?$/

export async function importsForCopies(
  copies: Iterable<Copy>,
  way: Way,
  modules: Modules,
  host: ProjectHost,
): Promise<ImportsForCopies> {
  const { importer } = way.steps[0] as Step
  const last = way.steps.at(-1) as Step
  const home = way.module.filename
  const result: ImportsForCopies = { imports: new Map(), added: [] }

  /** What the default and the namespace of a CommonJS module are depends on who imports it. */
  function isSameForAll({ id, kind }: Resolution, name: string | undefined): boolean {
    if (kind === 'leaf') return isNamed(name) || isBuiltin(id) || (name === 'default' && isJson(id))
    return kind === 'script' && (isNamed(name) || /^export\b/m.test(modules.read(id)?.code ?? ''))
  }

  async function add(imported: Imported): Promise<void> {
    const { specifier, name } = imported
    const to = specifier === undefined ? last.to : await modules.resolve(specifier, home)
    for (const each of isSameForAll(to, name) ? specifiersFor(specifier ?? last.specifier, to, importer) : []) {
      const found = await modules.resolve(each, importer)
      if (found.id !== to.id || found.kind !== to.kind) continue
      if (isAbsolute(to.id) && (await host.mayImport?.(each, importer, name)) === false) continue
      result.imports.set(imported, each)
      const original = specifier === undefined ? [] : [{ importer: home, specifier, to }]
      result.added.push({ specifier: each, way: [...way.steps, ...original] })
      return
    }
  }

  for (const { parameters, body } of copies) {
    for (const piece of [...parameters, ...body]) if (typeof piece !== 'string') await add(piece)
  }
  return result
}

function isNamed(name: string | undefined): boolean {
  return name !== undefined && name !== 'default'
}

function isJson(id: string): boolean {
  return isAbsolute(id) && id.endsWith('.json')
}

/** A relative specifier that leads to no file of ours may be an external, and mean another from elsewhere. */
function specifiersFor(original: string, to: Resolution, importer: string): string[] {
  const asWritten = original.startsWith('.') ? [] : [original]
  const isOurs = to.kind === 'script' || (isJson(to.id) && asWritten.length === 0)
  if (!isOurs) return asWritten.flatMap((each) => [each, each + extname(to.id)])
  const path = relative(dirname(importer), to.id)
  if (isAbsolute(path)) return asWritten
  const portable = path.split(sep).join('/')
  const full = portable.startsWith('../') ? portable : `./${portable}`
  // A compiler may rewrite the ending of a specifier, so the one that is known to get through comes first.
  const alike = full.replace(SCRIPT_ENDING, SCRIPT_ENDING.exec(original)?.[0] ?? '')
  return [...new Set([alike, full, ...asWritten])]
}
