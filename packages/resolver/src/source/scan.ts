// Searches of a file's text, for where parsing every file would cost too much. They may find too much, as in comments.

export function referencedPaths(text: string): string[] {
  if (!text.includes('<reference')) return []
  return [...text.matchAll(/^\/\/\/\s*<reference\s+path\s*=\s*["']([^"']+)/gm)].map((match) => match[1] as string)
}

export interface Mention {
  readonly specifier: string
  /** `import 'x'`, `import {} from 'x'` or `export * from 'x'`: the ways that an augmentation is passed on. */
  readonly wholesale: boolean
}

const IMPORT =
  /(\bimport|(?:\{\s*\}|\*)\s*from)\s*["']([^"'\n]+)["']|\b(?:from|import\(|require\()\s*["']([^"'\n]+)["']/g

export function mentionedModules(text: string): Mention[] {
  return [...text.matchAll(IMPORT)].map(([, wholesale, first, second]) => ({
    specifier: (first ?? second) as string,
    wholesale: wholesale !== undefined,
  }))
}

export function mayDeclareModule(text: string): boolean {
  return /\bdeclare\s+module\s*["']/.test(text)
}

/** False for a module that declares nothing outside itself. */
export function mayAffectGlobals(text: string): boolean {
  return !/^(import|export)[\s{*]/m.test(text) || declaresElsewhere(text)
}

export function declaresElsewhere(text: string): boolean {
  return /\bdeclare\s+global\b|\bexport\s+as\s+namespace\b/.test(text) || mayDeclareModule(text)
}
