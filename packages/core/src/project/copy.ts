// Writes one of a definition's inputs anew, as plain JavaScript that means the same in another file.
import type { ArrowFunctionExpression, Identifier, ImportDeclaration, Node } from '@babel/types'
import { babelParser, isTransparent, type Path, unwrapPath, walk } from '@builder-macro/syntax'
import type { Copy, CopyPiece } from '../chains/imported/contract.ts'
import type { FileContext } from '../context.ts'
import { contains, endOf, startOf } from '../find/expressions.ts'
import { primitiveText } from '../find/literals.ts'
import { importedName, isPlainImport } from '../find/module-syntax.ts'
import { isRead, isTypeSyntax, isWritten, MACRO_MODULE, variableKindOf } from '../find/references.ts'
import type { Input } from '../model/definition.ts'

/** Every file that needs a copy gets its own, so they are kept short. */
const LONGEST = 400
/** Syntax and names whose meaning depends on the place where they are written. */
const BOUND_SYNTAX = /^(This|Super|MetaProperty|Import|JSX|Class|TaggedTemplate|Decorator|TSEnum|TSModule)/
const BOUND_NAMES = new Set(['arguments', 'eval', 'require', 'module', 'exports', '__dirname', '__filename'])
const FRESH_NAME = /\$\d*$/
const CLOSING_PARENTHESES = /^(?:\s*\))*/

interface Cut {
  readonly start: number
  readonly end: number
  readonly pieces: readonly CopyPiece[]
}

/** `undefined` if the input has to stay where it is. */
export function copyOf(input: Input, exportedAs: ReadonlyMap<string, string>, context: FileContext): Copy | undefined {
  const root = unwrapPath(input.path)
  const { node } = root
  // What is evaluated once can be made again only if it is a function, which nothing but the builder ever calls.
  const arrow = !input.lazy && node.type === 'ArrowFunctionExpression' ? node : undefined
  if (!input.verbatim || !(input.lazy || arrow) || endOf(node) - startOf(node) > LONGEST) return undefined
  const globals = new Set<string>()
  const cuts = cutsIn(root, exportedAs, globals, context)
  if (!cuts) return undefined

  const print = (start: number, end: number): CopyPiece[] => printRange(context.file.code, start, end, cuts)
  const copy: Copy = arrow
    ? { ...functionFrom(arrow, print), globals }
    : { parameters: [], body: ['(', ...print(startOf(node), endOf(node)), ')'], isAsync: false, globals }
  const [only] = cuts
  const isOnePiece = node.type === 'Identifier' && only?.pieces.length === 1
  if (!isPlainJavaScript(copy)) return undefined
  return isOnePiece ? { ...copy, direct: only.pieces[0] } : copy
}

function functionFrom(
  { params, body, async }: ArrowFunctionExpression,
  print: (start: number, end: number) => CopyPiece[],
): Omit<Copy, 'globals'> {
  const parameters = params.flatMap((param, index) => [index > 0 ? ', ' : '', ...print(startOf(param), endOf(param))])
  const printed = print(startOf(body), endOf(body))
  const isBlock = body.type === 'BlockStatement'
  return { parameters, body: isBlock ? printed : ['(', ...printed, ')'], isBlock, isAsync: async }
}

