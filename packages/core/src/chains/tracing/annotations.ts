// Reads the types that name a definition's builder.
import type { Node, TSEntityName } from '@babel/types'
import { childPath, createScopes, type Path } from '@builder-macro/syntax'
import { keyName } from '../../find/expressions.ts'
import type { Outline } from './outline.ts'

/** Ends an alias that refers to itself. */
const MAX_ALIASES = 8

/** For `BuilderOf<typeof user>` and `ReturnType<typeof user>`, through aliases, and beside `null` or `undefined`. */
export function createAnnotations(
  startAt: (expression: Path) => Outline | undefined,
): (owner: Path, annotation: Node | null | undefined) => Outline | undefined {
  const scopes = createScopes()

  function builderNamedBy(type: Path, aliases: number): Outline | undefined {
    const { node } = type
    if (node.type === 'TSTypeAnnotation' || node.type === 'TSParenthesizedType') {
      return builderNamedBy(childPath(type, node.typeAnnotation), aliases)
    }
    if (node.type === 'TSUnionType') {
      const objects = node.types.filter((each) => each.type !== 'TSUndefinedKeyword' && each.type !== 'TSNullKeyword')
      const [first, ...others] = objects.map((each) => builderNamedBy(childPath(type, each), aliases))
      return others.every((other) => other === first) ? first : undefined
    }
    if (node.type !== 'TSTypeReference') return undefined
    const declaration = declarationOf(type, node.typeName)
    const meant = declaration && node.typeName.type === 'Identifier' ? typeBehind(declaration) : undefined
    if (meant) return aliases < MAX_ALIASES ? builderNamedBy(meant, aliases + 1) : undefined
    const isBuilder = declaration
      ? importedNameOf(declaration, node.typeName) === 'BuilderOf'
      : /^(ReturnType|BuilderOf)$/.test(keyName(node.typeName, false) ?? '')
    const [query] = node.typeParameters?.params ?? []
    return isBuilder && query?.type === 'TSTypeQuery' ? startAt(childPath(type, query.exprName)) : undefined
  }

  function declarationOf(from: Path, name: TSEntityName): Path | undefined {
    if (name.type !== 'Identifier') return declarationOf(from, name.left)
    return scopes.lookup(from, name.name, 'type')?.declarations[0]
  }

  return (owner, annotation) => (annotation ? builderNamedBy(childPath(owner, annotation), 0) : undefined)
}

/** What an alias stands for, or the bound of a type parameter. */
function typeBehind(declaration: Path): Path | undefined {
  const { node } = declaration
  if (node.type === 'TSTypeAliasDeclaration') return childPath(declaration, node.typeAnnotation)
  return node.type === 'TSTypeParameter' && node.constraint ? childPath(declaration, node.constraint) : undefined
}

/** From any module, since a project may pass the macro's types on. */
function importedNameOf({ node, parent }: Path, name: TSEntityName): string | undefined {
  if (parent?.node.type !== 'ImportDeclaration') return undefined
  if (node.type === 'ImportSpecifier') return keyName(node.imported, false)
  return name.type === 'TSQualifiedName' ? name.right.name : undefined
}
