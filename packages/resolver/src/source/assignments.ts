import type { AssignmentExpression, Class, ClassMethod, Node } from '@babel/types'
import { childPath, type Path, walk } from '@builder-macro/syntax'
import { literalKey } from './keys.ts'

const OWN_THIS = /^(Function(Declaration|Expression)|ObjectMethod|Class(Declaration|Expression))$/

export function classMembers(owner: Path<Class>): Path<Class['body']['body'][number]>[] {
  const body = childPath(owner, owner.node.body)
  return owner.node.body.body.map((member) => childPath(body, member))
}

function isConstructor(path: Path): path is Path<ClassMethod> {
  return path.node.type === 'ClassMethod' && path.node.kind === 'constructor'
}

function assignedField(node: Node): string | undefined {
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return undefined
  const { object, property, computed } = node.left
  return object.type === 'ThisExpression' ? literalKey(property, computed)?.name : undefined
}

/** The first `this.x = …` for each field that the constructor assigns. */
export function constructorAssignments(owner: Path<Class>): Map<string, Path<AssignmentExpression>> {
  const assignments = new Map<string, Path<AssignmentExpression>>()
  for (const method of classMembers(owner).filter(isConstructor)) {
    walk(method, (path) => {
      const name = assignedField(path.node)
      if (name !== undefined && !assignments.has(name)) assignments.set(name, path as Path<AssignmentExpression>)
      return !OWN_THIS.test(path.node.type) && path.node.type !== 'ArrowFunctionExpression'
    })
  }
  return assignments
}
