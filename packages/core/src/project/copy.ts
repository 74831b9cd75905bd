// Writes one of a definition's inputs anew, as plain JavaScript that means the same in another file.
import type { ArrowFunctionExpression, Identifier, ImportDeclaration, Node } from '@babel/types'
import { type Path, unwrapPath, walk } from '@builder-macro/syntax'
import type { Copy, CopyPiece } from '../chains/imported/contract.ts'
import type { FileContext } from '../context.ts'
import { contains, endOf, startOf } from '../find/expressions.ts'
import { primitiveText } from '../find/literals.ts'
import { importedName, isPlainImport } from '../find/module-syntax.ts'
import { isRead, isTypeSyntax, isWritten, MACRO_MODULE, variableKindOf } from '../find/references.ts'
import type { Input } from '../model/definition.ts'
import { type Cut, inPrintOrder, parsesAs, printRange, syntaxCutsIn } from './copy-syntax.ts'

/** Every file that needs a copy gets its own, so they are kept short. */
const LONGEST = 400
/** Syntax and names whose meaning depends on the place where they are written. */
const BOUND_SYNTAX =
  /^(This|Super|MetaProperty|Import|JSX|Class|TaggedTemplate|Decorator|TSEnum|TSModule|TSTypeAssertion)/
const BOUND_NAMES = new Set(['arguments', 'eval', 'require', 'module', 'exports', '__dirname', '__filename'])
/** The importer may make up such a name for something else. */
const FRESH_NAME = /\$\d*$/
const MAY_END_SCRIPT_BLOCK = /<[/!]/

/** `undefined` if the input has to stay where it is. */
export function copyOf(input: Input, exportedAs: ReadonlyMap<string, string>, context: FileContext): Copy | undefined {
  const root = unwrapPath(input.path)
  const { node } = root
  // What is evaluated once can be made again only if it is a function, which nothing but the builder ever calls.
  const arrow = !input.lazy && node.type === 'ArrowFunctionExpression' ? node : undefined
  if (!input.verbatim || !(input.lazy || arrow) || endOf(node) - startOf(node) > LONGEST) return undefined
  const globals = new Set<string>()
  const names = nameCutsIn(root, exportedAs, globals, context)
  if (!names) return undefined

  const cuts = inPrintOrder([...names, ...syntaxCutsIn(root, context.file)])
  const printWith = (chosen: readonly Cut[]): Omit<Copy, 'globals'> => {
    const print = (part: Node): CopyPiece[] => printRange(context.file.code, part, chosen)
    return arrow ? functionFrom(arrow, print) : { parameters: [], body: ['(', ...print(node), ')'], isAsync: false }
  }
  const trial = printWith(cuts.map((cut) => (cut.standIn ? { ...cut, pieces: [cut.standIn] } : cut)))
  const head = arrow ? `${trial.isAsync ? 'async ' : ''}(${trial.parameters.join('')}) => ` : ''
  const text = head + trial.body.join('')
  if (MAY_END_SCRIPT_BLOCK.test(text) || !parsesAs(text, node)) return undefined
  return { ...printWith(cuts), globals, direct: node.type === 'Identifier' ? names[0]?.pieces[0] : undefined }
}

function functionFrom(
  { params, body, async }: ArrowFunctionExpression,
  print: (node: Node) => CopyPiece[],
): Omit<Copy, 'globals'> {
  const parameters = params.flatMap((param, index) => [index > 0 ? ', ' : '', ...print(param)])
  const isBlock = body.type === 'BlockStatement'
  return { parameters, body: isBlock ? print(body) : ['(', ...print(body), ')'], isBlock, isAsync: async }
}

/** Replaces the names from outside. `undefined` if something in it cannot move. */
function nameCutsIn(
  root: Path,
  exportedAs: ReadonlyMap<string, string>,
  globals: Set<string>,
  { file, references }: FileContext,
): Cut[] | undefined {
  const cuts: Cut[] = []

  function visitName(path: Path<Identifier>): boolean {
    const { name } = path.node
    const start = startOf(path.node)
    if (!file.code.startsWith(name, start)) return false
    const isUse = isRead(path) || isWritten(path)
    if (!isUse && !FRESH_NAME.test(name)) return true
    const binding = references.bindingOf(path, name)
    const isLocal = binding && contains(root.node, binding.scope.node) && binding.scope.node.type !== 'Program'
    if (isLocal) return !FRESH_NAME.test(name)
    if (!isUse) return true
    if (!binding) {
      globals.add(name)
      return !BOUND_NAMES.has(name) && !FRESH_NAME.test(name)
    }
    const piece = isWritten(path) ? undefined : pieceFor(binding.declarations, exportedAs.get(name))
    if (piece === undefined) return false
    const holder = path.parent?.node
    const key = path !== root && holder?.type === 'ObjectProperty' && holder.shorthand ? `${name}: ` : ''
    const standIn = key + (typeof piece === 'string' ? `(${name})` : name)
    cuts.push({ start, end: start + name.length, pieces: key ? [key, piece] : [piece], standIn })
    return !(key && name === '__proto__')
  }

  let canMove = true
  walk(root, (path) => {
    const { node } = path
    if (isTypeSyntax(node)) return false
    if (BOUND_SYNTAX.test(node.type) || (node.type === 'Identifier' && !visitName(path as Path<Identifier>)))
      canMove = false
    return canMove
  })
  return canMove ? cuts : undefined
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
