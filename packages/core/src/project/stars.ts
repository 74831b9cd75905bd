// A barrel may have a thousand `export *`, and be asked for as many names.
import { remember } from '@builder-macro/resolver'
import type { Resolution } from './contract.ts'
import type { Modules } from './modules.ts'
import { mayExportUnnamed } from './scan.ts'

export interface Star {
  readonly specifier: string
  readonly to: Resolution
}

export interface Stars {
  /** The modules that were read. */
  readonly files: readonly string[]
  /** Leaves out those whose text shows that they do not export it. */
  mayGive(name: string): readonly Star[]
}

const WORDS = /[\w$]+/g

export async function readStars(specifiers: readonly string[], barrel: string, modules: Modules): Promise<Stars> {
  const all = await Promise.all(
    specifiers.map(async (specifier) => ({ specifier, to: await modules.resolve(specifier, barrel) })),
  )
  const files: string[] = []
  const open: Star[] = []
  const byWord = new Map<string, Star[]>()
  for (const star of all) {
    const code = star.to.kind === 'script' ? modules.read(star.to.id)?.code : undefined
    if (code !== undefined) files.push(star.to.id)
    if (code === undefined || mayExportUnnamed(code)) open.push(star)
    else for (const word of new Set(code.match(WORDS))) remember(byWord, word, () => []).push(star)
  }
  return { files, mayGive: (name) => (/^[\w$]+$/.test(name) ? [...(byWord.get(name) ?? []), ...open] : all) }
}
