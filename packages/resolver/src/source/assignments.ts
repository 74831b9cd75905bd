import type { AssignmentExpression, Class, ClassMethod, Node } from '@babel/types'
import { childPath, findAncestor, type Path, type SourceFile, walk } from '@builder-macro/syntax'
import { docOf, hasTag } from './jsdoc.ts'
import { literalKey } from './keys.ts'

const OWN_THIS = /^(Function(Declaration|Expression)|ObjectMethod|Class(Declaration|Expression))$/

export function classMembers(owner: Path<Class>): Path<Class['body']['body'][number]>[] {
  const body = childPath(owner, owner.node.body)
  return owner.node.body.body.map((member) => childPath(body, member))
}

function isConstructor(path: Path): path is Path<ClassMethod> {
  return path.node.type === 'ClassMethod' && path.node.kind === 'constructor'
}

export function classAround(path: Path): Path<Class> | undefined {
  return findAncestor(path, ({ node }) => node.type === 'ClassBody')?.parent as Path<Class> | undefined
}

export function constructorOf(owner: Path<Class>): Path<ClassMethod> | undefined {
  return classMembers(owner).find(isConstructor)
}

/** An instance's field that this class itself declares, with its initialiser. */
export function fieldOf(owner: Path<Class>, name: string): { value: Path | undefined } | undefined {
  for (const member of classMembers(owner)) {
    const { node } = member
    if (node.type !== 'ClassProperty' && node.type !== 'ClassAccessorProperty') continue
    if (node.static || node.declare || literalKey(node.key, node.computed)?.name !== name) continue
    return { value: node.value ? childPath(member, node.value) : undefined }
  }
  return undefined
}

function assignedField(node: Node): string | undefined {
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return undefined
  const { object, property, computed } = node.left
  return object.type === 'ThisExpression' ? literalKey(property, computed)?.name : undefined
}

/** Each `this.x = …` of the constructor, in order. */
export function allConstructorAssignments(owner: Path<Class>): [string, Path<AssignmentExpression>][] {
  const assignments: [string, Path<AssignmentExpression>][] = []
  for (const method of classMembers(owner).filter(isConstructor)) {
    walk(method, (path) => {
      const name = assignedField(path.node)
      if (name !== undefined) assignments.push([name, path as Path<AssignmentExpression>])
      return !OWN_THIS.test(path.node.type) && path.node.type !== 'ArrowFunctionExpression'
    })
  }
  return assignments
}

/** The first of those for each field. */
export function constructorAssignments(owner: Path<Class>): Map<string, Path<AssignmentExpression>> {
  const assignments = new Map<string, Path<AssignmentExpression>>()
  for (const [name, path] of allConstructorAssignments(owner)) if (!assignments.has(name)) assignments.set(name, path)
  return assignments
}

/** The names in each `this.x = …` of a function or a class member, and of the arrow functions in it. */
function fieldsAssignedIn(root: Path): string[] {
  const names: string[] = []
  walk(root, ({ node }) => {
    const name = assignedField(node)
    if (name !== undefined) names.push(name)
    return node === root.node || !OWN_THIS.test(node.type)
  })
  return names
}

function extendsPrototype(id: Node | null | undefined, { code }: SourceFile): boolean {
  return id?.type === 'Identifier' && code.includes(`${id.name}.prototype`)
}

/** The name of a function or a class, or else of the variable that holds it. */
function idOf({ node, parent }: Path): Node | null | undefined {
  if (parent?.node.type === 'VariableDeclarator') return parent.node.id
  return 'id' in node ? node.id : undefined
}

/** A method or the prototype may give the class a field that neither its body nor its constructor names. */
export function assignsLateFields(owner: Path<Class>, file: SourceFile): boolean {
  const members = classMembers(owner).filter(({ node }) => node.type !== 'StaticBlock' && !node.static)
  const known = new Set<string | undefined>(constructorAssignments(owner).keys())
  for (const { node } of members)
    if ('key' in node) known.add(literalKey(node.key, 'computed' in node && node.computed)?.name)
  return members.flatMap(fieldsAssignedIn).some((name) => !known.has(name)) || extendsPrototype(idOf(owner), file)
}

/** A `function` that is written as classes were before `class`. */
export function mayBeConstructor(owner: Path, file: SourceFile): boolean {
  if (owner.node.type !== 'FunctionDeclaration' && owner.node.type !== 'FunctionExpression') return false
  const isTagged = hasTag(docOf(owner, file), 'class', 'constructor')
  return isTagged || fieldsAssignedIn(owner).length > 0 || extendsPrototype(idOf(owner), file)
}
