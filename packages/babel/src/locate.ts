// The core parses for itself, so its nodes must be matched with the host's.
import type { NodePath } from '@babel/core'
import type { Node, SourceLocation } from '@babel/types'
import { babelTypes, type Path } from '@builder-macro/syntax'

type Fields = Record<string, unknown>

/** Where the host says that its text begins. `startLine`, `startColumn` and `startIndex` of `parserOpts` move that. */
export type TextStart = SourceLocation['start']

export function textStartOf(file: Node): TextStart {
  return { line: 1, column: 0, ...file.loc?.start, index: file.start ?? file.loc?.start.index ?? 0 }
}

/** One of the core's locations as the host would give it. */
export function hostLocation({ loc }: Node, start: TextStart): SourceLocation | null {
  const shifted = ({ line, column, index }: TextStart): TextStart => ({
    line: line + start.line - 1,
    column: line === 1 ? column + start.column : column,
    index: index + start.index,
  })
  return loc ? { ...loc, start: shifted(loc.start), end: shifted(loc.end) } : null
}

/** Other macros may have moved or cloned nodes by now. A clone keeps `loc` but not `start`. */
function keyOf(node: Node, shift = 0): string {
  const start = (node.start ?? node.loc?.start.index ?? Number.NaN) + shift
  const end = (node.end ?? node.loc?.end.index ?? Number.NaN) + shift
  return node.type === 'Program' ? node.type : `${node.type} ${start} ${end}`
}

/** The host's paths at the positions of `wanted`, inner ones first. A node that is gone has none, a cloned one several. */
export function findByPosition(program: NodePath, wanted: readonly Path[], start: TextStart): [Path, NodePath][] {
  const byKey = new Map(wanted.map((path) => [keyOf(path.node, start.index), path]))
  const types = new Set(wanted.map(({ node }) => node.type))
  const found: [Path, NodePath][] = []
  const exit = (hostPath: NodePath): void => {
    const node = hostPath.node as Node
    const path = types.has(node.type) ? byKey.get(keyOf(node)) : undefined
    if (path) found.push([path, hostPath])
  }
  program.traverse({ exit })
  exit(program)
  return found
}

/** As `findByPosition`, for a tree whose printed text the core has read: the shapes match, the positions do not. */
export function findByShape(program: NodePath, wanted: readonly Path[]): [Path, NodePath][] {
  const routes = wanted.map((path) => ({ path, route: routeTo(path) }))
  return routes
    .sort((a, b) => b.route.length - a.route.length)
    .map(({ path, route }) => [path, route.length > 0 ? (program.get(route.join('.')) as NodePath) : program])
}

/** The host's node that stands to `hostAncestor` as `path` does to `ancestor`, even if another macro has replaced it. */
export function counterpartOf(path: Path, ancestor: Path, hostAncestor: Node): Node | undefined {
  let at: unknown = hostAncestor
  for (const key of routeTo(path, ancestor.node)) {
    // The host may be set to keep parentheses as nodes, which the core does not.
    while ((at as Node | undefined)?.type === 'ParenthesizedExpression') at = (at as Fields).expression
    at = (at as Fields | undefined)?.[key]
  }
  return (at ?? undefined) as Node | undefined
}

function routeTo({ node, parent }: Path, from?: Node): (string | number)[] {
  if (!parent || node === from) return []
  const fields = parent.node as unknown as Fields
  for (const key of babelTypes().VISITOR_KEYS[parent.node.type] ?? []) {
    const child = fields[key]
    const index = Array.isArray(child) ? child.indexOf(node) : -1
    if (child === node || index >= 0) return [...routeTo(parent, from), key, ...(index >= 0 ? [index] : [])]
  }
  throw new Error(`A ${node.type} is not a child of its parent.`)
}
