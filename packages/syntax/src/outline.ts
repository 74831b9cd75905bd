// A package's declaration file can run to megabytes, of which one definition needs a few interfaces.
import type { ClassBody, Node, TSInterfaceBody } from '@babel/types'
import { once } from './lazy.ts'
import { ParseError, parseSource, type SourceFile } from './parse.ts'

interface BodyRange {
  readonly keyword: string
  /** Just after the opening brace. */
  readonly start: number
  /** At the closing brace. */
  readonly end: number
}

const HEADER =
  /^([ \t]*)(?:(?:export|default|declare|abstract) )*(interface|class) (?:[^{}\n]*\n\1[ \t>])*.*\{(?=\r?\n)/gm
const DECLARATION = /^[ \t]*(?:export|declare|interface|class|namespace|type) +[\w$]/m

/** The bodies whose extent their indentation shows. */
function bodiesIn(code: string): BodyRange[] {
  const ranges: BodyRange[] = []
  for (const { 0: header, 1: indent = '', 2: keyword = '', index } of code.matchAll(HEADER)) {
    if (index < (ranges.at(-1)?.end ?? 0)) continue
    const start = index + header.length
    const outdented = new RegExp(`\\n[ \\t]{0,${indent.length}}(?=\\S)`, 'g')
    outdented.lastIndex = start
    const end = outdented.test(code) ? outdented.lastIndex : code.length
    const isClosed = /^\}(\r?\n|$)/.test(code.slice(end, end + 3))
    if (isClosed && end - start > '/**/'.length && !DECLARATION.test(code.slice(start, end)))
      ranges.push({ keyword, start, end })
  }
  return ranges
}

/** Each body becomes a comment of the same length, so that positions hold. */
function hollow(code: string, ranges: readonly BodyRange[]): string {
  const pieces = ranges.map(({ start, end }, index) => {
    return `${code.slice(ranges[index - 1]?.end ?? 0, start)}${'/*'.padEnd(end - start - 2)}*/`
  })
  return pieces.join('') + code.slice(ranges.at(-1)?.end ?? 0)
}

function* bodiesOf(node: Node | null | undefined): Generator<ClassBody | TSInterfaceBody> {
  if (node?.type === 'TSInterfaceDeclaration' || node?.type === 'ClassDeclaration') yield node.body
  else if (node?.type === 'TSModuleDeclaration') yield* bodiesOf(node.body)
  else if (node?.type === 'ExportNamedDeclaration' || node?.type === 'ExportDefaultDeclaration')
    yield* bodiesOf(node.declaration)
  else if (node?.type === 'Program' || node?.type === 'TSModuleBlock')
    for (const each of node.body) yield* bodiesOf(each)
}

function parseBody({ keyword, start, end }: BodyRange, code: string, filename: string) {
  const header = `${keyword} _{`
  const { program, comments, flaw } = parseSource(
    `${header}${code.slice(start, end)}}`,
    filename,
    start - header.length,
  )
  const [body, another] = bodiesOf(program)
  if (flaw || another) throw flaw ?? new ParseError('Unexpected "}".', start)
  return { members: body?.body, comments }
}

function tryParse(code: string, filename: string): SourceFile | undefined {
  try {
    return parseSource(code, filename)
  } catch (error) {
    if (error instanceof ParseError) return undefined
    throw error
  }
}

/**
 * Parses a declaration file, leaving the members of each interface and class until they are read. Reading them adds
 * their comments, or throws what `toError` makes of a syntax error there.
 * If the outline is not as the indentation suggested, all is parsed at once.
 */
export function parseOutline(code: string, filename: string, toError: (error: ParseError) => Error): SourceFile {
  const ranges = bodiesIn(code)
  const outline = tryParse(hollow(code, ranges), filename)
  const bodies = new Map([...bodiesOf(outline?.program)].map((body) => [body.start, body]))
  const isAsSuggested = ranges.every(({ start, end }) => bodies.get(start - 1)?.end === end + 1)
  if (!outline || outline.flaw || !isAsSuggested) return parseSource(code, filename)
  const hollows = new Set(ranges.map(({ start }) => start))
  const comments = outline.comments.filter(({ start }) => !hollows.has(start ?? 0))
  for (const range of ranges) {
    const members = once(() => {
      try {
        const body = parseBody(range, code, filename)
        const at = comments.findLastIndex(({ start = 0 }) => start < range.start) + 1
        comments.splice(at, 0, ...body.comments)
        return body.members
      } catch (error) {
        throw error instanceof ParseError ? toError(error) : error
      }
    })
    Object.defineProperty(bodies.get(range.start - 1), 'body', { get: members })
  }
  return { ...outline, code, comments }
}
