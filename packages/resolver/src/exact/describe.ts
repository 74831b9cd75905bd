import type ts from 'typescript'
import type { Description } from '../model.ts'
import { docInTrivia, docText, parameterDoc } from '../source/doc-text.ts'
import type { Program } from './compiler.ts'
import { typeNodeOf } from './nodes.ts'

function commentOf(node: ts.Node): string | undefined {
  const file = node.getSourceFile()
  return docInTrivia(file.text.slice(node.pos, node.getStart(file)))
}

/** A function's comment may stand on the variable or the property that holds it. */
function commentAround(program: Program, node: ts.Node): string | undefined {
  const kinds = program.enums.SyntaxKind
  const holders = [
    kinds.PropertyAssignment,
    kinds.PropertyDeclaration,
    kinds.VariableDeclaration,
    kinds.VariableDeclarationList,
    kinds.VariableStatement,
    kinds.ExportAssignment,
  ]
  return commentOf(node) ?? (holders.includes(node.parent.kind) ? commentAround(program, node.parent) : undefined)
}

function isSameButForUndefined({ enums, partsOf }: Program, a: ts.Type, b: ts.Type): boolean {
  const { Never, Undefined, Union } = enums.TypeFlags
  const definedParts = (type: ts.Type) =>
    (type.flags & Union ? partsOf(type) : [type]).filter(({ flags }) => !(flags & (Never | Undefined)))
  const [ours, theirs] = [definedParts(a), new Set(definedParts(b))]
  return ours.length === theirs.size && ours.every((part) => theirs.has(part))
}

/** The annotation's text, unless type arguments or a mapped type have made something else of it. */
export function describeType(
  program: Program,
  type: ts.Type,
  annotation: ts.TypeNode | undefined,
  isOptional: boolean,
) {
  const { checker, enums } = program
  const written = annotation?.getText()
  function print(): string {
    if (annotation && isSameButForUndefined(program, type, checker.getTypeFromTypeNode(annotation)))
      return written as string
    const printed = checker.typeToString(type, undefined, enums.TypeFormatFlags.NoTruncation)
    return isOptional ? printed.replace(/ \| undefined$/, '') : printed
  }
  return { written, type: print }
}

export function describeSymbol(program: Program, symbol: ts.Symbol, isOptional: boolean): Description {
  const { checker, enums, declarationsOf } = program
  const declarations = declarationsOf(symbol)
  const [first] = declarations
  const annotation = symbol.flags & enums.SymbolFlags.Method ? undefined : typeNodeOf(first)
  const own = docText(declarations.map(commentOf).find(Boolean))
  const isParameter = first?.kind === enums.SyntaxKind.Parameter
  return {
    ...describeType(program, checker.getTypeOfSymbol(symbol), annotation, isOptional),
    doc: own ?? (isParameter ? parameterDoc(commentAround(program, first.parent), symbol.name) : undefined),
  }
}
