import type { Node } from '@babel/types'
import { isStatement, type SourceFile, walk } from '@builder-macro/syntax'
import type { BuildWarning } from '../contract.ts'
import { contains, startOf } from '../find/expressions.ts'
import type { Diagnostic, WarningCode } from './diagnostic.ts'
import { positionOf, reportOf } from './report.ts'

export interface WarningLog {
  warn(node: Node, diagnostic: Diagnostic<WarningCode>): void
  /** Those that no comment silences, in the order of their positions. */
  warnings(): BuildWarning[]
}

const IGNORE = /^[\s/*]*builder-macro-ignore\s+(.*)/m

export function createWarningLog(file: SourceFile): WarningLog {
  const logged: { readonly node: Node; readonly diagnostic: Diagnostic<WarningCode> }[] = []
  return {
    warn: (node, diagnostic) => void logged.push({ node, diagnostic }),
    warnings() {
      if (logged.length === 0) return []
      const ignored = ignoredCodesByLine(file.comments)
      const isSilenced = (node: Node, code: WarningCode): boolean =>
        ignored.size > 0 && [node, statementAround(node, file)].some((at) => ignored.get(lineOf(at))?.includes(code))
      return logged
        .filter(({ node, diagnostic }) => !isSilenced(node, diagnostic.code))
        .sort((a, b) => startOf(a.node) - startOf(b.node))
        .map(({ node, diagnostic }) => warningAt(node, diagnostic, file))
    },
  }
}

function warningAt(node: Node, diagnostic: Diagnostic<WarningCode>, { filename, code }: SourceFile): BuildWarning {
  const place = { filename, code, offset: startOf(node) }
  return {
    code: diagnostic.code,
    file: filename,
    ...positionOf(place),
    message: reportOf(diagnostic, place),
    summary: diagnostic.message,
    fix: diagnostic.fix,
  }
}

/** Babel's, or ESLint's. */
interface Comment {
  readonly value: string
  readonly loc?: { readonly end: { readonly line: number } } | null | undefined
}

export function ignoredCodesByLine(comments: readonly Comment[]): Map<number, string[]> {
  const ignored = new Map<number, string[]>()
  for (const { value, loc } of comments) {
    const codes = IGNORE.exec(value)?.[1]?.match(/[\w-]+/g)
    if (codes && loc) ignored.set(loc.end.line + 1, codes)
  }
  return ignored
}

function lineOf({ loc }: Node): number {
  return loc?.start.line ?? 0
}

/** Or the class field. A comment above it counts too, since a formatter may break it over several lines. */
function statementAround(node: Node, { program }: SourceFile): Node {
  let innermost = node
  walk({ node: program, parent: undefined }, (path) => {
    if (!contains(path.node, node)) return false
    if (isStatement(path.node) || path.node.type === 'ClassProperty') innermost = path.node
    return true
  })
  return innermost
}
