// Searches of a module's text for what it imports and exports, which spare most modules a parse.
import { type Mention, mentionedModules } from '@builder-macro/resolver'
import { searchCode } from './prose.ts'
import { GAP, NAME } from './tokens.ts'

const RUNS_LATER_OR_NEVER = new RegExp(
  String.raw`^[ \t]*(?:import|export)\s+type\s*(?:\{[^{}"']*\}|\*|\*\s*as\s+${NAME}|\s${NAME})\s*from\b|\bimport\s*\(`,
  'gm',
)
const LIKE_AN_IMPORT = /\b(?:from|import)\s*["'][^\s,;)\]]|\brequire\s*[(.]|\bimport\.meta\./
/** What follows a string that ends in `from` or `import`. */
const NO_SPECIFIER = /^[\s,;)\]]/
const ALIAS = String.raw`[(\s]*${GAP}${NAME}(?:\.${NAME})?[)\s]*?(?:[;,/]|\bsatisfies\b|$)`
const RE_EXPORT = new RegExp(
  String.raw`\bexport\s*(?:[{*/]|default\b${ALIAS}|const\b${GAP}${NAME}${GAP}=${ALIAS})`,
  'm',
)
const COMPUTED_IMPORTS =
  /\brequire\s*(?:\.\s*context\b|\((?!\s*["'][^"'\n]*["']\s*\)))|\bimport\.meta\.(?:webpackContext|glob[\s\S]*\beager|globEager)|<script[^>]*\ssrc=/

/** The modules that may run before the file has, in order. `undefined` if the text does not name them all. */
export function eagerImportsIn(code: string, filename: string): Mention[] | undefined {
  return searchCode({ code, filename }, LIKE_AN_IMPORT, seemingImportsIn)
}

function seemingImportsIn(code: string): Mention[] | undefined {
  if (COMPUTED_IMPORTS.test(code)) return undefined
  const mentions = mentionedModules(code.replace(RUNS_LATER_OR_NEVER, ';'))
  return mentions.filter(
    ({ specifier }) => specifier !== 'builder.macro' && !specifier.startsWith('node:') && !NO_SPECIFIER.test(specifier),
  )
}

/** False for a module that cannot export what another defines. */
export function mayReExport(code: string): boolean {
  return RE_EXPORT.test(code)
}

/** False for a module whose code cannot run before its imports have, as it offers them no function declaration. */
export function mayExportHoisted(code: string): boolean {
  return (
    /\bfunction\b/.test(code) && /\bexport\b(?!\s+(?:const|let|var|class|abstract|enum|type|interface)\b)/.test(code)
  )
}

/** False for a module that spells out every name that it exports. */
export function mayExportUnnamed(code: string): boolean {
  return /\bexport\s*[*/]/.test(code) || (!/\bexport\b/.test(code) && /exports|module/.test(code))
}

export function mayExport(code: string, name: string): boolean {
  return code.includes(name) || mayExportUnnamed(code)
}
