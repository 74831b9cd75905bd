import type { Comment, Node } from '@babel/types'
import type { SourceFile } from '@builder-macro/syntax'
import { piecesOf } from '../code.ts'
import type { Edit } from '../edits.ts'
import { endOf, startOf } from '../find/expressions.ts'
import { countUpTo } from '../sorted.ts'
import type { Chunk } from './source-map.ts'
import { type Splice, splicesOf } from './splices.ts'

/**
 * Applies edits to the text. Whatever they do not touch is copied byte for byte.
 * `magic-string` cannot do this: it has no way to map a piece of inserted text to a place of our choosing.
 */
export function render(file: SourceFile, edits: readonly Edit[]): Chunk[] {
  const { code: source, comments } = file
  const splices = splicesOf(edits, file)
  const chunks: Chunk[] = []
  const write = (text: string, origin?: Node): void => void chunks.push({ text, offset: origin?.start ?? undefined })
  const copy = (from: number, to: number): void =>
    void chunks.push({ text: source.slice(from, to), offset: from, isCopy: true })
  const commentsBefore = (position: number): number => countUpTo(comments, ({ start = 0 }) => start < position)

  /** A comment just before an expression may be an annotation of it, so it goes where the expression goes. */
  function startWithComments(node: Node): number {
    let start = startOf(node)
    for (let index = commentsBefore(start) - 1; index >= 0; index--) {
      const comment = comments[index] as Comment
      if (source.slice(comment.end, start).trim() !== '') break
      start = comment.start ?? start
    }
    return start
  }

  function printRange(from: number, to: number): void {
    let position = from
    for (let index = countUpTo(splices, ({ start }) => start < from); index < splices.length; index++) {
      const splice = splices[index] as Splice
      if (splice.start > to) break
      // Those inside an earlier splice are printed with its holes.
      if (splice.start < position || splice.end > to) continue
      copy(position, splice.start)
      printSplice(splice)
      position = splice.end
    }
    copy(position, to)
  }

  function printSplice(splice: Splice): void {
    if (splice.opening) write(splice.opening.text, splice.opening.origin)
    // As block comments, since SWC drops a line comment that follows a parenthesis.
    for (const { type, value } of strandedComments(splice)) {
      const text = type === 'CommentLine' ? `${value.replaceAll('*/', '* /')} ` : value
      write(`/*${text}*/ `)
    }
    for (const piece of piecesOf(splice.code)) {
      if (typeof piece === 'string') write(piece)
      else if ('text' in piece) write(piece.text, piece.origin)
      else {
        const { node } = piece.hole
        const needsParentheses = node.type === 'SequenceExpression'
        if (needsParentheses) write('(')
        printRange(startWithComments(node), endOf(node))
        if (needsParentheses) write(')')
      }
    }
  }

  function strandedComments({ start, end, code, moved = [] }: Splice): Comment[] {
    const inside = comments.slice(commentsBefore(start), commentsBefore(end))
    if (inside.length === 0) return inside
    const carried = new Set<Comment>()
    for (const piece of piecesOf([code, moved])) {
      if (typeof piece === 'string' || !('hole' in piece)) continue
      const { node } = piece.hole
      for (const comment of comments.slice(commentsBefore(startWithComments(node)), commentsBefore(endOf(node)))) {
        carried.add(comment)
      }
    }
    // An annotation that has lost its expression must not pass to another.
    return inside.filter((comment) => !carried.has(comment) && !/[@#]__[A-Z_]+__/.test(comment.value))
  }

  printRange(0, source.length)
  return chunks
}
