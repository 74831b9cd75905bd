import type { Node } from '@babel/types'
import type { Path } from '@builder-macro/syntax'
import { MACRO_PACKAGE } from '../../files/paths.ts'
import type { Context } from '../context.ts'
import { requiredModule } from '../names/commonjs.ts'

function calleeOf(node: Node): Node | undefined {
  if (node.type !== 'CallExpression') return undefined
  const { callee } = node
  const isWith =
    callee.type === 'MemberExpression' && callee.property.type === 'Identifier' && callee.property.name === 'with'
  return isWith ? calleeOf(callee.object) : callee
}

/** A definition gives a start function, so a class field that holds one is no member. */
export function isDefinition(context: Context, value: Path): boolean {
  const callee = calleeOf(value.node)
  const [declaration] = callee?.type === 'Identifier' ? context.siblings(value, callee.name, 'value') : []
  if (!declaration) return false
  const { node, parent } = declaration
  if (parent?.node.type === 'ImportDeclaration') return parent.node.source.value === MACRO_PACKAGE
  return node.type === 'VariableDeclarator' && !!node.init && requiredModule(node.init)?.value === MACRO_PACKAGE
}
