// The places where control flow may give a name another type than it is declared with.
import type { CallExpression, Node, OptionalCallExpression } from '@babel/types'
import { childPath, type Path, unwrap, unwrapPath, walk } from '@builder-macro/syntax'
import { remember } from '../memo.ts'
import { literalKey } from './keys.ts'

export type Call = Path<CallExpression | OptionalCallExpression>

/** `instanceof`, or a call that narrows if what it calls has this kind of predicate. */
export type Narrowing =
  { readonly by: 'instanceof'; readonly path: Path } | { readonly by: 'assertion' | 'guard'; readonly path: Call }

/** `a.b` for a dotted name, however it is spelt. Nothing else can be narrowed. */
export function referenceOf(written: Node): string | undefined {
  const node = unwrap(written)
  if (node.type === 'Identifier') return node.name
  if (node.type === 'ThisExpression') return 'this'
  if (node.type === 'AssignmentExpression') return referenceOf(node.left)
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return undefined
  const owner = referenceOf(node.object)
  const key = literalKey(node.property, node.computed)
  return owner && key && `${owner}.${key.name}`
}

function isCall(path: Path): path is Call {
  return path.node.type === 'CallExpression' || path.node.type === 'OptionalCallExpression'
}

/** The expressions that a node branches on. */
function conditionsOf(node: Node): readonly (Node | null | undefined)[] {
  if (node.type === 'LogicalExpression') return [node.left]
  if (node.type === 'SwitchStatement') return [node.discriminant]
  return 'test' in node ? [node.test] : []
}

/** The parts of a condition that are conditions too. */
function partsOf(node: Node): readonly Node[] {
  if (node.type === 'UnaryExpression') return [node.argument]
  if (node.type === 'SequenceExpression') return node.expressions
  if (node.type === 'AssignmentExpression') return [node.right]
  return node.type === 'LogicalExpression' || node.type === 'BinaryExpression' ? [node.left, node.right] : []
}

/** By the reference that each may narrow. Scopes are ignored, so it may find too much. */
export function narrowingsIn(root: Path): Map<string, Narrowing[]> {
  const found = new Map<string, Narrowing[]>()
  const constants = new Map<string, Path[]>()
  const conditions: Path[] = []

  function add(target: Node, narrowing: Narrowing): void {
    const reference = referenceOf(target)
    if (reference) remember(found, reference, () => []).push(narrowing)
  }

  function addCall(path: Call, by: 'assertion' | 'guard'): void {
    const callee = unwrap(path.node.callee)
    for (const target of [...path.node.arguments, ...('object' in callee ? [callee.object] : [])])
      add(target, { by, path })
  }

  walk(root, (path) => {
    const { node, parent } = path
    if (node.type === 'BinaryExpression' && node.operator === 'instanceof') add(node.left, { by: 'instanceof', path })
    if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init) {
      remember(constants, node.id.name, () => []).push(childPath(path, node.init))
    }
    if (isCall(path) && (parent?.node.type === 'ExpressionStatement' || parent?.node.type === 'SequenceExpression')) {
      addCall(path, 'assertion')
      // As in `assert(isOpen(door))`.
      conditions.push(...path.node.arguments.map((argument) => childPath(path, argument)))
    }
    for (const condition of conditionsOf(node)) if (condition) conditions.push(childPath(path, condition))
    return true
  })

  for (let next = conditions.pop(); next; next = conditions.pop()) {
    const path = unwrapPath(next)
    const { node } = path
    if (isCall(path)) addCall(path, 'guard')
    conditions.push(...partsOf(node).map((part) => childPath(path, part)))
    if (node.type !== 'Identifier') continue
    // A constant that holds a condition narrows wherever it is tested.
    conditions.push(...(constants.get(node.name) ?? []))
    constants.delete(node.name)
  }
  return found
}
