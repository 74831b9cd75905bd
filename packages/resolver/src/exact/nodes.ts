// The way between the checker's tree and Babel's, by position.
import type { Node } from '@babel/types'
import { type Path, walk } from '@builder-macro/syntax'
import type ts from 'typescript'
import type { Place } from '../contract.ts'

/** The outermost node that spans exactly this text. */
export function nodeAt(file: ts.SourceFile, start: number, end: number): ts.Node | undefined {
  const childAround = (parent: ts.Node) =>
    parent.forEachChild((child) => (child.pos <= start && end <= child.end ? child : undefined))
  let node = childAround(file)
  while (node && !(node.end === end && node.getStart(file) === start)) node = childAround(node)
  return node
}

/** The innermost node of a kind that ends at `end`. Where declarations start depends on their modifiers. */
export function pathEndingAt(
  root: Path,
  end: number,
  after: number,
  matches: (node: Node) => boolean,
): Path | undefined {
  let found: Path | undefined
  walk(root, (path) => {
    const { node } = path
    if ((node.start ?? 0) > after || (node.end ?? 0) < end) return false
    if (node.end === end && matches(node)) found = path
    return true
  })
  return found
}

export function placeOfNode(node: ts.Node): Place {
  const file = node.getSourceFile()
  return { filename: file.fileName, code: file.text, offset: node.getStart(file) }
}

export function typeNodeOf(declaration: ts.Node | undefined): ts.TypeNode | undefined {
  return (declaration as { type?: ts.TypeNode } | undefined)?.type
}
