// Reads the parts of a definition that must be known at build time. It never runs the user's code.
import type { Node, ObjectMethod, ObjectProperty } from '@babel/types'
import { childPath, type Path, unwrapPath } from '@builder-macro/syntax'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import { accessedName, accessOf, callOf, isCastToOtherType, keyName } from '../find/expressions.ts'
import { isWritten, type References, variableKindOf } from '../find/references.ts'

/** `tsc` lets a type leave out keys of a name's value, but not of a literal. */
type Retyping = 'of the literal' | 'of a name'

export interface Entry {
  readonly name: string
  readonly key: Node
  /** The property's value, or the whole method or getter. */
  readonly value: Path
  /** The `const` through which the definition reaches this entry, if it is not written in the definition itself. */
  readonly through: Path | undefined
  /** An annotation or a cast of the object around it gives it its type, which may not be that of `value`. */
  readonly retyping?: Retyping | undefined
}

export interface Statics {
  /** The expression behind casts and `const`s. */
  follow(path: Path): Path
  /** As `follow`, but stops at a `const` whose contents are changed, where that refuses. */
  peek(path: Path): Path
  name(path: Path): string
  count(path: Path): number
  boolean(path: Path): boolean
  list(path: Path, expected?: string): Path[]
  entry(property: Path<ObjectProperty | ObjectMethod>): Entry
  /** As at run time, a later entry replaces an earlier one of its name. */
  entries(path: Path): Entry[]
  /** The expression, or the one that it spreads, is seen to be an object with this key. */
  hasKey(path: Path, key: string): boolean
  /** The expression is seen to be an object that has the keys which its type lists, and no others. */
  isAsTyped(path: Path): boolean
}

const MUTATORS = new Set(['copyWithin', 'fill', 'pop', 'push', 'reverse', 'shift', 'sort', 'splice', 'unshift'])

function mutates(use: Path): boolean {
  const access = accessOf(use)
  if (!access) return false
  return (
    isWritten(access) || (MUTATORS.has(accessedName(access) ?? '') && callOf(access) !== undefined) || mutates(access)
  )
}

export function createStatics(references: References): Statics {
  const unchanged = new Set<Node>()

  const follow = (path: Path): Path => behind(path, (name) => refuse(path.node, messages.mutatedConstant(name)))
  const peek = (path: Path): Path => behind(path, () => unwrapPath(path))

  function behind(path: Path, ifChanged: (name: string) => Path, seen = new Set<Node>()): Path {
    const inner = unwrapPath(path)
    if (inner.node.type !== 'Identifier' || seen.has(inner.node)) return inner
    const { name } = inner.node
    const [declarator] = references.bindingOf(inner, name)?.declarations ?? []
    if (declarator?.node.type !== 'VariableDeclarator' || variableKindOf(declarator) !== 'const') return inner
    const { id, init } = declarator.node
    if (id.type !== 'Identifier' || !init) return inner
    const value = behind(childPath(declarator, init), ifChanged, seen.add(inner.node))
    const isContainer = value.node.type === 'ArrayExpression' || value.node.type === 'ObjectExpression'
    if (isContainer && !unchanged.has(id)) {
      if (references.usesOf(inner, name).some(mutates)) return ifChanged(name)
      unchanged.add(id)
    }
    return value
  }

  function name(path: Path): string {
    const { node } = follow(path)
    const isNegative =
      node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'NumericLiteral'
    const text = isNegative ? `-${keyName(node.argument, true)}` : keyName(node, true)
    return text ?? refuse(path.node, messages.notStatic('a string'))
  }

  function list(path: Path, expected = 'an array', within: readonly Node[] = []): Path[] {
    const array = follow(path)
    if (array.node.type !== 'ArrayExpression' || within.includes(array.node)) {
      refuse(path.node, messages.notStatic(expected))
    }
    return array.node.elements.flatMap((node) => {
      if (!node) refuse(array.node, messages.notStatic('an array without gaps'))
      const element = childPath(array, node)
      if (node.type !== 'SpreadElement') return element
      return list(childPath(element, node.argument), 'an array', [...within, array.node])
    })
  }

  function entry(property: Path<ObjectProperty | ObjectMethod>): Entry {
    const { node } = property
    if (node.type === 'ObjectMethod' && node.kind === 'set') refuse(node, messages.notStatic('a value, not a setter'))
    return {
      name: keyName(node.key, node.computed) ?? name(childPath(property, node.key)),
      key: node.key,
      value: node.type === 'ObjectProperty' ? childPath(property, node.value) : property,
      through: undefined,
    }
  }

  function entries(path: Path, within: readonly Node[] = []): Entry[] {
    const object = follow(path)
    if (object.node.type !== 'ObjectExpression' || within.includes(object.node)) {
      refuse(path.node, messages.notStatic('an object'))
    }
    const written = object.node.properties.flatMap((node) =>
      node.type === 'SpreadElement'
        ? entries(childPath(childPath(object, node), node.argument), [...within, object.node])
        : entry(childPath(object, node)),
    )
    const distinct = [...new Map(written.map((each) => [each.name, each])).values()]
    const reference = unwrapPath(path)
    const retyping = retypingOf(path)
    const typed = retyping ? distinct.map((each) => ({ ...each, retyping })) : distinct
    return reference.node === object.node ? typed : typed.map((each) => ({ ...each, through: reference }))
  }

  /** For an expression that is known to lead to a literal. */
  function retypingOf(path: Path, isAnnotated = false): Retyping | undefined {
    const inner = unwrapPath(path)
    const { node } = inner
    if (isAnnotated || isCastToOtherType(inner)) return node.type === 'Identifier' ? 'of a name' : 'of the literal'
    const declarator = node.type === 'Identifier' ? references.bindingOf(inner, node.name)?.declarations[0] : undefined
    if (declarator?.node.type !== 'VariableDeclarator' || !declarator.node.init) return undefined
    const { id, init } = declarator.node
    return retypingOf(childPath(declarator, init), id.type === 'Identifier' && Boolean(id.typeAnnotation))
  }

  function hasKey(path: Path, key: string, within: readonly Node[] = []): boolean {
    const object = peek(path.node.type === 'SpreadElement' ? childPath(path, path.node.argument) : path)
    if (object.node.type !== 'ObjectExpression' || within.includes(object.node)) return false
    return object.node.properties.some((node) =>
      node.type === 'SpreadElement'
        ? hasKey(childPath(object, node), key, [...within, object.node])
        : keyName(node.key, node.computed) === key,
    )
  }

  return {
    peek,
    hasKey,
    isAsTyped(path) {
      const { node } = peek(path)
      return (
        node.type === 'ObjectExpression' &&
        node.properties.every(
          (each) => each.type !== 'SpreadElement' && keyName(each.key, each.computed) !== undefined,
        ) &&
        !retypingOf(path)
      )
    },
    follow,
    name,
    list,
    entry,
    entries,
    count(path) {
      const { node } = follow(path)
      const isCount = node.type === 'NumericLiteral' && Number.isSafeInteger(node.value)
      return isCount ? node.value : refuse(path.node, messages.notStatic('a whole number from 0 up'))
    },
    boolean(path) {
      const { node } = follow(path)
      return node.type === 'BooleanLiteral' ? node.value : refuse(path.node, messages.notStatic('`true`'))
    },
  }
}
