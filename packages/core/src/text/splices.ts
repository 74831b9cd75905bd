// Turns edits of a tree into edits of its text, minding what only text has: semicolons and parentheses.
import type { Node, Program } from '@babel/types'
import { ancestorsOf, isFunction, type Path, type SourceFile } from '@builder-macro/syntax'
import { type Code, js, piecesOf, type Traced } from '../code.ts'
import type { Append, Declare, Edit, RemoveImport, Replace } from '../edits.ts'
import { endOf, startOf } from '../find/expressions.ts'

/** Replaces a range of the source, which may be empty. */
export interface Splice {
  readonly start: number
  readonly end: number
  readonly code: Code
  /** Comes before `code`, and before the comments that the range would otherwise lose. */
  readonly opening?: Traced
  /** Holes in the range that another splice prints. */
  readonly moved?: Code | undefined
}

const insertAt = (position: number, code: Code): Splice => ({ start: position, end: position, code })

/** By position, and at one position in the order in which they are printed. */
export function splicesOf(edits: readonly Edit[], file: SourceFile): Splice[] {
  const removed = new Set(edits.flatMap((edit) => (edit.kind === 'remove-import' ? [edit.path.node] : [])))
  const declarations = edits
    .filter((edit) => edit.kind === 'declare')
    // The last statement may end with an arrow function, whose new brace must close first.
    .sort((a, b) => Number(a.path.node === file.program) - Number(b.path.node === file.program))
    .flatMap(declare)
  const others = edits.flatMap((edit) => {
    if (edit.kind === 'replace') return replace(edit)
    if (edit.kind === 'append') return [append(edit)]
    return edit.kind === 'remove-import' ? [removeImport(edit, removed, file)] : []
  })
  const isInsertion = ({ start, end }: Splice): number => Number(start === end)
  return [...declarations, ...others].sort((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a))
}

function append({ path, statements, origin }: Append): Splice {
  return insertAt(endOf(path.node), { text: `;${statements.join(' ')}`, origin })
}

function replace({ path, code, before }: Replace): Splice[] {
  const { node } = path
  // A host that drops the parenthesis gives its position to what follows.
  const [first] = piecesOf(code)
  const origin = typeof first === 'object' && 'origin' in first ? first.origin : node
  const opening = { text: startsListedStatement(path) ? ';(' : '(', origin }
  const splice = { start: startOf(node), end: endOf(node), opening, code: [code, ')'], moved: before?.code }
  return before ? [insertAt(startOf(before.statement.node), before.code), splice] : [splice]
}

/** There, a parenthesis would continue the statement before it, if that has no semicolon. */
function startsListedStatement(path: Path): boolean {
  for (const { node, parent } of ancestorsOf(path)) {
    if (node.start !== path.node.start) return false
    if (node.type === 'ExpressionStatement') return parent !== undefined && holdsStatementList(parent.node)
  }
  return false
}

function holdsStatementList(node: Node): boolean {
  return node.type === 'SwitchCase' || ('body' in node && Array.isArray(node.body))
}

function declare({ path: { node }, names }: Declare): Splice[] {
  const list = names.join(', ')
  if (node.type === 'Program') return [insertAt(endOf(node.body.at(-1) ?? node), `;var ${list};`)]
  if (!isFunction(node)) throw new Error(`A ${node.type} cannot hold variables.`)
  const { body } = node
  if (body.type !== 'BlockStatement') {
    const start = (body.extra?.parenStart as number | undefined) ?? startOf(body)
    return [insertAt(start, `{ let ${list}; return `), insertAt(endOf(node), ' }')]
  }
  const directive = body.directives.at(-1)
  return [directive ? insertAt(endOf(directive), `;let ${list};`) : insertAt(startOf(body) + 1, ` let ${list};`)]
}

function removeImport({ path, keptTypes }: RemoveImport, removed: ReadonlySet<Node>, file: SourceFile): Splice {
  const { node } = path
  const range = { start: startOf(node), end: endOf(node) }
  if (node.type !== 'ImportDeclaration') {
    const declaration = path.parent?.node
    const isAlone = declaration?.type === 'VariableDeclaration' && declaration.declarations.length === 1
    const isListed = path.parent?.parent !== undefined && holdsStatementList(path.parent.parent.node)
    // Among other declarators, an empty pattern stands in for it.
    return isAlone && isListed
      ? { start: startOf(declaration), end: endOf(declaration), code: ';' }
      : { ...range, code: '{} = {}' }
  }
  if (keptTypes.length > 0) {
    const specifiers = keptTypes.map((type) =>
      file.code.slice(startOf(type), endOf(type)).replace(/^type\s+(?!as\s+\w+$)/, ''),
    )
    return { ...range, code: js`import type { ${specifiers.join(', ')} } from "builder.macro";` }
  }
  // The empty statement keeps its neighbours apart, and a string that follows from becoming a directive.
  return { ...range, code: staysModule(file.program, removed) || /\.c[jt]s$/.test(file.filename) ? ';' : 'export {};' }
}

function staysModule(program: Program, removed: ReadonlySet<Node>): boolean {
  return program.body.some((statement) => /^(Import|Export)/.test(statement.type) && !removed.has(statement))
}
