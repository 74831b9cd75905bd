// Searches a file's text for chains on imports, which spares most files a parse.
// Each search looks ahead without taking the text, so that a false start in a comment cannot hide what follows it.
import { COMMENT, GAP, LETTER, NAME, STRING, TEMPLATE } from './tokens.ts'

/** A call of something imported, with a method called on its result. */
export interface Candidate {
  readonly specifier: string
  /** The export, and then each property on the way to what is called. A namespace import adds no name. */
  readonly names: readonly string[]
}

/** Every chain has one: a call, and then a property or a comment. */
export const MAY_CHAIN = /\)[\s!]*[./[]/
/** Matches the comments and strings that may give a false candidate. */
export const LIKE_A_CHAIN = /\(|\bfrom\s*["']/

const DEFAULT = `(?!type${GAP}[{*])(?:(${NAME})${GAP}(?:,${GAP})?)?`
const NAMESPACE_OR_LIST = String.raw`(?:\*${GAP}as${GAP}(${NAME})${GAP}|\{((?:[^{}"'/]|${COMMENT}|${STRING})*)\}${GAP})?`
const IMPORT = new RegExp(
  String.raw`\bimport\b(?=${GAP}${DEFAULT}${NAMESPACE_OR_LIST}from${GAP}["']([^"'\n]+)["'])`,
  'g',
)
const COMMENT_OR_STRING = new RegExp(`${COMMENT}|(${STRING})`, 'g')
const LIST_ITEM = new RegExp(String.raw`(?:^|,)\s*(${STRING}|${NAME})(?:\s*\bas\s+(${NAME}))?\s*(?=,|$)`, 'g')
const PROPERTY = String.raw`${GAP}(?:!${GAP})?(?:\.${GAP}(${NAME})|\[${GAP}["'\x60](.*?)["'\x60]${GAP}\])`
const NEXT_PROPERTY = new RegExp(PROPERTY, 'y')
const CALL_START = new RegExp(`${GAP}(?:[!)]${GAP})*[(<]`, 'y')
const IS_LETTER = new RegExp(LETTER, 'y')
const IN_TYPE_ARGUMENTS = new RegExp(`${COMMENT}|${STRING}|${TEMPLATE}|=>|[<>(){};]`, 'g')
const IN_ARGUMENTS = new RegExp(String.raw`[()]|${COMMENT}|${STRING}|\\.`, 'g')
const ACCESS = new RegExp(`${GAP}(?:[!)]${GAP})*[.[]`, 'y')
const MOST_PROPERTIES = 4

/** Some may stand in comments or strings. */
export function candidatesIn(code: string): Candidate[] {
  if (!MAY_CHAIN.test(code)) return []
  const found: Candidate[] = []
  for (const [local, imported] of importsIn(code)) {
    for (const properties of chainedProperties(code, local)) {
      for (const { specifier, names } of imported) found.push({ specifier, names: [...names, ...properties] })
    }
  }
  return found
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
    const items = list.replace(COMMENT_OR_STRING, ' $1').matchAll(LIST_ITEM)
    for (const [, name = '', local = name] of items) add(local, name.replace(/^["']|["']$/g, ''))
  }
  return imports
}

function matchAt(pattern: RegExp, code: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position
  return pattern.exec(code)
}

/** For each way in which a chain starts at the name, the properties that lead to what is called. */
function chainedProperties(code: string, local: string): Iterable<string[]> {
  const found = new Map<string, string[]>()
  for (let start = code.indexOf(local); start >= 0; start = code.indexOf(local, start + local.length)) {
    const isProperty = code[start - 1] === '.' && code[start - 2] !== '.'
    if (isProperty || matchAt(IS_LETTER, code, start - 1)) continue
    const properties: string[] = []
    let end = start + local.length
    while (properties.length < MOST_PROPERTIES) {
      const property = matchAt(NEXT_PROPERTY, code, end)
      if (!property) break
      properties.push(property[1] ?? property[2] ?? '')
      end += property[0].length
    }
    const key = properties.join('.')
    const argumentsStart = found.has(key) ? undefined : argumentsAfter(code, end)
    if (argumentsStart !== undefined && isAccessed(code, argumentsStart)) found.set(key, properties)
  }
  return found.values()
}

/** Where the arguments start, if what ends here is called. */
function argumentsAfter(code: string, end: number): number | undefined {
  if (!matchAt(CALL_START, code, end)) return undefined
  const start = CALL_START.lastIndex
  if (code[start - 1] === '(') return start
  IN_TYPE_ARGUMENTS.lastIndex = start
  for (let angles = 1, brackets = 0; angles > 0; ) {
    const token = IN_TYPE_ARGUMENTS.exec(code)?.[0]
    if (token === '<') angles++
    else if (token === '>') angles--
    else if (token === '(' || token === '{') brackets++
    else if (token === ')' || token === '}') brackets--
    if (token === undefined || brackets < 0 || (token === ';' && brackets === 0)) return undefined
  }
  return argumentsAfter(code, IN_TYPE_ARGUMENTS.lastIndex)
}

/** Whether a property is read of the call whose arguments start here. */
function isAccessed(code: string, start: number): boolean {
  IN_ARGUMENTS.lastIndex = start
  for (let depth = 1; depth > 0; ) {
    const token = IN_ARGUMENTS.exec(code)?.[0]
    if (token === undefined) return true
    if (token === '(') depth++
    else if (token === ')') depth--
  }
  const end = IN_ARGUMENTS.lastIndex
  // Parentheses in a template, a regular expression or JSX may have been miscounted.
  return matchAt(ACCESS, code, end) !== null || /[`/]|<[\w>]/.test(code.slice(start, end))
}
