import type { TSType } from '@babel/types'
import { childPath, type Path } from '@builder-macro/syntax'
import type { Context } from '../context.ts'

/** The library's aliases that give `void` only if their first argument has it. */
const FILTERS = new Set(['Exclude', 'Extract', 'NoInfer', 'Partial', 'Readonly', 'Required'])

/** Those that can find it anywhere. */
const FINDERS = new Set(['Awaited', 'InstanceType', 'OmitThisParameter', 'ReturnType', 'ThisParameterType'])

/** Spares loading the checker for each function whose last parameter is a global such as `HTMLElement`. */
export function mayBeVoid(context: Context, type: Path<TSType>): boolean {
  const { node } = type
  const inner = (child: TSType) => mayBeVoid(context, childPath(type, child))
  switch (node.type) {
    case 'TSUnionType':
      return node.types.some(inner)
    case 'TSIntersectionType':
      return node.types.every(inner)
    case 'TSParenthesizedType':
      return inner(node.typeAnnotation)
    case 'TSLiteralType':
    case 'TSTemplateLiteralType':
    case 'TSTypeOperator':
      return false
    case 'TSTypeReference': {
      if (context.resolve(childPath(type, node.typeName), 'type').length > 0) return true
      const name = node.typeName.type === 'Identifier' ? node.typeName.name : ''
      const first = node.typeParameters?.params[0]
      return FINDERS.has(name) || (FILTERS.has(name) && first !== undefined && inner(first))
    }
    default:
      return true
  }
}
