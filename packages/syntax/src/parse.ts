import type { ParserPlugin } from '@babel/parser'
import type { Comment, Program } from '@babel/types'
import { babelParser } from './tools.ts'

export interface SourceFile {
  readonly filename: string
  readonly code: string
  readonly program: Program
  readonly comments: readonly Comment[]
  /** The first break in the grammar that the parser read past, so the tree may not be what was meant. */
  readonly flaw?: ParseError | undefined
}

export class ParseError extends Error {
  /** Index into the text that was parsed. */
  readonly offset: number
  /** The text nests too deeply for the parser's stack, rather than being wrong. */
  readonly tooDeep: boolean

  constructor(message: string, offset: number, tooDeep = false) {
    super(message)
    this.offset = offset
    this.tooDeep = tooDeep
  }
}

const PROPOSALS: readonly ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'explicitResourceManagement',
  'exportDefaultFrom',
  'sourcePhaseImports',
]

export function isTypeScriptFile(filename: string): boolean {
  return /\.[cm]?tsx?$/.test(filename)
}

const TYPESCRIPT: ParserPlugin = ['typescript', { dts: false }]
const DECLARATIONS: ParserPlugin = ['typescript', { dts: true }]

const DIALECTS = {
  declarations: withEitherDecorators([DECLARATIONS], [DECLARATIONS, 'jsx']),
  ts: withEitherDecorators([TYPESCRIPT], [TYPESCRIPT, 'jsx']),
  js: withEitherDecorators(['jsx'], [TYPESCRIPT, 'jsx'], [TYPESCRIPT], ['flow', 'jsx']),
  other: withEitherDecorators([TYPESCRIPT, 'jsx'], [TYPESCRIPT]),
}

function withEitherDecorators(...languages: ParserPlugin[][]): ParserPlugin[][] {
  return languages.flatMap((language) => [
    [...language, 'decorators', ...PROPOSALS],
    [...language, 'decorators-legacy', ...PROPOSALS],
  ])
}

/** The grammars to try, likeliest first: a host may be set to read any of them under this file name. */
function dialectsOf(filename: string): readonly ParserPlugin[][] {
  if (/\.[cm]?ts$/.test(filename)) return /\.d\.([cm]?|.+\.)ts$/.test(filename) ? DIALECTS.declarations : DIALECTS.ts
  return /\.[cm]?jsx?$/.test(filename) ? DIALECTS.js : DIALECTS.other
}

/** Other errors that the parser recovers from are rules about a tree that is whole, and `tsc` may not share them. */
const BREAKS_GRAMMAR = /^(MissingSemicolon|Unterminated|UnexpectedToken$)/

/** Printed as it is, such a character would show as nothing, or steer the terminal. */
const QUOTED_INVISIBLE = /'\p{C}'/u

function codePointOf(quoted: string): string {
  return `U+${quoted.codePointAt(1)?.toString(16).toUpperCase().padStart(4, '0')}`
}

function toParseError(error: unknown): ParseError {
  const { pos, message } = error as { pos?: number; message: string }
  if (pos === undefined) throw error
  if (message.includes('\uFFFD')) return new ParseError('A byte here is not valid UTF-8. Save the file as UTF-8.', pos)
  return new ParseError(message.replace(/ \(\d+:\d+\)$/, '').replace(QUOTED_INVISIBLE, codePointOf), pos)
}

function parseAs(plugins: ParserPlugin[], code: string, filename: string, startIndex: number): SourceFile {
  const { program, comments, errors } = babelParser().parse(code, {
    sourceType: 'module',
    sourceFilename: filename,
    startIndex,
    errorRecovery: true,
    attachComment: false,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    plugins,
  })
  const flaw = errors?.find((error) => BREAKS_GRAMMAR.test(error.reasonCode))
  return { filename, code, program, comments: comments ?? [], flaw: flaw && toParseError(flaw) }
}

/**
 * Parses leniently: mistakes that leave the tree whole are the host's to report. Comments are not attached to nodes.
 * `startIndex` is where the code stands in a longer text.
 */
export function parseSource(code: string, filename: string, startIndex = 0): SourceFile {
  let flawed: SourceFile | undefined
  let furthest: ParseError | undefined
  for (const dialect of dialectsOf(filename)) {
    try {
      const file = parseAs(dialect, code, filename, startIndex)
      if (!file.flaw) return file
      if (file.flaw.offset > (flawed?.flaw?.offset ?? -1)) flawed = file
    } catch (error) {
      if (error instanceof RangeError) throw new ParseError('The code nests too deeply to be read.', 0, true)
      const failure = toParseError(error)
      if (!furthest || failure.offset > furthest.offset) furthest = failure
    }
  }
  if (flawed) return flawed
  throw furthest
}
