import type ts from 'typescript'
import { ResolveError } from '../contract.ts'
import { circular, MAX_DEPTH, missingModule, quote, syntaxError, tooDeep } from '../errors.ts'
import { isInPackage, isLibraryFile } from '../files/paths.ts'
import type { Program } from './compiler.ts'
import { placeOfNode, typeNodeOf } from './nodes.ts'

/** A package marks an import with `@ts-ignore` where its types are meant to work without that peer installed. */
function isTrusted({ fileName, text }: ts.SourceFile): boolean {
  return isLibraryFile(fileName) || (isInPackage(fileName) && /@ts-ignore.*\r?\nimport /.test(text))
}

/**
 * The checker goes on after an error: it drops a base that it cannot find, and maps over a missing type as over `any`.
 * So the names that a type's members come from are followed here, and the first that leads nowhere is thrown.
 */
export class Soundness {
  readonly #program: Program
  readonly #home: string
  readonly #sound = new Set<ts.Node>()

  constructor(program: Program, home: string) {
    this.#program = program
    this.#home = home
  }

  /** `written` is the syntax that gave the type, if there is any. */
  check(type: ts.Type, written: ts.Node | undefined): void {
    if (written) this.#visit(written, [])
    this.#visitType(type)
    if (this.#program.isError(type) && written) throw this.#blame(written)
  }

  checkSyntax(node: ts.Node): void {
    const file = node.getSourceFile()
    if (file.fileName === this.#home || this.#sound.has(file)) return
    const error = this.#program.syntaxErrorIn(file)
    if (error) throw syntaxError(error.message, { filename: file.fileName, code: file.text, offset: error.offset })
    this.#sound.add(file)
  }

  #visitType(type: ts.Type): void {
    const program = this.#program
    for (const symbol of [program.aliasOf(type), type.getSymbol()]) if (symbol) this.#visitSymbol(symbol, [])
    if (!(type.flags & program.enums.TypeFlags.Intersection)) return
    for (const part of program.partsOf(type)) this.#visitType(part)
  }

  /** `chain` holds the declarations that lead here directly, each by naming the next. */
  #visit(node: ts.Node, chain: readonly ts.Node[]): void {
    const { SyntaxKind } = this.#program.enums
    switch (node.kind) {
      case SyntaxKind.UnionType:
      case SyntaxKind.IntersectionType:
      case SyntaxKind.ParenthesizedType:
      case SyntaxKind.TypeOperator:
      case SyntaxKind.JSDocTypeExpression:
        node.forEachChild((child) => this.#visit(child, chain))
        break
      case SyntaxKind.MappedType:
        this.#visit((node as ts.MappedTypeNode).typeParameter.constraint as ts.Node, [])
        break
      case SyntaxKind.ConditionalType:
        this.#visit((node as ts.ConditionalTypeNode).checkType, [])
        break
      case SyntaxKind.IndexedAccessType:
        this.#visitAccess(node as ts.IndexedAccessTypeNode)
        break
      case SyntaxKind.TypeReference:
        this.#visitReference(node, (node as ts.TypeReferenceNode).typeName, chain)
        break
      case SyntaxKind.ExpressionWithTypeArguments:
        this.#visitReference(node, (node as ts.ExpressionWithTypeArguments).expression, chain)
        break
      case SyntaxKind.TypeQuery:
        this.#visitReference(node, (node as ts.TypeQueryNode).exprName, [])
        break
      case SyntaxKind.ImportType:
        this.#visitReference(node, (node as ts.ImportTypeNode).qualifier ?? node, chain)
        break
    }
  }

  #visitAccess(node: ts.IndexedAccessTypeNode): void {
    const { checker, declarationsOf } = this.#program
    this.#visit(node.objectType, [])
    this.#visit(node.indexType, [])
    const { value } = checker.getTypeFromTypeNode(node.indexType) as Partial<ts.StringLiteralType>
    const owner = checker.getTypeFromTypeNode(node.objectType)
    const member = typeof value === 'string' ? checker.getPropertyOfType(owner, value) : undefined
    for (const declaration of member ? declarationsOf(member) : []) this.#visitDeclaration(declaration, [])
  }

