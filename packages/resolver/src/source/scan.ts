// Searches of a file's text, for where parsing every file would cost too much. They may find too much, as in comments.

/** White space and comments between two tokens. */
const GAP = String.raw`(?:\s|/\*[^*]*\*+(?:[^*/][^*]*\*+)*/|//[^\n]*\n)*`
const IMPORT = new RegExp(String.raw`\b(?:from|import(?:${GAP}\()?|(require)${GAP}\()${GAP}(?=["']([^"'\n]+)["'])`, 'g')
/** A block inside another has no `declare`. */
const BLOCK = new RegExp(String.raw`\bdeclare${GAP}module${GAP}["']|\bmodule${GAP}["'][^"'\n]+["']${GAP}\{`)
const BLOCK_NAME = new RegExp(String.raw`\bmodule(?=${GAP}["']([^"'\n]*))`, 'g')
const GLOBAL = new RegExp(String.raw`\bdeclare${GAP}global\b|\bexport\s+as\s+namespace\b`)
const DIRECTIVE = /^[ \t]*\/\/\/\s*<reference\s[^>\n]*?\b(path|types)\s*=\s*["']([^"']+)/gm

function referenced(kind: 'path' | 'types', text: string): string[] {
  if (!text.includes('<reference')) return []
  return [...text.matchAll(DIRECTIVE)].filter((match) => match[1] === kind).map((match) => match[2] as string)
}

export function referencedPaths(text: string): string[] {
  return referenced('path', text)
}

export function referencedTypes(text: string): string[] {
  return referenced('types', text)
}

export interface Mention {
  readonly specifier: string
  readonly syntax: 'import' | 'require'
}

export function mentionedModules(text: string): Mention[] {
  const mentions: Mention[] = []
  // Not `matchAll`, which copies the pattern for each file.
  for (let match = IMPORT.exec(text); match; match = IMPORT.exec(text)) {
    mentions.push({ specifier: match[2] as string, syntax: match[1] ? 'require' : 'import' })
  }
  return mentions
}

/** What a file's text says of the program that it is in. */
export interface Scan {
  /** The modules that its `declare module` blocks may name. */
  readonly blockNames: readonly string[]
  readonly declaresGlobals: boolean
  readonly modules: readonly Mention[]
  readonly types: readonly string[]
  readonly paths: readonly string[]
}

export function scanText(text: string): Scan {
  return {
    blockNames: mayDeclareModule(text) ? [...text.matchAll(BLOCK_NAME)].map((match) => match[1] as string) : [],
    declaresGlobals: mayBeScript(text) || mayDeclareGlobals(text),
    modules: mentionedModules(text),
    types: referencedTypes(text),
    paths: referencedPaths(text),
  }
}

function mayDeclareModule(text: string): boolean {
  return text.includes('module') && BLOCK.test(text)
}

function mayDeclareGlobals(text: string): boolean {
  return (text.includes('global') || text.includes('namespace')) && GLOBAL.test(text)
}

function mayBeScript(text: string): boolean {
  return !/^(import|export)[\s{*]/m.test(text)
}

/** False for a module that declares nothing outside itself. */
export function mayAffectGlobals(text: string): boolean {
  return mayBeScript(text) || declaresElsewhere(text)
}

export function declaresElsewhere(text: string): boolean {
  return mayDeclareGlobals(text) || mayDeclareModule(text)
}
