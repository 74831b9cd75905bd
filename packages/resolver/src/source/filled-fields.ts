// The fields to which a class gives a value of its own where its constructor is passed none.
import type { Class, Expression, Node } from '@babel/types'
import { boundNames, childPath, findAncestor, isFunction, type Path, unwrapPath } from '@builder-macro/syntax'
import { classMembers, constructorAssignments } from './assignments.ts'
import { plainInitialiser } from './initialisers.ts'
import { literalKey } from './keys.ts'

/** Each with that value, if one expression shows it. */
export function filledFields(classes: readonly Path<Class>[]): Map<string, Expression | undefined> {
  const filled = new Map<string, Expression | undefined>()
  const add = (name: string, value?: Path) =>
    filled.set(name, value && !filled.has(name) ? plainInitialiser(value) : undefined)
  for (const owner of classes) {
    for (const field of classMembers(owner)) {
      const { node } = field
      if (node.type !== 'ClassProperty' || node.static || !node.value) continue
      const name = literalKey(node.key, node.computed)?.name
      if (name !== undefined) add(name, childPath(field, node.value))
    }
    for (const [name, assignment] of constructorAssignments(owner)) {
      const value = unwrapPath(childPath(assignment, assignment.node.right))
      const { node } = value
      if (isPassedIn(value)) continue
      const isFallback = node.type === 'LogicalExpression' && isPassedIn(childPath(value, node.left))
      add(name, isFallback ? childPath(value, node.right) : assignment.node.operator === '=' ? undefined : value)
    }
  }
  return filled
}

/** A parameter of the function around it, or a property of one. */
function isPassedIn(path: Path): boolean {
  const { node } = unwrapPath(path)
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') {
    return isPassedIn(childPath(path, node.object))
  }
  const owner = findAncestor(path, (each) => isFunction(each.node))?.node
  const parameters: readonly Node[] = isFunction(owner) ? owner.params : []
  const patterns = parameters.map((each) => (each.type === 'TSParameterProperty' ? each.parameter : each))
  return node.type === 'Identifier' && patterns.some((pattern) => boundNames(pattern).includes(node.name))
}
