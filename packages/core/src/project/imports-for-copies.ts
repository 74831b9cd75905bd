// Finds how the importer can name the modules that a copied input needs.
import { dirname, isAbsolute, relative, sep } from 'node:path'
import type { Copy, Imported } from '../chains/imported/contract.ts'
import type { Resolution, Step } from './contract.ts'
import type { Way } from './follow.ts'
import type { Modules } from './modules.ts'

export interface ImportsForCopies {
  /** The importer's specifier, for each import that it can make too. */
  readonly imports: Map<Imported, string>
  /** The definition's own imports of project files, which those stand for. */
  readonly originals: Step[]
}

export async function importsForCopies(copies: Iterable<Copy>, way: Way, modules: Modules): Promise<ImportsForCopies> {
  const { importer } = way.steps[0] as Step
  const last = way.steps.at(-1) as Step
  const home = way.module.filename
  const result: ImportsForCopies = { imports: new Map(), originals: [] }

  /** What the default and the namespace of a CommonJS module are depends on who imports it. */
  function isSameForAll({ id, kind }: Resolution, name: string | undefined): boolean {
    if (kind === 'leaf') return isNamed(name)
    return kind === 'script' && (isNamed(name) || /^export\b/m.test(modules.read(id)?.code ?? ''))
  }

  async function add(imported: Imported): Promise<void> {
    const { specifier, name } = imported
    const to = specifier === undefined ? last.to : await modules.resolve(specifier, home)
    for (const each of isSameForAll(to, name) ? specifiersFor(specifier ?? last.specifier, to, importer) : []) {
      const found = await modules.resolve(each, importer)
      if (found.id !== to.id || found.kind !== to.kind) continue
      result.imports.set(imported, each)
      if (specifier !== undefined && to.kind === 'script') result.originals.push({ importer: home, specifier, to })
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

/** A relative specifier that leads to no file of ours may be an external, and mean another from elsewhere. */
function specifiersFor(original: string, to: Resolution, importer: string): string[] {
  const asWritten = original.startsWith('.') ? [] : [original]
  if (to.kind !== 'script') return asWritten
  const path = relative(dirname(importer), to.id)
  if (isAbsolute(path)) return asWritten
  const portable = path.split(sep).join('/')
  return [portable.startsWith('../') ? portable : `./${portable}`, ...asWritten]
}
