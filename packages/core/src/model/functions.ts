// What can be seen of a function whose source is in this file.
import type { Function as FunctionNode, Node } from '@babel/types'
import { boundNames, childPath, isFunction, type Path, unwrapPath, walk } from '@builder-macro/syntax'
import { keyName } from '../find/expressions.ts'
import { type References, variableKindOf } from '../find/references.ts'

/** The function that an expression certainly is. */
export function functionBehind(
  path: Path,
  references: References,
  seen = new Set<Node>(),
): Path<FunctionNode> | undefined {
  const inner = unwrapPath(path)
  const { node } = inner
  if (node.type === 'ObjectMethod' && node.kind !== 'method') return undefined
  if (isFunction(node)) return inner as Path<FunctionNode>
  if (node.type !== 'Identifier' || seen.has(node) || !references.isStable(inner, node.name)) return undefined
  const declaration = references.bindingOf(inner, node.name)?.declarations.at(-1)
  if (declaration?.node.type === 'FunctionDeclaration') return declaration as Path<FunctionNode>
  if (declaration?.node.type !== 'VariableDeclarator' || variableKindOf(declaration) !== 'const') return undefined
  const { id, init } = declaration.node
  return id.type === 'Identifier' && init
    ? functionBehind(childPath(declaration, init), references, seen.add(node))
    : undefined
}

export function parametersOf(fn: FunctionNode): Node[] {
  return fn.params.filter((parameter) => !(parameter.type === 'Identifier' && parameter.name === 'this'))
}

/** Those that a parameter's own type literal marks with `?`. */
export function optionalKeysOf(parameter: Node | undefined): string[] {
  const annotation = parameter && 'typeAnnotation' in parameter ? parameter.typeAnnotation : undefined
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
  return (type?.type === 'TSTypeLiteral' ? type.members : []).flatMap((member) =>
    member.type === 'TSPropertySignature' && member.optional
      ? (keyName(member.key, Boolean(member.computed)) ?? [])
      : [],
  )
}

/** A `var` in the body that has a parameter's name starts out with its value, though it is a binding of its own. */
export function isDeclaredAgain(parameter: Node, fn: Path<FunctionNode>, references: References): boolean {
  const body = childPath(fn, fn.node.body)
  return boundNames(parameter).some((name) => references.bindingOf(body, name)?.scope.node === body.node)
}

export function returnedFrom(body: Path): Path[] {
  const values: Path[] = []
  walk(body, (path) => {
    const { node } = path
    if (node.type === 'ReturnStatement' && node.argument) values.push(childPath(path, node.argument))
    return !isFunction(node)
  })
  return values
}
