import type {
  Node,
  TSLiteralType,
  TSMappedType,
  TSQualifiedName,
  TSTupleType,
  TSType,
  TSTypeParameter,
} from '@babel/types'
import { childPath, once, type Path } from '@builder-macro/syntax'
import { remember } from '../../memo.ts'
import { BOOLEAN, functionOf, type Keyword, shapeOf, type TupleElement, type Type } from '../../model.ts'
import { literalValue } from '../../source/keys.ts'
import { type Context, decline, type Env, placeOf } from '../context.ts'
import { callableOf } from '../values/functions.ts'
import { describeMember } from './describe.ts'
import { enumMemberType, enumType } from './enums.ts'
import { type Arguments, argumentsOf, bind, unboundType } from './generics.ts'
import { globalType } from './globals.ts'
import { indexedAccess } from './indexed-access.ts'
import { declaredShape, isClass, isInterface } from './interfaces.ts'
import { intersectionOf } from './intersection.ts'
import { typeOfMapped } from './mapped.ts'
import { structureOfElements } from './members.ts'
import { keysOf } from './operators.ts'
import { provenUnion } from './union.ts'

const KEYWORDS: Partial<Record<Node['type'], Keyword>> = {
  TSAnyKeyword: 'any',
  TSBigIntKeyword: 'bigint',
  TSNeverKeyword: 'never',
  TSNullKeyword: 'null',
  TSNumberKeyword: 'number',
  TSObjectKeyword: 'object',
  TSStringKeyword: 'string',
  TSSymbolKeyword: 'symbol',
  TSUndefinedKeyword: 'undefined',
  TSUnknownKeyword: 'unknown',
  TSVoidKeyword: 'void',
}

export function evaluateType(context: Context, path: Path<TSType>, env: Env): Type {
  const { node } = path
  const keyword = KEYWORDS[node.type]
  if (keyword === 'null' || keyword === 'undefined')
    return { kind: keyword, isErased: () => !context.settings.hasStrictNulls() }
  if (keyword) return { kind: keyword }
  const child = (type: TSType) => context.typeOf(childPath(path, type), env)
  const giveUp = () => decline(context, path)
  switch (node.type) {
    case 'TSBooleanKeyword':
      return BOOLEAN
    case 'TSLiteralType':
      return typeOfLiteral(node.literal) ?? giveUp()
    case 'TSParenthesizedType':
      return child(node.typeAnnotation)
    case 'TSArrayType':
      return { kind: 'array', element: once(() => child(node.elementType)) }
    case 'TSTupleType':
      return { kind: 'list', elements: () => elementsOf(context, path as Path<TSTupleType>, env) }
    case 'TSUnionType':
      return provenUnion(node.types.map(child), giveUp)
    case 'TSIntersectionType':
      return intersectionOf(node.types.map(child), context.settings, giveUp)
    case 'TSTypeLiteral': {
      const elements = () => node.members.map((member) => childPath(path, member))
      return shapeOf(() => structureOfElements(context, elements(), env))
    }
    case 'TSFunctionType':
      return functionOf(() => ({ calls: [callableOf(context, path, env)] }))
    case 'TSConstructorType':
      return functionOf(() => ({ constructs: [callableOf(context, path, env)] }))
    case 'TSTypeOperator':
      if (node.operator === 'keyof') return keysOf(child(node.typeAnnotation), giveUp)
      return node.operator === 'readonly' ? child(node.typeAnnotation) : { kind: 'primitive' }
    case 'TSIndexedAccessType':
      return indexedAccess(child(node.objectType), child(node.indexType), giveUp)
    case 'TSMappedType':
      return typeOfMapped(context, path as Path<TSMappedType>, env)
    case 'TSTypeReference':
      return typeOfReference(context, path, childPath(path, node.typeName), env)
    case 'TSExpressionWithTypeArguments':
      return typeOfReference(context, path, childPath(path, node.expression), env)
    case 'TSImportType':
      return typeOfReference(context, path, path, env)
    case 'TSConditionalType':
      return decline(context, path, 'is a conditional type')
    case 'TSTypeQuery':
      return decline(context, path, 'is the type of a value')
    default:
      return giveUp()
  }
}

function typeOfLiteral(literal: TSLiteralType['literal']): Type | undefined {
  if (literal.type === 'BigIntLiteral') return { kind: 'primitive', constant: () => BigInt(literal.value) }
  const value = literalValue(literal)
  return value === undefined ? undefined : { kind: 'literal', value }
}

function elementsOf(context: Context, tuple: Path<TSTupleType>, env: Env): TupleElement[] {
  return tuple.node.elementTypes.flatMap((element) => {
    const rest = element.type === 'TSRestType'
    const inner = (rest ? element.typeAnnotation : element) as typeof element
    const named = inner.type === 'TSNamedTupleMember' ? inner : undefined
    const value = (named?.elementType ?? inner) as TSType
    const written = value.type === 'TSOptionalType' ? value.typeAnnotation : value
    const type = once(() => context.typeOf(childPath(tuple, written), env))
    const spread = rest ? type() : undefined
    if (spread?.kind === 'list' && spread.elements) return spread.elements()
    const describe = () => describeMember(context, [childPath(tuple, element)], childPath(tuple, written), env)
    return { name: named?.label.name, optional: named?.optional === true || written !== value, rest, describe, type }
  })
}

function typeOfReference(context: Context, reference: Path, name: Path, env: Env): Type {
  const { node } = name
  const declarations = context.resolve(name, 'type')
  const list = 'typeParameters' in reference.node ? reference.node.typeParameters : undefined
  const args = argumentsOf(context, reference, list, env)
  const [first] = declarations
  if (!first) {
    const giveUp = () => decline(context, reference)
    let known: Type | undefined
    if (node.type === 'Identifier') known = globalType(node.name, args, giveUp)
    else if (node.type === 'TSQualifiedName') known = enumMemberType(context, name as Path<TSQualifiedName>)
    return known ?? decline(context, name, 'is neither declared in its file nor found among its imports')
  }
  if (first.node.type === 'TSTypeParameter') {
    const unbound = () => unboundType(context, first as Path<TSTypeParameter>, env)
    return env.get(first.node)?.() ?? remember(context.declared, first.node, unbound)
  }
  const instantiate = () => typeOfDeclared(context, declarations, args, reference)
  return args.length > 0 ? instantiate() : remember(context.declared, first.node, instantiate)
}

function typeOfDeclared(context: Context, declarations: readonly Path[], args: Arguments, reference: Path): Type {
  const first = declarations[0] as Path
  const { node } = first
  if (node.type === 'TSEnumDeclaration') return enumType(context, declarations)
  const env = bind(context, declarations, args, reference)
  if (declarations.every((each) => isInterface(each) || isClass(each))) return declaredShape(context, declarations, env)
  if (node.type !== 'TSTypeAliasDeclaration' || declarations.length > 1) return decline(context, reference)
  const entered = { name: node.id.name, node: args.length > 0 ? undefined : node, place: () => placeOf(context, first) }
  return context.limits.within(entered, () => context.typeOf(childPath(first, node.typeAnnotation), env))
}
