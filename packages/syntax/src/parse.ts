import type { ParserPlugin } from '@babel/parser'
import type { Comment, Program } from '@babel/types'
import { babelParser } from './tools.ts'

export interface SourceFile {
  readonly filename: string
  readonly code: string
  readonly program: Program
  readonly comments: readonly Comment[]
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

/** The grammars to try, likeliest first: a host may be set to read any of them under this file name. */
function dialectsOf(filename: string): ParserPlugin[][] {
  const typescript: ParserPlugin = ['typescript', { dts: /\.d\.([cm]?|.+\.)ts$/.test(filename) }]
  let languages: ParserPlugin[][] = [[typescript, 'jsx'], [typescript]]
  if (/\.[cm]?ts$/.test(filename)) languages = languages.reverse()
  else if (/\.[cm]?jsx?$/.test(filename)) languages = [['jsx'], ...languages, ['flow', 'jsx']]
  return languages.flatMap((language) => [
    [...language, 'decorators'],
    [...language, 'decorators-legacy'],
  ])
}

/** Parses leniently: mistakes that leave the tree whole are the host's to report. Comments are not attached to nodes. */
export function parseSource(code: string, filename: string): SourceFile {
  let furthest: ParseError | undefined
  for (const dialect of dialectsOf(filename)) {
    try {
      const file = babelParser().parse(code, {
        sourceType: 'module',
        errorRecovery: true,
        attachComment: false,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        plugins: [...dialect, ...PROPOSALS],
      })
      return { filename, code, program: file.program, comments: file.comments ?? [] }
    } catch (error) {
      if (error instanceof RangeError) throw new ParseError('The code nests too deeply to be read.', 0, true)
      const offset = (error as { pos?: number }).pos
      if (offset === undefined) throw error
      const message = (error as Error).message.replace(/ \(\d+:\d+\)$/, '')
      if (!furthest || offset > furthest.offset) furthest = new ParseError(message, offset)
    }
  }
  throw furthest
}
