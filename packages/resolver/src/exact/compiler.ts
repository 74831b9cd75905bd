// TypeScript 7's API has the shape of the classic one, with methods where that has fields.
// Its objects are handled under the classic types, and this interface covers what differs.
import type ts from 'typescript'
import type { View } from './view.ts'

export type Enums = Pick<
  typeof ts,
  | 'ElementFlags'
  | 'ModifierFlags'
  | 'ObjectFlags'
  | 'SignatureKind'
  | 'SymbolFlags'
  | 'SyntaxKind'
  | 'TypeFlags'
  | 'TypeFormatFlags'
>

export type Checker = Pick<
  ts.TypeChecker,
  | 'getAliasedSymbol'
  | 'getBaseConstraintOfType'
  | 'getBaseTypes'
  | 'getIndexInfosOfType'
  | 'getNeverType'
  | 'getPropertiesOfType'
  | 'getPropertyOfType'
  | 'getReturnTypeOfSignature'
  | 'getSignaturesOfType'
  | 'getSymbolAtLocation'
  | 'getTypeArguments'
  | 'getTypeAtLocation'
  | 'getTypeFromTypeNode'
  | 'getTypeOfSymbol'
  | 'isArrayLikeType'
  | 'isArrayType'
  | 'isOptionalParameter'
  | 'isTupleType'
  | 'isTypeAssignableTo'
  | 'typeToString'
>

export interface Program {
  readonly enums: Enums
  readonly checker: Checker
  fileNames(): readonly string[]
  sourceFile(filename: string): ts.SourceFile | undefined
  syntaxErrorIn(file: ts.SourceFile): { message: string; offset: number } | undefined
  modifiersOf(declaration: ts.Declaration): ts.ModifierFlags
  /** The import that a name refers to, even if what it imports is missing. */
  importNamed(name: ts.Identifier): ts.Symbol | undefined
  declarationsOf(symbol: ts.Symbol): readonly ts.Declaration[]
  isReadonly(symbol: ts.Symbol): boolean
  declarationOf(signature: ts.Signature): ts.Declaration | undefined
  isAbstract(signature: ts.Signature): boolean
  hasRestParameter(signature: ts.Signature): boolean
  isError(type: ts.Type): boolean
  aliasOf(type: ts.Type): ts.Symbol | undefined
  /** The sides of a union or an intersection. */
  partsOf(type: ts.Type): readonly ts.Type[]
  /** The generic type that a reference instantiates. */
  targetOf(type: ts.Type): ts.Type
  /** The `T` of `NoInfer<T>`, or of a type that a condition has narrowed. */
  substitutedBy(type: ts.Type): ts.Type
  /** The `K` of `[P in K]`. */
  keysOfMapped(type: ts.Type): ts.Type | undefined
  /** The `N` of `[P in K as N]`. */
  remappingOf(type: ts.Type): ts.Type | undefined
  /** What a deferred type waits for: the two sides of a condition or an indexed access, or the inside of another. */
  operandsOf(type: ts.Type): readonly ts.Type[]
  labelsOf(tuple: ts.TupleType): readonly (ts.NamedTupleMember | ts.ParameterDeclaration | undefined)[]
  dispose(): void
}

export interface Request {
  readonly view: View
  readonly directory: string
  readonly configPath: string | undefined
  /** As they would be written in a tsconfig. They stand in for one where there is none. */
  readonly defaults: Record<string, unknown>
  /** Files to read besides those that the config includes. */
  readonly extraRoots: readonly string[]
}

/** Makes the successive programs of one project. */
export interface Compiler {
  /** Given the last request again, only the texts of source files have changed. */
  load(request: Request): Program
  close(): void
}

/** The host may give the macro files that the project's own `tsc` is not set to read. */
export function withOverrides(options: ts.CompilerOptions, preserveJsx: ts.JsxEmit): ts.CompilerOptions {
  return { ...options, jsx: options.jsx ?? preserveJsx, allowJs: true, noEmit: true, noResolve: false }
}
