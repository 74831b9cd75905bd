// Which fields a class promises with `!` and never gives a value.
import type { CallExpression, Class, Node } from '@babel/types'
import { childPath, createScopes, isStaticMember, type Path, unwrap, unwrapPath, walk } from '@builder-macro/syntax'
import { classMembers } from './assignments.ts'
import { type Likelihood, likelihoodOf } from './instances.ts'
import { literalKey } from './keys.ts'
import { referenceOf } from './narrowings.ts'

/** Stands for a key that is known only at run time. */
const ANY_KEY = Symbol('any key')

type Written = string | typeof ANY_KEY

type Judge = (object: Path) => Likelihood

const WRITES_ONE_KEY = /^(Object\.defineProperty|Reflect\.(set|defineProperty))$/
const WRITES_MANY_KEYS = /^Object\.(assign|defineProperties)$/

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

/** `row.id = this.id` gives the field no value that it lacked, whatever `row` is. */
function copiesOwnField(node: Node): boolean {
  if (node.type !== 'AssignmentExpression') return false
  const target = unwrap(node.left)
  const key = target.type === 'MemberExpression' ? literalKey(target.property, target.computed) : undefined
  return (
    key !== undefined &&
    unwrap(node.right).type === 'MemberExpression' &&
    referenceOf(node.right) === `this.${key.name}`
  )
}

/** A write counts unless its object is seen to be no instance, since a factory or an alias hides which it is. */
function keyStoredIn(object: Path, name: string | undefined, judge: Judge): Written | undefined {
  if (judge(object) === 'other') return undefined
  // `this.cache[key] = …` fills a collection.
  const node = unwrap(object.node)
  const isPart = node.type === 'MemberExpression' && literalKey(node.property, node.computed)?.name !== 'prototype'
  return name ?? (isPart ? undefined : ANY_KEY)
}

function keyStoredBy(target: Path, judge: Judge): Written | undefined {
  const path = unwrapPath(target)
  if (path.node.type !== 'MemberExpression') return undefined
  const { object, property, computed } = path.node
  return keyStoredIn(childPath(path, object), literalKey(property, computed)?.name, judge)
}

function keyStoredByCall(call: Path<CallExpression>, isConstructing: boolean, judge: Judge): Written | undefined {
  const callee = referenceOf(call.node.callee) ?? ''
  const given = call.node.arguments.map((argument) => childPath(call, argument))
  const [target, key] = given
  if (!target) return undefined
  if (WRITES_ONE_KEY.test(callee)) return keyStoredIn(target, key && literalKey(key.node, true)?.name, judge)
  if (WRITES_MANY_KEYS.test(callee)) return keyStoredIn(target, undefined, judge)
  // A constructor or a factory that hands the instance to a helper may have it filled there.
  const mayFill = isConstructing && !callee.startsWith('console.')
  return mayFill && given.some((argument) => judge(argument) === 'instance') ? ANY_KEY : undefined
}

function keysStoredIn(member: Path, judge: Judge): Written[] {
  const isConstructing = isStaticMember(member.node) || ('kind' in member.node && member.node.kind === 'constructor')
  const keys: (Written | undefined)[] = []
  walk(member, (path) => {
    const { node, parent } = path
    if (node.type === 'CallExpression') keys.push(keyStoredByCall({ node, parent }, isConstructing, judge))
    for (const target of copiesOwnField(node) ? [] : targetsOf(node, parent?.node)) {
      if (target) keys.push(keyStoredBy(childPath(path, target), judge))
    }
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
  const scopes = createScopes()
  const judge: Judge = (object) => likelihoodOf(object, classes, scopes)
  for (const key of [...filled, ...members.flatMap((member) => keysStoredIn(member, judge))]) {
    if (key === ANY_KEY) return new Set()
    promised.delete(key)
  }
  return promised
}