/** What must change in the text: types and comments go, and names from outside are replaced. */
function cutsIn(
  root: Path,
  exportedAs: ReadonlyMap<string, string>,
  globals: Set<string>,
  { file, references }: FileContext,
): Cut[] | undefined {
  const cuts: Cut[] = []
  const cut = (start: number, end: number, ...pieces: CopyPiece[]) => cuts.push({ start, end, pieces })

  function visitName(path: Path<Identifier>): boolean {
    const { name, optional } = path.node
    const start = startOf(path.node)
    if (optional) cut(start + name.length, file.code.indexOf('?', start) + 1)
    if (FRESH_NAME.test(name) || !file.code.startsWith(name, start)) return false
    if (!isRead(path) && !isWritten(path)) return true
    const binding = references.bindingOf(path, name)
    if (!binding) {
      globals.add(name)
      return !BOUND_NAMES.has(name)
    }
    if (contains(root.node, binding.scope.node) && binding.scope.node.type !== 'Program') return true
    const piece = isWritten(path) ? undefined : pieceFor(binding.declarations, exportedAs.get(name))
    if (piece === undefined) return false
    const holder = path.parent?.node
    const isShorthand = holder?.type === 'ObjectProperty' && holder.shorthand
    if (isShorthand) cut(start, start + name.length, `${name}: `, piece)
    else cut(start, start + name.length, piece)
    return !(isShorthand && name === '__proto__')
  }

  let canMove = true
  walk(root, (path) => {
    const { node } = path
    if (isTypeSyntax(node)) {
      cut(startOf(node), endOf(node))
      return false
    }
    if (isTransparent(node) && node.type !== 'TSInstantiationExpression') {
      const end = endOf(node.expression)
      cut(end + (CLOSING_PARENTHESES.exec(file.code.slice(end, endOf(node)))?.[0].length ?? 0), endOf(node))
    }
    const isBound = BOUND_SYNTAX.test(node.type) || node.type === 'TSTypeAssertion'
    if (isBound || (node.type === 'Identifier' && !visitName(path as Path<Identifier>))) canMove = false
    return canMove
  })
  for (const { start = 0, end = 0, value } of file.comments) {
    if (startOf(root.node) < start && end < endOf(root.node)) cut(start, end, /[\r\n]/.test(value) ? '\n' : ' ')
  }
  return canMove ? cuts.sort((a, b) => a.start - b.start || b.end - a.end) : undefined
}

/** How another file can get at a name of the top level. */
function pieceFor(declarations: readonly Path[], exported: string | undefined): CopyPiece | undefined {
  const [declaration] = declarations
  const holder = declaration?.parent?.node
  if (!declaration || !holder) return undefined
  const { node } = declaration
  if (holder.type === 'ImportDeclaration') {
    const name = importedName(node as ImportDeclaration['specifiers'][number])
    return isPlainImport(holder) && holder.source.value !== MACRO_MODULE
      ? { specifier: holder.source.value, name }
      : undefined
  }
  const isConstant =
    node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && variableKindOf(declaration) === 'const'
  const text = isConstant && node.init ? primitiveText(node.init) : undefined
  if (text !== undefined) return `(${text})`
  const isErased = declarations.some((each) => [each.node, each.parent?.node].some(isErasable))
  return exported === undefined || isErased ? undefined : { specifier: undefined, name: exported }
}

/** A compiler may leave nothing of it to import. */
function isErasable(node: Node | undefined): boolean {
  if (!node) return false
  const isConstEnum = node.type === 'TSEnumDeclaration' && node.const === true
  return isConstEnum || node.type === 'TSImportEqualsDeclaration' || ('declare' in node && node.declare === true)
}

function printRange(code: string, from: number, to: number, cuts: readonly Cut[]): CopyPiece[] {
  const printed: CopyPiece[] = []
  let position = from
  for (const { start, end, pieces } of cuts) {
    if (start < position || end > to) continue
    printed.push(code.slice(position, start), ...pieces)
    position = end
  }
  return [...printed, code.slice(position, to)]
}

/** Catches whatever of TypeScript or Flow is left, and text that would end a component's script. */
function isPlainJavaScript({ parameters, body, isAsync }: Copy): boolean {
  const textOf = (pieces: readonly CopyPiece[]) =>
    pieces.map((each) => (typeof each === 'string' ? each : '_')).join('')
  const text = `${isAsync ? 'async ' : ''}(${textOf(parameters)}) => ${textOf(body)}`
  try {
    babelParser().parseExpression(text, { sourceType: 'module' })
    return !/<[/!]/.test(text)
  } catch {
    return false
  }
}
