import type { Node } from '@babel/types'
import { type Code, type Hole, piecesOf } from '@builder-macro/core'
import { babelParser, babelTypes } from '@builder-macro/syntax'

interface Span {
  readonly start: number
  readonly end: number
  readonly origin: Node
}

interface Host {
  nodeFor(hole: Hole): Node
  locationOf(origin: Node): Node['loc']
}

/** Told from a name of the same spelling by its position. */
const PLACEHOLDER = '$hole$'

/**
 * Parses generated code and grafts the host's own nodes into its holes.
 * Plain ES2020 has the same tree in Babel 7 and 8, so our parser serves for both.
 */
export function statementsFrom(code: Code, { nodeFor, locationOf }: Host): Node[] {
  const holes = new Map<number, Hole>()
  const spans: Span[] = []
  let text = ''
  for (const piece of piecesOf(code)) {
    const start = text.length
    if (typeof piece === 'string') text += piece
    else if ('hole' in piece) {
      holes.set(start, piece)
      text += PLACEHOLDER
    } else {
      text += piece.text
      spans.push({ start, end: text.length, origin: piece.origin })
    }
  }

  function graft(node: Node): Node {
    const start = node.start ?? -1
    const hole = holes.get(start)
    // In an object literal the placeholder reads as a shorthand property, and the hole is a whole member.
    if (hole && (node.type === 'Identifier' || (node.type === 'ObjectProperty' && node.shorthand))) return nodeFor(hole)
    const origin = isTraceable(node) ? spans.find((span) => span.start <= start && start < span.end)?.origin : undefined
    forgetPosition(node, origin && locationOf(origin))
    for (const comment of node.leadingComments ?? []) forgetPosition(comment)
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>
    for (const key of babelTypes().VISITOR_KEYS[node.type] ?? []) {
      const child = fields[key]
      if (child) fields[key] = Array.isArray(child) ? child.map((each) => each && graft(each)) : graft(child)
    }
    return node
  }

  // Recovery lets a private name through: the class that declares it is around the place where this code goes.
  return babelParser().parse(text, { errorRecovery: true }).program.body.map(graft)
}

export function expressionFrom(code: Code, host: Host): Node {
  const [statement] = statementsFrom(['(', code, ')'], host)
  if (statement?.type !== 'ExpressionStatement') throw new Error('Generated code is not an expression.')
  return statement.expression
}

/** Coverage tools count every branch and function that has a position, so only these get one. */
function isTraceable({ type }: Node): boolean {
  return type === 'Identifier' || type === 'CallExpression' || type === 'NewExpression'
}

function forgetPosition(item: Pick<Node, 'start' | 'end' | 'loc'>, loc?: Node['loc']): void {
  delete item.start
  delete item.end
  item.loc = loc ?? null
}
