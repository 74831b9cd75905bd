import type { Class, Expression, Node } from '@babel/types'
import { childPath, once, type Path } from '@builder-macro/syntax'
import type ts from 'typescript'
import { hasBody } from '../fast/values/functions.ts'
import { isJavaScriptFile } from '../files/paths.ts'
import {
  type Callable,
  type Index,
  type Member,
  type Structure,
  symbolName,
  type TupleElement,
  type Type,
} from '../model.ts'
import { constructorAssignments } from '../source/assignments.ts'
import { plainInitialiser } from '../source/initialisers.ts'
import type { Context } from './context.ts'
import { describeSymbol } from './describe.ts'
import { typeNodeOf } from './nodes.ts'

export function convertStructure(context: Context, type: ts.Type): Structure {
  const { checker, enums, declarationOf } = context.program
  const { SignatureKind, SyntaxKind } = enums
  const members = checker.getPropertiesOfType(type).map((symbol) => convertMember(context, symbol))
  // Until TypeScript 7, a JavaScript function that assigns to `this` passes for a class too, if types are inferred.
  const constructs = checker.getSignaturesOfType(type, SignatureKind.Construct).filter((signature) => {
    const kind = declarationOf(signature)?.kind
    return (
      (kind !== SyntaxKind.FunctionDeclaration && kind !== SyntaxKind.FunctionExpression) || context.infersJavaScript()
    )
  })
  return {
    members: new Map(members.map((member) => [member.name, member])),
    parents: parentsOf(context, type).map(context.structureOf),
    indexes: checker.getIndexInfosOfType(type).map((): Index => ({ key: 'other', type: () => ({ kind: 'unknown' }) })),
    calls: checker.getSignaturesOfType(type, SignatureKind.Call).map((each) => convertSignature(context, each)),
    constructs: constructs.map((each) => convertSignature(context, each)),
    declaringClass: () => declaringClassOf(context, type),
  }
}

function declaringClassOf(context: Context, type: ts.Type): Path<Class> | undefined {
  const symbol = type.getSymbol()
  const declaration =
    symbol && context.program.declarationsOf(symbol).find((each) => classAround(context, each) === each)
  return declaration && (context.sourceOf(declaration, isClassNode) as Path<Class> | undefined)
}

function parentsOf(context: Context, type: ts.Type): readonly ts.Type[] {
  const { checker, enums, partsOf, targetOf } = context.program
  if (type.flags & enums.TypeFlags.Intersection) return partsOf(type)
  if (!(type.flags & enums.TypeFlags.Object)) return []
  const declared = (type as ts.ObjectType).objectFlags & enums.ObjectFlags.Reference ? targetOf(type) : type
  const hasBases = (declared as ts.ObjectType).objectFlags & enums.ObjectFlags.ClassOrInterface
  return hasBases ? checker.getBaseTypes(declared as ts.InterfaceType) : []
}

function isInJavaScript(node: ts.Node | undefined): boolean {
  return node !== undefined && isJavaScriptFile(node.getSourceFile().fileName)
}

function convertMember(context: Context, symbol: ts.Symbol): Member {
  const { checker, enums, declarationsOf, isError, isReadonly, modifiersOf } = context.program
  const declarations = declarationsOf(symbol)
  const [first] = declarations
  const escaped = String(symbol.escapedName)
  const isSymbol = escaped.startsWith('__@')
  const isPrivate = escaped.startsWith('__#')
  const hidden = enums.ModifierFlags.Private | enums.ModifierFlags.Protected
  // Types see a pair of accessors as its getter is declared, whatever the setter says.
  const getters = declarations.filter(({ kind }) => kind === enums.SyntaxKind.GetAccessor)
  const hiding = (getters.length > 0 ? getters : declarations).find((each) => isPrivate || modifiersOf(each) & hidden)
  const written = () => (first && symbol.flags & enums.SymbolFlags.Property ? typeNodeOf(first) : undefined)
  const optional = Boolean(symbol.flags & enums.SymbolFlags.Optional)
  return {
    name: isSymbol || isPrivate ? symbolName(escaped.slice('__@'.length).replace(/@\d+$/, '')) : symbol.name,
    key: isSymbol ? 'symbol' : 'string',
    form: formOf(context, symbol),
    optional,
    get readonly() {
      return isReadonly(symbol)
    },
    public: !hiding,
    hiddenBy: hiding && classAround(context, hiding)?.name?.text,
    positions: declarations.map((each) => ({ filename: each.getSourceFile().fileName, offset: each.pos })),
    initialised: () => declarations.some((declaration) => isInitialised(context, declaration, symbol.name)),
    initialiser: () => declarations[0] && initialiserOf(context, declarations[0], symbol.name),
    mayBeLiteral: () => mayBeLiteral(context, checker.getTypeOfSymbol(symbol)),
    describe: () => describeSymbol(context.program, symbol, optional),
    type: once((): Type => {
      const type = checker.getTypeOfSymbol(symbol)
      if (type.flags & enums.TypeFlags.Any && isInJavaScript(first)) return { kind: 'untyped' }
      return context.typeOf(type, written() ?? (isError(type) ? first : undefined))
    }),
  }
}