  #visitReference(node: ts.Node, name: ts.Node, chain: readonly ts.Node[]): void {
    const { checker, enums, isError } = this.#program
    const symbol = this.#targetOf(name)
    if (symbol) this.#visitSymbol(symbol, chain)
    // The arguments of an interface or a class change its members' types, but not which members it has.
    if (symbol && symbol.flags & enums.SymbolFlags.TypeAlias) {
      const { typeArguments = [] } = node as ts.NodeWithTypeArguments
      for (const argument of symbol.name === 'Record' ? typeArguments.slice(0, 1) : typeArguments)
        this.#visit(argument, [])
    }
    const isBase = node.kind === enums.SyntaxKind.ExpressionWithTypeArguments
    if (isBase && symbol && symbol.flags & (enums.SymbolFlags.Class | enums.SymbolFlags.Type)) return
    const type = isBase ? checker.getTypeAtLocation(name) : checker.getTypeFromTypeNode(node as ts.TypeNode)
    if (isError(type)) throw this.#blame(symbol ? node : name)
  }

  #targetOf(name: ts.Node): ts.Symbol | undefined {
    const { checker, enums, declarationsOf } = this.#program
    const symbol = checker.getSymbolAtLocation(name)
    const target = symbol && symbol.flags & enums.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    return target && declarationsOf(target).length > 0 ? target : undefined
  }

  #visitSymbol(symbol: ts.Symbol, chain: readonly ts.Node[]): void {
    for (const declaration of this.#program.declarationsOf(symbol)) {
      if (chain.includes(declaration)) throw circular(symbol.name, placeOfNode(declaration))
      this.#visitDeclaration(declaration, chain)
    }
  }

  #visitDeclaration(declaration: ts.Node, outer: readonly ts.Node[]): void {
    const { SyntaxKind } = this.#program.enums
    if (this.#sound.has(declaration) || isTrusted(declaration.getSourceFile())) return
    if (outer.length > MAX_DEPTH) throw tooDeep()
    this.checkSyntax(declaration)
    const clauses = (declaration as Partial<ts.InterfaceDeclaration>).heritageClauses ?? []
    const bases = clauses.filter(({ token }) => token === SyntaxKind.ExtendsKeyword).flatMap(({ types }) => [...types])
    const isFunction = 'parameters' in declaration && declaration.parameters !== undefined
    const written = isFunction || declaration.kind === SyntaxKind.MappedType ? undefined : typeNodeOf(declaration)
    const isType = bases.length > 0 || declaration.kind === SyntaxKind.TypeAliasDeclaration
    this.#sound.add(declaration)
    try {
      for (const source of written ? [written] : bases) this.#visit(source, isType ? [...outer, declaration] : [])
    } catch (error) {
      this.#sound.delete(declaration)
      throw error
    }
  }

  #blame(node: ts.Node): ResolveError {
    const specifier = this.#specifierBehind(node)
    const module = specifier && this.#program.checker.getSymbolAtLocation(specifier)
    if (specifier && !module) return missingModule(specifier.getText(), placeOfNode(specifier))
    for (const declaration of module ? this.#program.declarationsOf(module) : []) this.checkSyntax(declaration)
    const origin = specifier ? ` in the module ${specifier.getText()}` : ''
    const fix = 'Declare or import it, and check that `tsc` accepts the file.'
    return new ResolveError(
      'unresolved-type',
      `${quote(node.getText())} cannot be resolved${origin}.`,
      fix,
      placeOfNode(node),
    )
  }

  /** The module that the first name in a type or an expression is imported from. */
  #specifierBehind(node: ts.Node): ts.Node | undefined {
    const { enums, declarationsOf } = this.#program
    const imported = node.kind === enums.SyntaxKind.ImportType ? node : node.parent
    if (imported.kind === enums.SyntaxKind.ImportType) {
      return ((imported as ts.ImportTypeNode).argument as ts.LiteralTypeNode).literal
    }
    let first: ts.Node | undefined = node
    while (first && first.kind !== enums.SyntaxKind.Identifier) first = first.forEachChild((child) => child)
    const symbol = first && this.#program.importNamed(first as ts.Identifier)
    for (let at: ts.Node | undefined = symbol && declarationsOf(symbol)[0]; at; at = at.parent) {
      if (at.kind === enums.SyntaxKind.ImportDeclaration) return (at as ts.ImportDeclaration).moduleSpecifier
    }
    return undefined
  }
}
