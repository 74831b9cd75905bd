// Only as much of JSDoc as tells which parameters there are. What its types mean is the checker's business.
import type { Comment, Node } from '@babel/types'
import type { Path, SourceFile } from '@builder-macro/syntax'

export interface ParamTag {
  /** Dotted for a member of an object parameter. */
  readonly name: string
  readonly type: string | undefined
  readonly optional: boolean
  readonly offset: number
  /** What follows the name, up to the next tag. */
  readonly text: string
}

type Doc = Pick<Comment, 'value' | 'start'>

/** Nodes whose doc comment also describes what they hold. */
const CARRIERS = new Set<Node['type']>([
  'AssignmentExpression',
  'ClassProperty',
  'ExportDefaultDeclaration',
  'ExportNamedDeclaration',
  'ExpressionStatement',
  'ObjectProperty',
  'VariableDeclaration',
  'VariableDeclarator',
])

/** The index of the last comment that ends at or before `offset`. */
function lastCommentBefore(comments: readonly Comment[], offset: number): number {
  let low = 0
  for (let high = comments.length; low < high; ) {
    const middle = (low + high) >> 1
    if ((comments[middle]?.end ?? 0) <= offset) low = middle + 1
    else high = middle
  }
  return low - 1
}

/** The nearest doc comment with only space, other comments or the node's parentheses after it. */
function commentBefore(node: Node, file: SourceFile): Comment | undefined {
  let offset = (node.extra?.parenStart as number | undefined) ?? node.start ?? 0
  for (let index = lastCommentBefore(file.comments, node.start ?? 0); index >= 0; index--) {
    const comment = file.comments[index] as Comment
    if (/\S/.test(file.code.slice(comment.end, offset))) return undefined
    if (comment.type === 'CommentBlock' && comment.value.startsWith('*')) return comment
    offset = Math.min(offset, comment.start ?? 0)
  }
  return undefined
}

export function docOf(path: Path, file: SourceFile): Comment | undefined {
  const own = commentBefore(path.node, file)
  return own ?? (path.parent && CARRIERS.has(path.parent.node.type) ? docOf(path.parent, file) : undefined)
}

/** A tag starts a word, and is not in backticks, which reach to the end of their line at most. */
function tagsOf(doc: Doc | undefined, names: readonly string[]): RegExpExecArray[] {
  const found = doc?.value.matchAll(/`[^`\n]*`?|(?<=[\s*])@(\w+)/g) ?? []
  return [...found].filter(([, name]) => name !== undefined && names.includes(name))
}

export function hasTag(doc: Comment | undefined, ...tags: string[]): boolean {
  return tagsOf(doc, tags).length > 0
}

/** The `{type}` that starts at `index`, after any space, and where it ends. */
function bracedAt(text: string, index: number): { type: string | undefined; end: number } {
  const opening = /[\s*]*\{(?!@)/y
  opening.lastIndex = index
  if (!opening.test(text)) return { type: undefined, end: index }
  // A brace in a string literal type is no bracket.
  const token = /(['"`])(?:\\.|(?!\1).)*\1|[{}]/g
  token.lastIndex = opening.lastIndex
  let end = opening.lastIndex
  for (let depth = 1; depth > 0 && end < text.length; ) {
    const match = token.exec(text)?.[0]
    depth += Number(match === '{') - Number(match === '}')
    end = match ? token.lastIndex : text.length
  }
  return { type: text.slice(opening.lastIndex, end - 1).trim(), end }
}

export function typeTag(doc: Comment | undefined): string | undefined {
  const [tag] = tagsOf(doc, ['type'])
  return doc && tag ? (bracedAt(doc.value, tag.index + tag[0].length).type ?? '') : undefined
}

export function paramTags(doc: Doc | undefined): ParamTag[] {
  const text = doc?.value ?? ''
  return tagsOf(doc, ['param', 'arg', 'argument']).map((tag) => {
    const before = bracedAt(text, tag.index + tag[0].length)
    const [spelling = '', bracket, name = ''] =
      /^[\s*]*(\[)?\s*`?((?:[\p{ID_Continue}$.-]|\[\])*)`?(?:=[^\]\n]*)?\]?/u.exec(text.slice(before.end)) ?? []
    const nameEnd = before.end + spelling.length
    const after = before.type === undefined ? bracedAt(text, nameEnd) : { type: before.type, end: nameEnd }
    const { type } = after
    const [said = ''] = text.slice(after.end).split(/[\s*]@\w/, 1)
    const optional = bracket !== undefined || type?.endsWith('=') === true
    const offset = (doc?.start ?? 0) + '/*'.length + tag.index
    return { name, type: type?.replace(/=$/, ''), optional, offset, text: said.replace(/^\s*- /, '') }
  })
}
