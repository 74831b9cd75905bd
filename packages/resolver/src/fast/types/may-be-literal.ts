import type { Node, TSType, TSTypeReference } from '@babel/types'
import { childPath, type Path } from '@builder-macro/syntax'
import { isUnreadable } from '../../errors.ts'
import type { Context } from '../context.ts'

const NEVER_LITERAL =
  /^TS((Any|BigInt|Number|Object|String|Symbol|Unknown)Keyword|(Array|Constructor|Function|Tuple)Type|TypeLiteral)$/

/** The library's aliases that keep what is no literal in their first argument. */
const WRAPPERS = new Set(['NoInfer', 'NonNullable', 'Partial', 'Readonly', 'Required'])

/** Object types of the language, the web and Node. No project can declare another global under these names. */
const GLOBAL_OBJECTS = new RegExp(
  `^(${[
    'Omit|Pick|Record|Function|Object|Date|Error|RegExp|Promise(Like)?|(Readonly|Weak)?(Map|Set)',
    '(Readonly|(Big)?(Int|Uint|Float)\\d+)?Array|ArrayBuffer(Like|View)?|Buffer|(Async)?Iterable(Iterator)?',
    'AbortSignal|Blob|File|FormData|Headers|Request|Response|URL(SearchParams)?|(Readable|Writable)Stream',
    'Element|HTMLElement',
  ].join('|')})$`,
)

/**
 * False where a type shows on its face that it has a value which is no literal. Every member of a union is asked
 * for its literals, and this spares nearly all of them from being opened.
 */
export function mayBeLiteral(context: Context, type: Path<TSType>, aliases = new Set<Node>()): boolean {
  const { node } = type
  const inner = (child: TSType) => mayBeLiteral(context, childPath(type, child), aliases)
  if (node.type === 'TSUnionType') {
    // Names come last, as following one may read files.
    const isName = (each: TSType) => Number(each.type === 'TSTypeReference')
    return node.types.toSorted((a, b) => isName(a) - isName(b)).every(inner)
  }
  if (node.type === 'TSParenthesizedType') return inner(node.typeAnnotation)
  if (node.type === 'TSTypeOperator') return node.operator !== 'readonly'
  if (node.type !== 'TSTypeReference') return !NEVER_LITERAL.test(node.type)
  try {
    return mayNameLiteral(context, type as Path<TSTypeReference>, aliases)
  } catch (error) {
    if (isUnreadable(error)) return true
    throw error
  }
}

function mayNameLiteral(context: Context, reference: Path<TSTypeReference>, aliases: Set<Node>): boolean {
  const { typeName, typeParameters } = reference.node
  const [declaration] = context.resolve(childPath(reference, typeName), 'type')
  if (!declaration) {
    const name = typeName.type === 'Identifier' ? typeName.name : ''
    const wrapped = WRAPPERS.has(name) ? typeParameters?.params[0] : undefined
    return wrapped ? mayBeLiteral(context, childPath(reference, wrapped), aliases) : !GLOBAL_OBJECTS.test(name)
  }
  const { node } = declaration
  if (node.type === 'TSInterfaceDeclaration' || node.type === 'ClassDeclaration') return false
  if (node.type !== 'TSTypeAliasDeclaration' || aliases.has(node)) return true
  return mayBeLiteral(context, childPath(declaration, node.typeAnnotation), aliases.add(node))
}
