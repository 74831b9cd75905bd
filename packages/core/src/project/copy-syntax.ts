// A copy is written on one line, without types or comments. None of that may change how it parses.
import type { Node } from '@babel/types'
import { babelParser, isTransparent, type Path, type SourceFile, walk } from '@builder-macro/syntax'
import type { CopyPiece } from '../chains/imported/contract.ts'
import { endOf, startOf } from '../find/expressions.ts'
import { isTypeSyntax } from '../find/references.ts'
import { stringLiteral } from '../spelling.ts'

export interface Cut {
  readonly start: number
  readonly end: number
  readonly pieces: readonly CopyPiece[]
  /** Text that parses as the pieces do, with the original name in place of what replaces it. */
  readonly standIn?: string
}

const CLOSING_PARENTHESES = /^(?:\s*\))*/
const LINE_BREAKS = /[\r\n\u2028\u2029][ \t]*/g
const TAKES_SEMICOLON =
  /^(Directive|VariableDeclaration|(Expression|Return|Throw|Break|Continue|Debugger|DoWhile)Statement)$/

const cut = (start: number, end: number, ...pieces: string[]): Cut => ({ start, end, pieces })

export function syntaxCutsIn(root: Path, { code, comments }: SourceFile): Cut[] {
  const [from, to] = [startOf(root.node), endOf(root.node)]
  const cuts: Cut[] = []
  walk(root, (path) => {
    const found = cutFor(path, code)
    if (found) cuts.push(found)
    return !isTypeSyntax(path.node)
  })
  for (const { start = 0, end = 0 } of comments) if (from < start && end < to) cuts.push(cut(start, end, ' '))
  for (const { 0: text, index } of code.slice(from, to).matchAll(LINE_BREAKS)) {
    cuts.push(cut(from + index, from + index + text.length, ' '))
  }
  return cuts
}

function cutFor({ node, parent }: Path, code: string): Cut | undefined {
  const [start, end] = [startOf(node), endOf(node)]
  if (isTypeSyntax(node)) return cut(start, end)
  if (isTransparent(node) && node.type !== 'TSInstantiationExpression') {
    const inner = endOf(node.expression)
    return cut(inner + (CLOSING_PARENTHESES.exec(code.slice(inner, end))?.[0].length ?? 0), end)
  }
  if (node.type === 'Identifier' && node.optional) return cut(start + node.name.length, code.indexOf('?', start) + 1)
  if (node.type === 'StringLiteral') return cut(start, end, stringLiteral(node.value))
  if (node.type === 'TemplateElement' && start < end) {
    const text = stringLiteral(node.value.cooked ?? '').slice(1, -1)
    return cut(start, end, text.replace(/`|\$(?=\{)/g, '\\$&'))
  }
  const isLoopHead = parent?.node.type.startsWith('For') && 'body' in parent.node && parent.node.body !== node
  return TAKES_SEMICOLON.test(node.type) && !isLoopHead && code[end - 1] !== ';' ? cut(end, end, ';') : undefined
}

/** Insertions come first, and a cut hides those that start inside it. */
export function inPrintOrder(cuts: readonly Cut[]): Cut[] {
  const isInsertion = ({ start, end }: Cut): number => Number(start === end)
  return cuts.toSorted((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end)
}

export function printRange(code: string, node: Node, cuts: readonly Cut[]): CopyPiece[] {
  const printed: CopyPiece[] = []
  let position = startOf(node)
  for (const { start, end, pieces } of cuts) {
    if (start < position || end > endOf(node)) continue
    printed.push(code.slice(position, start), ...pieces)
    position = end
  }
  return [...printed, code.slice(position, endOf(node))]
}

/** Whether the text is plain JavaScript, and has the original's tree in a TypeScript file too. */
export function parsesAs(text: string, original: Node): boolean {
  const shape = shapeOf(original)
  const hasShape = (...plugins: 'typescript'[]): boolean =>
    shapeOf(babelParser().parseExpression(text, { sourceType: 'module', plugins })) === shape
  try {
    return hasShape() && (!text.includes('<') || hasShape('typescript'))
  } catch {
    return false
  }
}

/** The tokens are the same and in the same order, so it is enough to know how they nest. */
function shapeOf(root: Node): string {
  const depths = new Map<Path | undefined, number>()
  let shape = ''
  walk({ node: root, parent: undefined }, (path) => {
    const { node, parent } = path
    if (isTypeSyntax(node)) return false
    const depth = depths.get(parent) ?? 0
    depths.set(path, isTransparent(node) ? depth : depth + 1)
    if (!isTransparent(node)) shape += `${depth}${node.type}`
    return true
  })
  return shape
}
