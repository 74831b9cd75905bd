// Which fields a class promises with `!` and never gives a value.
import type { CallExpression, Class, Node } from '@babel/types'
import { type Path, unwrap, walk } from '@builder-macro/syntax'
import { classMembers } from './assignments.ts'
import { literalKey } from './keys.ts'
import { referenceOf } from './narrowings.ts'

/** Stands for a key that is known only at run time. */
const ANY_KEY = Symbol('any key')

type Written = string | typeof ANY_KEY

const WRITES_ONE_KEY = /^(Object\.defineProperty|Reflect\.(set|defineProperty))$/
const WRITES_MANY_KEYS = /^Object\.(assign|defineProperties)$/

function isThis(node: Node | undefined): boolean {
  return node !== undefined && unwrap(node).type === 'ThisExpression'
}

/** The nodes that an assignment or a pattern stores into. */
function targetsOf(node: Node, parent: Node | undefined): readonly (Node | null)[] {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return [node.left]
    case 'RestElement':
      return [node.argument]
    case 'ArrayPattern':
      return node.elements
    case 'ObjectProperty':
      return parent?.type === 'ObjectPattern' ? [node.value] : []
    default:
      return []
  }
}

/** A named key counts on any object, since a static factory assigns to a variable. */
function keyStoredBy(target: Node | null): Written | undefined {
  const node = target && unwrap(target)
  if (node?.type !== 'MemberExpression') return undefined
  return literalKey(node.property, node.computed)?.name ?? (isThis(node.object) ? ANY_KEY : undefined)
}

function keyStoredByCall(call: CallExpression, isConstructing: boolean): Written | undefined {
  if (!call.arguments.some(isThis)) return undefined
  const callee = referenceOf(call.callee) ?? ''
  const [target, key] = call.arguments
  if (WRITES_ONE_KEY.test(callee) && isThis(target)) return (key && literalKey(key, true)?.name) ?? ANY_KEY
  if (WRITES_MANY_KEYS.test(callee)) return isThis(target) ? ANY_KEY : undefined
  // A constructor that hands `this` to a helper may have it filled there.
  return isConstructing && !callee.startsWith('console.') ? ANY_KEY : undefined
}

function keysStoredIn(member: Path): Written[] {
  const isConstructing = 'kind' in member.node && member.node.kind === 'constructor'
  const keys: (Written | undefined)[] = []
  walk(member, ({ node, parent }) => {
    if (node.type === 'CallExpression') keys.push(keyStoredByCall(node, isConstructing))
    keys.push(...targetsOf(node, parent?.node).map(keyStoredBy))
    return true
  })
  return keys.filter((key) => key !== undefined)
}

/** The `!` fields of a class and its bases that none of them initialises, decorates or assigns. */
export function unassignedFields(classes: readonly Path<Class>[]): Set<string> {
  const members = classes.flatMap(classMembers)
  const promised = new Set<string>()
  const filled: Written[] = []
  for (const { node } of members) {
    if ((node.type !== 'ClassProperty' && node.type !== 'ClassAccessorProperty') || node.static) continue
    const name = literalKey(node.key, node.computed)?.name
    if (name === undefined) continue
    if (node.value || node.decorators?.length) filled.push(name)
    else if (node.definite) promised.add(name)
  }
  if (promised.size === 0) return promised
  for (const key of [...filled, ...members.flatMap(keysStoredIn)]) {
    if (key === ANY_KEY) return new Set()
    promised.delete(key)
  }
  return promised
}
