// The values that hold others: objects, classes and namespaces.
import type { Class, Node, ObjectExpression, Statement, TSModuleDeclaration } from '@babel/types'
import { babelTypes, boundIdentifiers, childPath, isFunction, type Path, walk } from '@builder-macro/syntax'
import { isAccess, isClassField, keyName, startOf } from '../../find/expressions.ts'
import { addParts, INSTANCE, type Key, type Part, partOf, type Reader, type Value } from './value.ts'

export function objectOf(path: Path<ObjectExpression>, reader: Reader): Value {
  const object: Value = { parts: new Map() }
  for (const node of path.node.properties) {
    const property = childPath(path, node)
    if (node.type === 'SpreadElement') {
      addParts(object, reader.evaluate(childPath(property, node.argument)))
      continue
    }
    const key = keyName(node.key, node.computed)
    const value = node.type === 'ObjectProperty' ? childPath(property, node.value) : property
    if (key !== undefined && !isSetter(node)) object.parts.set(key, reader.part(value))
  }
  return object
}

export function classOf(path: Path<Class>, reader: Reader): Value {
  const { superClass, body } = path.node
  const parent = superClass ? reader.evaluate(childPath(path, superClass)) : undefined
  const statics: Value = { parts: new Map(parent?.parts) }
  const instance: Value = { parts: new Map(partOf(parent, INSTANCE)?.parts) }
  statics.parts.set(INSTANCE, () => instance)
  const members = body.body.map((node) => childPath(childPath(path, body), node))
  const partsFor = (node: Node): Map<Key, Part> =>
    node.type === 'StaticBlock' || ('static' in node && node.static) ? statics.parts : instance.parts

  for (const member of members) {
    const { node } = member
    const key = keyOf(node)
    const value = isClassField(node) && 'value' in node && node.value ? childPath(member, node.value) : member
    if (key !== undefined && !isSetter(node)) partsFor(node).set(key, reader.part(value))
  }
  for (const member of members.filter(({ node }) => node.type === 'StaticBlock' || keyOf(node) === 'constructor')) {
    for (const [key, value] of assignmentsToThis(member)) partsFor(member.node).set(key, reader.part(value))
  }
  for (const { node } of members) {
    const isPublic = !('accessibility' in node) || (node.accessibility ?? 'public') === 'public'
    if (!isPublic) partsFor(node).delete(keyOf(node) ?? '')
  }
  return statics
}

function keyOf(member: Node): string | undefined {
  return 'key' in member ? keyName(member.key, 'computed' in member && member.computed === true) : undefined
}

function isSetter(member: Node): boolean {
  return 'kind' in member && member.kind === 'set'
}

function assignmentsToThis(owner: Path): [key: string, value: Path][] {
  const found: [string, Path][] = []
  walk(owner, (path) => {
    const { node } = path
    if (node.type === 'AssignmentExpression' && isAccess(node.left) && node.left.object.type === 'ThisExpression') {
      const key = keyName(node.left.property, node.left.computed)
      if (key !== undefined) found.push([key, childPath(path, node.right)])
    }
    return path === owner || !(isFunction(node) || babelTypes().isClass(node))
  })
  return found
}

export function returnedByGetter(path: Path, reader: Reader): Value | undefined {
  const { node } = path
  if ((node.type !== 'ClassMethod' && node.type !== 'ObjectMethod') || node.kind !== 'get') return undefined
  const [only] = node.body.body
  if (only?.type !== 'ReturnStatement' || !only.argument) return undefined
  return reader.evaluate(childPath(childPath(childPath(path, node.body), only), only.argument))
}

export function namespaceOf(path: Path<TSModuleDeclaration>, reader: Reader): Value | undefined {
  const { body } = path.node
  if (!body) return undefined
  const inner = childPath(path, body)
  if (body.type !== 'TSModuleBlock') return { parts: new Map([[keyName(body.id, false) ?? '', reader.part(inner)]]) }
  return { parts: new Map(body.body.flatMap((statement) => declaredExports(childPath(inner, statement), reader))) }
}

/** What the statement exports, if it is a declaration with `export` before it. */
export function declaredExports(path: Path<Statement>, reader: Reader): [Key, Part][] {
  const declaration = path.node.type === 'ExportNamedDeclaration' ? path.node.declaration : undefined
  if (!declaration) return []
  const id = 'id' in declaration && declaration.id ? declaration.id : declaration
  const bound = Object.values(boundIdentifiers(id)).sort((a, b) => startOf(a) - startOf(b))
  return bound.map(({ name }) => [name, () => reader.variable(path, name)])
}
