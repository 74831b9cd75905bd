// Searches of a file's text, which spare most files a parse. What they find is checked against the tree.
import { type Mention, mentionedModules } from '@builder-macro/resolver'

/** A call of something imported, with a method called on its result. */
export interface Candidate {
  readonly specifier: string
  /** The export, and then each property on the way to what is called. A namespace import adds no name. */
  readonly names: readonly string[]
}

/** Every chain has one: a call, and then a property or a comment. */
export const MAY_CHAIN = /\)[\s!]*[./[]/

const LETTER = String.raw`[\w$\u00c0-\u1fff\u3040-\ud7ff]`
const NAME = `${LETTER}+`
const COMMENT = String.raw`/\*[\s\S]*?\*/|//.*`
const IMPORT = new RegExp(
  String.raw`\bimport\b\s*(?!type\s*[{*])(?:(${NAME})[\s,]*)?(?:\*\s*as\s+(${NAME})\s*|\{([^}]*)\}\s*)?from\s*["']([^"'\n]+)["']`,
  'g',
)
const SPECIFIER = new RegExp(String.raw`^\s*["']?(.+?)["']?(?:\s+as\s+(${NAME}))?\s*$`)
const CALL = new RegExp(
  String.raw`(?<!${LETTER}|[^.]\.)(${NAME})((?:\s*\.\s*${NAME}){0,4})!?\s*(?:<[^;()]{1,200}>)?\(`,
  'g',
)
const COMMENTS = new RegExp(COMMENT, 'g')
const PARENTHESIS = new RegExp(String.raw`[()]|${COMMENT}|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\\.`, 'g')
const ACCESS = /(?:[\s)!]|\/\*(?:(?!\*\/)[\s\S])*\*\/|\/\/.*[\r\n])*[.[]/y

export function candidatesIn(code: string): Candidate[] {
  if (!MAY_CHAIN.test(code)) return []
  const imports = importsIn(code)
  if (imports.size === 0) return []
  const found = new Map<string, Candidate[]>()
  for (const { 0: call, 1: local = '', 2: rest = '', index } of code.matchAll(CALL)) {
    const imported = imports.get(local)
    if (!imported || found.has(local + rest) || !isAccessed(code, index + call.length)) continue
    const properties = rest.match(/[^\s.]+/g) ?? []
    found.set(
      local + rest,
      imported.map(({ specifier, names }) => ({ specifier, names: [...names, ...properties] })),
    )
  }
  return [...found.values()].flat()
}

/** By local name. There may be several, since one may stand in a comment. */
function importsIn(code: string): Map<string, Candidate[]> {
  const imports = new Map<string, Candidate[]>()
  for (const [, byDefault, namespace, list = '', specifier = ''] of code.matchAll(IMPORT)) {
    if (specifier === 'builder.macro') continue
    const add = (local: string, ...names: string[]) =>
      imports.set(local, [...(imports.get(local) ?? []), { specifier, names }])
    if (byDefault) add(byDefault, 'default')
    if (namespace) add(namespace)
    for (const item of list.replace(COMMENTS, ' ').split(',')) {
      const [, name, local = name] = SPECIFIER.exec(item.trim()) ?? []
      if (name && local) add(local, name)
    }
  }
  return imports
}

/** Whether a property is read of the call whose arguments start here. */
function isAccessed(code: string, start: number): boolean {
  PARENTHESIS.lastIndex = start
  for (let depth = 1; depth > 0; ) {
    const token = PARENTHESIS.exec(code)?.[0]
    if (token === undefined) return true
    if (token === '(') depth++
    else if (token === ')') depth--
  }
  ACCESS.lastIndex = PARENTHESIS.lastIndex
  // Parentheses in a template or a regular expression may have been miscounted.
  return ACCESS.test(code) || /[`/]/.test(code.slice(start, PARENTHESIS.lastIndex))
}

const RUNS_LATER_OR_NEVER = new RegExp(
  String.raw`^[ \t]*(?:import|export)\s+type\s*(?:\{[^}]*\}|\*|\*\s*as\s+${NAME}|\s${NAME})\s*from\b|\bimport\s*\(`,
  'gm',
)
const COMPUTED_IMPORTS =
  /\brequire\s*(?:\.\s*context\b|\((?!\s*["'][^"'\n]*["']\s*\)))|\bimport\.meta\.(?:webpackContext|glob[\s\S]*\beager|globEager)|<script[^>]*\ssrc=/

/** The modules that may run before the file has, in order. `undefined` if the text does not name them all. */
export function eagerImportsIn(code: string): Mention[] | undefined {
  if (COMPUTED_IMPORTS.test(code)) return undefined
  const mentions = mentionedModules(code.replace(RUNS_LATER_OR_NEVER, ';'))
  return mentions.filter(({ specifier }) => specifier !== 'builder.macro' && !specifier.startsWith('node:'))
}

/** False for a module that cannot export what another defines. */
export function mayReExport(code: string): boolean {
  return /\bexport\s*(?:[{*/]|default\s+[\w$]+\s*(?:;|$)|const\s+[\w$]+\s*=\s*[\w$]+\s*(?:;|$))/m.test(code)
}

/** False for a module whose code cannot run before its imports have, as it offers them no function declaration. */
export function mayExportHoisted(code: string): boolean {
  return (
    /\bfunction\b/.test(code) && /\bexport\b(?!\s+(?:const|let|var|class|abstract|enum|type|interface)\b)/.test(code)
  )
}

/** False for a module that spells out every name that it exports. */
export function mayExportUnnamed(code: string): boolean {
  return /\bexport\s*[*/]/.test(code) || !/\bexport\b/.test(code)
}

export function mayExport(code: string, name: string): boolean {
  return code.includes(name) || mayExportUnnamed(code)
}
