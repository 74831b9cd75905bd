import type { Node } from '@babel/types'
import { type Path, unwrap, unwrapPath } from '@builder-macro/syntax'
import { keyName } from '../../find/expressions.ts'
import type { References } from '../../find/references.ts'
import { partsOfDeclaration } from './holders.ts'

const MAKES_ARRAY = /^(Object\.(keys|values|entries)|Array\.from)$/

/** A literal or a call that makes one, or a name that is declared with such a literal, an array type or as a rest. */
export function isEvidentArray(expression: Path, references: References): boolean {
  const path = unwrapPath(expression)
  const { node } = path
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    const { object, property, computed } = node.callee
    return MAKES_ARRAY.test(`${keyName(object, false)}.${keyName(property, computed)}`)
  }
  if (node.type !== 'Identifier') return node.type === 'ArrayExpression'
  const declaration = references.bindingOf(path, node.name)?.declarations[0]
  if (!declaration) return false
  const { name, annotation, value } = partsOfDeclaration(declaration)
  if (name !== undefined && annotation) return isArrayType(annotation)
  if (!references.isStable(path, node.name)) return false
  if (declaration.node.type === 'RestElement') return declaration.node.argument.type === 'Identifier'
  const isVariable = name !== undefined && declaration.node.type === 'VariableDeclarator'
  return isVariable && value !== undefined && unwrap(value.node).type === 'ArrayExpression'
}

function isArrayType(node: Node): boolean {
  if (node.type === 'TSTypeAnnotation' || node.type === 'TSTypeOperator') return isArrayType(node.typeAnnotation)
  if (node.type === 'TSTypeReference') return /^(Readonly)?Array$/.test(keyName(node.typeName, false) ?? '')
  return node.type === 'TSArrayType' || node.type === 'TSTupleType'
}
