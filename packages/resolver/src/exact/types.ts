import { once } from '@builder-macro/syntax'
import type ts from 'typescript'
import { isLibraryFile } from '../files/paths.ts'
import { isPrimitive, type Keyword, type Shape, shapeOf, type TupleElement, type Type, unionOf } from '../model.ts'
import type { Context } from './context.ts'
import { describeType } from './describe.ts'
import { parameterNameOf, unboundKeyOf } from './generics.ts'
import { typeNodeOf } from './nodes.ts'

const KEYWORDS: readonly [keyof typeof ts.TypeFlags, Keyword | 'primitive'][] = [
  ['Any', 'any'],
  ['Unknown', 'unknown'],
  ['Never', 'never'],
  ['Null', 'null'],
  ['Undefined', 'undefined'],
  ['Void', 'void'],
  ['String', 'string'],
  ['Number', 'number'],
  ['BigInt', 'bigint'],
  ['ESSymbol', 'symbol'],
  ['NonPrimitive', 'object'],
  ['UniqueESSymbol', 'primitive'],
  ['TemplateLiteral', 'primitive'],
  ['StringMapping', 'primitive'],
]

export function convertType(context: Context, type: ts.Type): Type {
  const { checker, enums, partsOf } = context.program
  const { TypeFlags } = enums
  const { flags } = type
  const keyword = KEYWORDS.find(([flag]) => flags & TypeFlags[flag])
  if (keyword) return { kind: keyword[1] }
  if (flags & TypeFlags.Union) return unionOf(partsOf(type).map((part) => context.typeOf(part)))
  if (flags & TypeFlags.EnumLike) {
    const value = flags & TypeFlags.StringOrNumberLiteral ? (type as ts.StringLiteralType).value : undefined
    return { kind: 'primitive', constant: () => value }
  }
  if (flags & TypeFlags.BigIntLiteral)
    return { kind: 'primitive', constant: () => BigInt(checker.typeToString(type).slice(0, -1)) }
  if (flags & TypeFlags.BooleanLiteral) return { kind: 'literal', value: checker.typeToString(type) === 'true' }
  if (flags & TypeFlags.StringOrNumberLiteral) return { kind: 'literal', value: (type as ts.StringLiteralType).value }
  if (flags & TypeFlags.Substitution) return context.typeOf(context.program.substitutedBy(type))
  if (flags & TypeFlags.Intersection) return convertIntersection(context, type)
  return flags & TypeFlags.Object ? convertObject(context, type as ts.ObjectType) : convertUnbound(context, type)
}

function convertUnbound(context: Context, type: ts.Type, name = parameterNameOf(context.program, type)): Type {
  const { checker } = context.program
  const constraint = (): Type => {
    const bound = checker.getBaseConstraintOfType(type)
    return bound && bound !== type ? context.typeOf(bound) : { kind: 'unknown' }
  }
  return { kind: 'unbound', name, constraint }
}

function convertIntersection(context: Context, type: ts.Type): Type {
  const { checker, partsOf } = context.program
  // Sides that contradict each other leave no members, which would pass for `{}`.
  if (checker.isTypeAssignableTo(type, checker.getNeverType())) return { kind: 'never' }
  const parts = partsOf(type).map((part) => context.typeOf(part))
  if (parts.some(isPrimitive)) return { kind: 'primitive' }
  const unbound = parts.find((part) => part.kind === 'unbound')
  if (unbound) return convertUnbound(context, type, unbound.name)
  if (parts.some((part) => part.kind === 'array' || part.kind === 'list')) return { kind: 'list' }
  const shapes = parts.filter((part) => part.kind === 'shape')
  return shapeOf(() => context.structureOf(type), {
    className: () => shapes.map((shape) => shape.className()).find(Boolean),
    isCallable: () => shapes.some((shape) => shape.isCallable()),
  })
}

function convertObject(context: Context, type: ts.ObjectType): Type {
  const { checker, enums, declarationsOf } = context.program
  if (checker.isArrayType(type)) return { kind: 'array' }
  if (checker.isTupleType(type)) return { kind: 'list', elements: () => elementsOf(context, type as ts.TypeReference) }
  const unbound = type.objectFlags & enums.ObjectFlags.Mapped ? unboundKeyOf(context.program, type) : undefined
  if (unbound !== undefined) return { kind: 'unbound', name: unbound }
  const isDeclared = type.objectFlags & (enums.ObjectFlags.ClassOrInterface | enums.ObjectFlags.Reference)
  const symbol = isDeclared ? type.getSymbol() : undefined
  if (!symbol) return shapeOf(() => context.structureOf(type))
  if (checker.isArrayLikeType(type)) return { kind: 'list' }

  const isLibrary = declarationsOf(symbol).some((each) => isLibraryFile(each.getSourceFile().fileName))
  const collection = isLibrary ? /^(?:Readonly)?(Set|Map)$/.exec(symbol.name)?.[1]?.toLowerCase() : undefined
  const isFunction = isLibrary && symbol.name === 'Function'
  return shapeOf(() => context.structureOf(type), {
    collection: collection as Shape['collection'],
    className: once(() =>
      !isFunction && (collection || isClass(context, symbol)) ? nameOf(context, symbol) : undefined,
    ),
    ...(isFunction && { isCallable: () => true }),
  })
}

function nameOf(context: Context, symbol: ts.Symbol): string {
  const [declaration] = context.program.declarationsOf(symbol)
  return (declaration as ts.ClassLikeDeclaration | undefined)?.name?.text ?? 'Class'
}

/** Libraries declare a class as an interface beside a variable that constructs it. */
function isClass(context: Context, symbol: ts.Symbol): boolean {
  const { checker, enums, declarationsOf } = context.program
  if (symbol.flags & enums.SymbolFlags.Class) return true
  if (!(symbol.flags & enums.SymbolFlags.Variable) || !declarationsOf(symbol).some(typeNodeOf)) return false
  return checker.getSignaturesOfType(checker.getTypeOfSymbol(symbol), enums.SignatureKind.Construct).length > 0
}

function elementsOf(context: Context, type: ts.TypeReference): TupleElement[] {
  const { checker, enums, labelsOf, targetOf } = context.program
  const { Optional, Rest, Variadic } = enums.ElementFlags
  const tuple = targetOf(type) as ts.TupleType
  const labels = labelsOf(tuple)
  const types = checker.getTypeArguments(type)
  return tuple.elementFlags.map((flags, index) => {
    const label = labels[index]
    return {
      name: (label?.name as ts.Identifier | undefined)?.text,
      optional: Boolean(flags & Optional),
      rest: Boolean(flags & (Rest | Variadic)),
      describe: () => ({
        ...describeType(context.program, types[index] as ts.Type, typeNodeOf(label), Boolean(flags & Optional)),
        doc: undefined,
      }),
      type: () => (flags & Rest ? { kind: 'array' } : context.typeOf(types[index] as ts.Type, typeNodeOf(label))),
    }
  })
}