function formOf(context: Context, { flags }: ts.Symbol): Member['form'] {
  const { Accessor, GetAccessor, Method } = context.program.enums.SymbolFlags
  if (flags & Method) return 'method'
  return (flags & Accessor) === GetAccessor ? 'getter' : 'data'
}

/** A type that cannot be resolved is `any` here, as it is to the builder's own type. */
function mayBeLiteral({ program }: Context, type: ts.Type): boolean {
  const flags = program.enums.TypeFlags
  const open =
    flags.Any | flags.Unknown | flags.String | flags.Number | flags.BigInt | flags.Object | flags.NonPrimitive
  return (type.flags & flags.Union ? program.partsOf(type) : [type]).every((part) => !(part.flags & open))
}

function classAround(context: Context, node: ts.Node): ts.ClassLikeDeclaration | undefined {
  const { ClassDeclaration, ClassExpression } = context.program.enums.SyntaxKind
  if (node.kind === ClassDeclaration || node.kind === ClassExpression) return node as ts.ClassLikeDeclaration
  return node.parent && classAround(context, node.parent)
}

function isClassNode(node: Node): boolean {
  return node.type === 'ClassDeclaration' || node.type === 'ClassExpression'
}

function isInitialised(context: Context, declaration: ts.Declaration, name: string): boolean {
  const { SyntaxKind } = context.program.enums
  switch (declaration.kind) {
    case SyntaxKind.Parameter:
    case SyntaxKind.BinaryExpression:
      return true
    case SyntaxKind.GetAccessor:
    case SyntaxKind.SetAccessor:
      return [SyntaxKind.ClassDeclaration, SyntaxKind.ClassExpression].includes(declaration.parent.kind)
    case SyntaxKind.PropertyDeclaration: {
      if ((declaration as ts.PropertyDeclaration).initializer) return true
      const owner = context.sourceOf(declaration.parent, isClassNode)
      return owner !== undefined && constructorAssignments(owner as Path<Class>).has(name)
    }
    default:
      return false
  }
}

function initialiserOf(context: Context, declaration: ts.Declaration, name: string): Expression | undefined {
  if (declaration.kind !== context.program.enums.SyntaxKind.PropertyDeclaration) return undefined
  const field = context.sourceOf(declaration, (node) => node.type === 'ClassProperty')
  const owner = field?.parent?.parent
  if (field?.node.type !== 'ClassProperty' || !owner) return undefined
  const { value } = field.node
  return value && !constructorAssignments(owner as Path<Class>).has(name)
    ? plainInitialiser(childPath(field, value))
    : undefined
}

function convertSignature(context: Context, signature: ts.Signature): Callable {
  const { checker, declarationOf, isAbstract } = context.program
  const implementation = once(() => {
    const declaration = declarationOf(signature)
    const hasCode = (declaration as ts.FunctionLikeDeclaration | undefined)?.body !== undefined
    const source = declaration && hasCode ? context.sourceOf(declaration, (node) => 'params' in node) : undefined
    return source && hasBody(source) ? source : undefined
  })
  const parameters = once((): readonly TupleElement[] => {
    const typed = parametersOf(context, signature)
    const source = isInJavaScript(declarationOf(signature)) ? implementation() : undefined
    const written = source && context.javaScriptParameters(source)
    if (written && context.infersJavaScript()) {
      return typed.map((element, index) => ({
        ...element,
        optional: element.optional || written[index]?.optional === true,
      }))
    }
    // The checker calls every JavaScript parameter optional, and guesses types from defaults.
    return (
      written?.map((element, index) => ({
        ...element,
        type: ((element.documented && typed[index]) || element).type,
      })) ?? typed
    )
  })
  return {
    parameters,
    implementation,
    abstract: isAbstract(signature),
    instance: () => context.typeOf(checker.getReturnTypeOfSignature(signature)),
  }
}

function parametersOf(context: Context, signature: ts.Signature): TupleElement[] {
  const { checker, enums, declarationsOf, hasRestParameter } = context.program
  return signature.getParameters().map((symbol, index, all) => {
    const declaration = declarationsOf(symbol)[0] as ts.ParameterDeclaration | undefined
    const rest = index === all.length - 1 && hasRestParameter(signature)
    const isNamed = !declaration?.name || declaration.name.kind === enums.SyntaxKind.Identifier
    const mayBeOptional = declaration !== undefined && !rest
    const optional =
      mayBeOptional && (declaration.questionToken !== undefined || checker.isOptionalParameter(declaration))
    return {
      name: isNamed ? symbol.name : undefined,
      optional,
      rest,
      describe: () => describeSymbol(context.program, symbol, optional),
      type: once((): Type => {
        const type = checker.getTypeOfSymbol(symbol)
        const written = typeNodeOf(declaration)
        const isImplicit = !written && type.flags & enums.TypeFlags.Any && !context.program.isError(type)
        return isImplicit ? { kind: 'untyped' } : context.typeOf(type, written ?? declaration)
      }),
    }
  })
}
