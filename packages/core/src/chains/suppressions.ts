import type { Comment, Node } from '@babel/types'
import { ancestorsOf, isStatement, type Path, type SourceFile } from '@builder-macro/syntax'
import { LINE_BREAK } from '../line-break.ts'
import type { Chain } from './chain.ts'

/** Space and comments, and the brace that closes a comment in JSX. */
const GAP = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/|\}(?=[ \t]*[\r\n]))*/

/** The comments that leave a chain to run time. */
export interface Suppressions {
  /** `@ts-expect-error` or `@ts-ignore` stands above the expression. */
  isUnderDirective(expression: Path): boolean
  /** A JSDoc `@type`, which is JavaScript's cast, stands on the chain's builder. */
  isRetyped(chain: Chain): boolean
  /** One stands on the declaration. */
  isAnnotated(declarator: Path): boolean
}

export function suppressionsIn({ code, comments }: SourceFile): Suppressions {
  const gap = new RegExp(GAP, 'y')
  const gapAfter = ({ end = 0 }: Comment): string => {
    gap.lastIndex = end
    return gap.exec(code)?.[0] ?? ''
  }
  const coveredLines = new Set(
    comments
      .filter(({ value }) => /^[\s/*]*@ts-(?:expect-error|ignore)/m.test(value))
      .map((comment) => (comment.loc?.end.line ?? 0) + gapAfter(comment).split(LINE_BREAK).length - 1),
  )
  const typedOffsets = new Set<unknown>(
    comments
      .filter(({ value }) => /^\*[\s\S]*@type\b/.test(value))
      .map((comment) => (comment.end ?? 0) + gapAfter(comment).length),
  )

  function isUnderDirective(whole: Path): boolean {
    const statements = [...ancestorsOf(whole)].filter(({ node }) => isStatement(node))
    const starts = statements.map(({ node }) => node.loc?.start.line ?? 0)
    const [first = 0] = starts
    const last = whole.node.loc?.end.line ?? 0
    for (let line = first; line <= last; line++) if (coveredLines.has(line)) return true
    return starts.some((line) => coveredLines.has(line))
  }

  function isRetyped({ start, links }: Chain): boolean {
    const isCast = (node: Node): boolean => node.extra?.parenthesized === true && hasCastBefore(node)
    // Of nested parentheses the parser records the outermost, and the cast may stand before any of them.
    const hasCastBefore = (node: Node): boolean => {
      for (let offset = node.extra?.parenStart as number; offset < (node.start ?? 0); offset++) {
        if (typedOffsets.has(offset)) return true
      }
      return false
    }
    const builders = [start.label, ...[start, ...links].slice(0, -1).map(({ call }) => call.node)]
    return builders.some(isCast)
  }

  return {
    isUnderDirective: (expression) => coveredLines.size > 0 && isUnderDirective(expression),
    isRetyped: (chain) => typedOffsets.size > 0 && isRetyped(chain),
    isAnnotated: ({ parent }) =>
      [parent, parent?.parent].some((path) => path?.parent && typedOffsets.has(path.node.start)),
  }
}
