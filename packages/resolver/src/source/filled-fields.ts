// The fields to which a class gives a value of its own where its constructor is passed none.
import type { AssignmentExpression, Class, Expression } from '@babel/types'
import { childPath, type Path, unwrapPath } from '@builder-macro/syntax'
import { classMembers, constructorAssignments } from './assignments.ts'
import { plainInitialiser } from './initialisers.ts'
import { literalKey } from './keys.ts'
import { readParameter } from './parameters.ts'

/** Each with that value, if one expression shows it. */
export function filledFields(classes: readonly Path<Class>[]): Map<string, Expression | undefined> {
  const filled = new Map<string, Expression | undefined>()
  const add = (name: string, value: Path) => filled.set(name, filled.has(name) ? undefined : plainInitialiser(value))
  for (const owner of classes) {
    for (const field of classMembers(owner)) {
      const { node } = field
      for (const parameter of node.type === 'ClassMethod' ? node.params : []) {
        const { name, initialiser } = readParameter(childPath(field, parameter))
        if (parameter.type === 'TSParameterProperty' && name !== undefined && initialiser) add(name, initialiser)
      }
      if (node.type !== 'ClassProperty' || node.static || !node.value) continue
      const name = literalKey(node.key, node.computed)?.name
      if (name !== undefined) add(name, childPath(field, node.value))
    }
    for (const [name, assignment] of constructorAssignments(owner)) {
      const fallback = fallbackIn(assignment)
      if (fallback) add(name, fallback)
    }
  }
  return filled
}

/** Of `this.x = … ?? fallback`, `this.x ??= fallback` and `this.x = 'literal'`. Any other value may come from the caller. */
function fallbackIn(assignment: Path<AssignmentExpression>): Path | undefined {
  const value = unwrapPath(childPath(assignment, assignment.node.right))
  const { node } = value
  if (node.type === 'LogicalExpression' && node.operator !== '&&') return childPath(value, node.right)
  const isLiteral = /^(String|Numeric|Boolean)Literal$/.test(node.type)
  return isLiteral || /^(\?\?|\|\|)=$/.test(assignment.node.operator) ? value : undefined
}
