import { once } from '@builder-macro/syntax'
import type { FileContext } from '../../context.ts'
import { frameworkOf } from '../../find/components.ts'
import { isWritten } from '../../find/references.ts'

/** Returns a test of whether a name may mean something else than the global, though no declaration says so. */
export function implicitNamesIn(text: string, { file, references }: FileContext): (name: string) => boolean {
  if (frameworkOf(file) !== 'svelte') return () => false
  const snippets = once(() => new Set(text.match(/(?<=#snippet\s+)[^\s(<]+/g)))
  // `$store` subscribes, and `$: name = value` declares.
  return (name) =>
    name.startsWith('$') || references.usesOf(references.root, name).some(isWritten) || snippets().has(name)
}
