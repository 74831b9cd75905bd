// Whether a constructor gives a field another value than its initialiser did.
import type { Class, Node } from '@babel/types'
import { childPath, isFunction, type Path, unwrap, walk } from '@builder-macro/syntax'
import { remember } from '../memo.ts'
import { classMembers, constructorOf } from './assignments.ts'
import { scopesAround } from './initialisers.ts'
import { literalKey, literalValue } from './keys.ts'
import { referenceOf } from './narrowings.ts'
import { propertyValue } from './truth.ts'

/** Members of classes by `this.name`. */
type Members = ReadonlyMap<string, readonly Path[]>

/** What one constructor writes, itself or in the methods that it calls. */
interface Writes {
  /** By `this.name`, each value, or else the expression that changes it. */
  readonly values: ReadonlyMap<string | undefined, readonly Node[]>
  /** What `Object.assign` copies to `this`. */
  readonly objects: readonly Path[]
}

/** `classes` starts with the most derived. A constructor that runs before the initialiser does not count. */
export function createReplacementTest(classes: readonly Path<Class>[]): (name: string, initialiser: Node) => boolean {
  const members = new Map<string, Path[]>()
  for (const member of classes.flatMap(classMembers)) {
    const { node } = member
    const key = 'key' in node && !node.static ? literalKey(node.key, 'computed' in node && node.computed) : undefined
    if (key) remember(members, `this.${key.name}`, () => []).push(member)
  }
  const writes = classes.map((owner) => writesFrom(constructorOf(owner), members))
  return (name, initialiser) => {
    const field = members.get(`this.${name}`)?.find(({ node }) => 'value' in node && node.value === initialiser)
    const declaring = classes.findIndex(({ node }) => node === field?.parent?.parent?.node)
    return writes.slice(0, declaring + 1).some(({ values, objects }) => {
      const copied = objects.flatMap((object) => propertyValue(object, name, scopesAround(object))?.node ?? [])
      return [...(values.get(`this.${name}`) ?? []), ...copied].some((value) => !isSameLiteral(value, initialiser))
    })
  }
}

function writesFrom(start: Path | undefined, members: Members): Writes {
  const values = new Map<string | undefined, Node[]>()
  const objects: Path[] = []
  const reached = new Set(start && [start])

  function note(path: Path): void {
    const { node } = path
    if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') {
      const target = referenceOf('left' in node ? node.left : node.argument)
      remember(values, target, () => []).push(node.operator === '=' && 'right' in node ? node.right : node)
    }
    if (node.type !== 'CallExpression') return
    const callee = referenceOf(node.callee) ?? ''
    const [target, ...sources] = node.arguments
    for (const method of members.get(callee) ?? []) reached.add(method)
    if (callee === 'Object.assign' && target && referenceOf(target) === 'this') {
      objects.push(...sources.map((source) => childPath(path, source)))
    }
  }

  for (const method of reached) {
    walk(method, (path) => {
      note(path)
      // Any other function may run later, or have another `this`.
      const isOwn = path.node === method.node || path.parent?.node === method.node
      return isOwn || !(isFunction(path.node) || path.node.type === 'ClassBody')
    })
  }
  return { values, objects }
}

function isSameLiteral(written: Node, initialiser: Node): boolean {
  const spellingOf = (node: Node): unknown => {
    if (node.type === 'ArrayExpression' && node.elements.length === 0) return '[]'
    if (node.type === 'ObjectExpression' && node.properties.length === 0) return '{}'
    if (node.type === 'NullLiteral') return 'null'
    const value = literalValue(node)
    return value === undefined ? node : JSON.stringify(value)
  }
  return spellingOf(unwrap(written)) === spellingOf(unwrap(initialiser))
}
