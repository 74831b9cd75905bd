import type { Node } from '@babel/types'
import { ancestorsOf, isStatement, once, type Path, type SourceFile, walk } from '@builder-macro/syntax'
import type { BuildWarning } from '../contract.ts'
import { contains, startOf } from '../find/expressions.ts'
import { countUpTo } from '../sorted.ts'
import type { Diagnostic, WarningCode } from './diagnostic.ts'
import { positionOf } from './positions.ts'
import { reportOf } from './report.ts'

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
      const unitsAround = once(() => indexUnits(file))
      const isSilenced = (node: Node, code: WarningCode): boolean =>
        ignored.size > 0 && [node, ...unitsAround()(node)].some((at) => ignored.get(lineOf(at))?.includes(code))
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
  readonly loc?: Record<'start' | 'end', { readonly line: number; readonly column: number }> | null | undefined
}

/** A comment speaks past those that are stacked under it, since other tools also want the line before. */
export function ignoredCodesByLine(comments: readonly Comment[]): Map<number, string[]> {
  const ignored = new Map<number, string[]>()
  comments.forEach(({ value, loc }, index) => {
    if (!loc) return
    const isStacked = comments[index - 1]?.loc?.start.column === loc.start.column
    const inherited = (isStacked && ignored.get(loc.start.line)) || []
    const codes = [...inherited, ...(IGNORE.exec(value)?.[1]?.match(/[\w-]+/g) ?? [])]
    if (codes.length > 0) ignored.set(loc.end.line + 1, codes)
  })
  return ignored
}

function lineOf({ loc }: Node): number {
  return loc?.start.line ?? 0
}

/** Finds the properties around a node, up to its statement or class field. A formatter may break any of them up. */
function indexUnits({ program }: SourceFile): (node: Node) => Node[] {
  const isOutermost = ({ node }: Path): boolean => isStatement(node) || node.type === 'ClassProperty'
  const isUnit = (path: Path): boolean => isOutermost(path) || path.node.type === 'ObjectProperty'
  const units: Path[] = []
  walk({ node: program, parent: undefined }, (path) => {
    if (isUnit(path)) units.push(path)
    return true
  })
  units.sort((a, b) => startOf(a.node) - startOf(b.node))
  return (node) => {
    const latest = units[countUpTo(units, (unit) => startOf(unit.node) <= startOf(node)) - 1]
    const around = (latest ? [latest, ...ancestorsOf(latest)] : []).filter(
      (path) => isUnit(path) && contains(path.node, node),
    )
    return around.slice(0, around.findIndex(isOutermost) + 1).map((path) => path.node)
  }
}
