// What `tsc` says, asked directly, so that no code of the resolver's stands between the two sides of a comparison.
import { join } from 'node:path'
import ts from 'typescript'
import { spell } from './support.ts'

export function programOf(root: string, rootNames: string[]) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root, undefined, join(root, 'tsconfig.json'))
  return ts.createProgram(
    rootNames.map((name) => join(root, name)),
    options,
  )
}

export function sorted(members) {
  if (Array.isArray(members[0])) return members.map(sorted).sort().join(' | ')
  return spell(members.toSorted((a, b) => (a.name < b.name ? -1 : 1)))
}

/** The members in alphabetical order, or `unsupported-type` for the kinds that no builder is made for. */
export function expectedFor(checker: ts.TypeChecker, type: ts.Type): string {
  const possible = partsOf(type).filter((part) => !checker.isTypeAssignableTo(part, checker.getNeverType()))
  const each = possible.map((part) => expectedForObject(checker, part, possible.length > 1))
  return each.length === 0 || each.includes('unsupported-type') ? 'unsupported-type' : each.sort().join(' | ')
}

function partsOf(type: ts.Type) {
  return type.isUnion() ? type.types : [type]
}

function expectedForObject(checker: ts.TypeChecker, type: ts.Type, isInUnion: boolean): string {
  const parts = type.isIntersection() ? type.types : [type]
  const isObject = parts.every((part) => part.flags & ts.TypeFlags.Object)
  const isMapped = (part: ts.Type) => (part as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped
  const isList = parts.some((part) => !isMapped(part) && checker.isArrayLikeType(part))
  if (!isObject || isList) return 'unsupported-type'
  const all = checker.getPropertiesOfType(type)
  const isOptional = (symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional)
  const isSymbol = (symbol) => symbol.name.startsWith('__@')
  const named = all.filter((symbol) => !isSymbol(symbol))
  const isOnlyUndefined = (value: ts.Type) =>
    !(value.flags & ts.TypeFlags.Any) && checker.isTypeAssignableTo(value, checker.getUndefinedType())
  const isForbidden = (symbol) => isInUnion && isOptional(symbol) && isOnlyUndefined(checker.getTypeOfSymbol(symbol))
  const isConstructed = ({ symbol }: ts.Type) =>
    symbol &&
    (symbol.flags & ts.SymbolFlags.Class || checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0)
  const isHidden = ({ valueDeclaration, name }: ts.Symbol) =>
    name.startsWith('#') ||
    (valueDeclaration &&
      ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier)
  const isRefused =
    parts.some(isConstructed) ||
    all.some(isHidden) ||
    type.getCallSignatures().length + type.getConstructSignatures().length > 0 ||
    all.some((symbol) => isSymbol(symbol) && !isOptional(symbol)) ||
    (named.length === 0 && checker.getIndexInfosOfType(type).length > 0)
  return isRefused
    ? 'unsupported-type'
    : sorted(
        named
          .filter((symbol) => !isForbidden(symbol))
          .map((symbol) => ({ name: symbol.name, optional: isOptional(symbol) })),
      )
}
