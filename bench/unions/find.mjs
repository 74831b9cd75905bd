// The unions of object types that a package exports, as TypeScript's checker sees them.
import { appendFileSync } from 'node:fs'
import ts from 'typescript'

const { SymbolFlags, TypeFlags } = ts
const partsOf = (type) => (type.isUnion() ? type.types : [type])

/** One of the type's values as code, if all of them are literals. */
function literalIn(type, checker) {
  const parts = partsOf(type)
  if (!parts.every(({ flags }) => flags & TypeFlags.Unit && !(flags & TypeFlags.EnumLiteral))) return undefined
  return checker.typeToString(parts.at(-1), undefined, ts.TypeFormatFlags.NoTruncation)
}

function describeAlternative(type, checker) {
  return checker.getPropertiesOfType(type).map((symbol) => {
    const value = checker.getTypeOfSymbol(symbol)
    const optional = Boolean(symbol.flags & SymbolFlags.Optional)
    const literal = literalIn(value, checker)
    const enumValue = partsOf(value).find(({ flags }) => flags & TypeFlags.EnumLiteral)?.value
    const isForbidden = Boolean(value.flags & TypeFlags.Never) || (optional && literal === 'undefined')
    return { name: symbol.name, optional, literal, enumValue, isForbidden }
  })
}

function isUnionOfObjects(type) {
  return type.isUnion() && type.types.every(({ flags }) => flags & (TypeFlags.Object | TypeFlags.Intersection))
}

/** Through namespaces too, each alias under its shortest name. A type parameter with no default is given `any`. */
function exportedAliases(program, entry) {
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry).statements[0].moduleSpecifier)
  const paths = new Map([[module, []]])
  const names = []
  for (const [symbol, path] of paths) {
    for (const exported of symbol.flags & SymbolFlags.Module ? checker.getExportsOfModule(symbol) : []) {
      const target = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      if (!paths.has(target)) paths.set(target, [...path, exported.name])
    }
    if (!(symbol.flags & SymbolFlags.TypeAlias)) continue
    const parameters = symbol.declarations.find(ts.isTypeAliasDeclaration).typeParameters ?? []
    const needed = parameters.filter((parameter) => !parameter.default).map(() => 'any')
    names.push(path.join('.') + (needed.length > 0 ? `<${needed}>` : ''))
  }
  return names
}

/** Each union once, however many names it has. `entry` is a file that imports the package as `api`, and is added to. */
export function exportedUnions(entry, options) {
  const names = exportedAliases(ts.createProgram([entry], options), entry)
  // A generic's defaults apply only where it is used.
  appendFileSync(entry, names.map((name, index) => `\ntype Alias${index} = api.${name}`).join(''))
  const program = ts.createProgram([entry], options)
  const checker = program.getTypeChecker()
  const [, ...aliases] = program.getSourceFile(entry).statements
  const unions = new Map()
  aliases.forEach((alias, index) => {
    const type = checker.getTypeFromTypeNode(alias.type)
    if (!isUnionOfObjects(type)) return
    const possible = type.types.filter((part) => !checker.isTypeAssignableTo(part, checker.getNeverType()))
    const alternatives = possible.map((part) => describeAlternative(part, checker))
    const key = type.types.map(({ id }) => id).join()
    if (!unions.has(key)) unions.set(key, { name: names[index], alternatives })
  })
  return [...unions.values()]
}
