// Finds the type parameter that a type's members wait for. The checker lists only the members that do not wait.
import type ts from 'typescript'
import type { Program } from './compiler.ts'

/** A library's types can lead on without end, and a parameter that decides a key lies near the top. */
const MAX_VISITS = 500

/** The name of the type parameter that the keys of a mapped type depend on, if they do. */
export function unboundKeyOf(program: Program, mapped: ts.Type): string | undefined {
  const keys = program.keysOfMapped(mapped)
  if (!keys) return undefined
  const generic = genericKey(program, keys)
  if (generic) return parameterNameOf(program, generic)
  const remapping = program.remappingOf(mapped)
  if (!remapping) return undefined
  if (isDeferred(program, mapped)) return parameterNameOf(program, remapping)
  // One key can wait while the keys as a whole do not, and then it is just missing.
  const kept = new Set(program.checker.getPropertiesOfType(mapped).map(({ name }) => name))
  const count = keys.flags & program.enums.TypeFlags.Union ? program.partsOf(keys).length : 1
  return kept.size < count ? parameterIn(program, remapping, kept) : undefined
}

/** For a message: the `K` of `Exclude<'a', K>`, or the whole type where none is found. */
export function parameterNameOf(program: Program, type: ts.Type): string {
  return parameterIn(program, type) ?? program.checker.typeToString(type)
}

function genericKey(program: Program, keys: ts.Type): ts.Type | undefined {
  const { TypeFlags } = program.enums
  if (keys.flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) return keys
  const isText = keys.flags & (TypeFlags.TemplateLiteral | TypeFlags.StringMapping)
  if (!isText && !(keys.flags & TypeFlags.UnionOrIntersection)) return undefined
  return (isText ? program.operandsOf(keys) : program.partsOf(keys)).find((part) => genericKey(program, part))
}

/** No API tells this, but only such a type is printed with its `in` clause instead of its members. */
function isDeferred({ checker, enums }: Program, mapped: ts.Type): boolean {
  const text = checker.typeToString(mapped, undefined, enums.TypeFormatFlags.InTypeAlias)
  return /^\{ (?:[+-]?readonly )?\[[^\s\]:"']+ in /.test(text)
}

/** The nearest type parameter that is not the type's own. Members named in `settled` are passed over. */
function parameterIn(program: Program, root: ts.Type, settled?: ReadonlySet<string>): string | undefined {
  const { SyntaxKind, TypeFlags } = program.enums
  const found = new Set([root])
  let visits = 0
  for (const type of found) {
    if (++visits > MAX_VISITS) break
    const symbol = type.flags & TypeFlags.TypeParameter ? type.getSymbol() : undefined
    if (!symbol) {
      for (const inner of typesIn(program, type, settled)) found.add(inner)
      continue
    }
    const [declaration] = program.declarationsOf(symbol)
    if (declaration?.kind !== SyntaxKind.TypeParameter) return 'this'
    if (![SyntaxKind.MappedType, SyntaxKind.InferType].includes(declaration.parent.kind)) return symbol.name
  }
  return undefined
}

function typesIn(program: Program, type: ts.Type, settled: ReadonlySet<string> | undefined): readonly ts.Type[] {
  const { checker, enums } = program
  const { ObjectFlags, TypeFlags } = enums
  if (type.flags & TypeFlags.UnionOrIntersection) return program.partsOf(type)
  if (type.flags & TypeFlags.Substitution) return [program.substitutedBy(type)]
  if (!(type.flags & TypeFlags.Object)) return program.operandsOf(type)
  const { objectFlags } = type as ts.ObjectType
  if (objectFlags & ObjectFlags.ClassOrInterface) return []
  const keys = objectFlags & ObjectFlags.Mapped ? program.keysOfMapped(type) : undefined
  if (keys && genericKey(program, keys)) return [keys]
  const members = checker.getPropertiesOfType(type)
  const open = members.filter(({ name }) => !settled?.has(name))
  const isOpaque =
    objectFlags & ObjectFlags.Reference && (open.length === members.length || checker.isArrayLikeType(type))
  return isOpaque
    ? checker.getTypeArguments(type as ts.TypeReference)
    : open.map((each) => checker.getTypeOfSymbol(each))
}
