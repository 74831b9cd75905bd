// The usual spellings of "this value, or that one if it is absent".
import type { BinaryExpression, Node } from '@babel/types'
import { childPath, findAncestor, findWithin, isFunction, type Path } from '@builder-macro/syntax'
import { classAround, fieldOf } from './assignments.ts'
import { referenceOf } from './narrowings.ts'

export interface Fallback {
  readonly value: Path
  /** `false` gives the same, so a flag changes nothing. */
  readonly isAlsoForFalse?: boolean
}

/** What the code around one mention of a value makes of `undefined`. */
export function fallbackAt({ node, parent }: Path): Fallback | undefined {
  switch (parent?.node.type) {
    case 'LogicalExpression':
    case 'AssignmentExpression': {
      const { left, operator, right } = parent.node
      if (left !== node) return operator === '=' ? fieldLeftAlone(node, parent) : undefined
      const isAlsoForFalse = operator.startsWith('||')
      return isAlsoForFalse || operator.startsWith('??')
        ? { value: childPath(parent, right), isAlsoForFalse }
        : undefined
    }
    case 'BinaryExpression':
      return fallbackOfComparison(node, { ...parent, node: parent.node })
    case 'UnaryExpression': {
      const outer = parent.parent
      if (parent.node.operator === 'typeof' && outer?.node.type === 'BinaryExpression') {
        return fallbackOfTypeTest(node, { ...outer, node: outer.node })
      }
      return outer && isNegation(parent.node) && isNegation(outer.node) ? coercion(outer) : undefined
    }
    case 'CallExpression':
      return referenceOf(parent.node.callee) === 'Boolean' ? coercion(parent) : undefined
    default:
      return undefined
  }
}

function isNegation(node: Node): boolean {
  return node.type === 'UnaryExpression' && node.operator === '!'
}

function booleanIn(holder: Path, value: boolean): Path {
  return childPath(holder, { type: 'BooleanLiteral', value })
}

function coercion(whole: Path): Fallback {
  return { value: booleanIn(whole.parent ?? whole, false), isAlsoForFalse: true }
}

/** `value !== false`, which is the usual way to default to `true`, `value === true`, or a test for `undefined`. */
function fallbackOfComparison(value: Node, comparison: Path<BinaryExpression>): Fallback | undefined {
  const { left, operator, right } = comparison.node
  const other = left === value ? right : left
  if (other.type === 'BooleanLiteral' && other.value && operator.startsWith('==')) return coercion(comparison)
  if (other.type === 'BooleanLiteral' && !other.value && operator.startsWith('!=')) {
    return isTestedForAbsence(value, comparison) ? undefined : { value: booleanIn(comparison, true) }
  }
  return testsAbsence(comparison.node, value) ? chosenBy(comparison, operator.startsWith('='), value) : undefined
}

function fallbackOfTypeTest(value: Node, comparison: Path<BinaryExpression>): Fallback | undefined {
  const { operator, right } = comparison.node
  if (right.type !== 'StringLiteral' || !/^[!=]=/.test(operator)) return undefined
  return chosenBy(comparison, (right.value === 'undefined') === operator.startsWith('='), value)
}

/** `test ? … : value`, the other way round, or `if (test) value = …`. */
function chosenBy(test: Path, holdsIfAbsent: boolean, value: Node): Fallback | undefined {
  const choice = test.parent
  if (choice?.node.type === 'IfStatement' && holdsIfAbsent) {
    const assigns = ({ node }: Path) => node.type === 'AssignmentExpression' && referenceOf(node) === referenceOf(value)
    const assignment = findWithin(childPath(choice, choice.node.consequent), assigns)
    if (assignment?.node.type === 'AssignmentExpression') return { value: childPath(assignment, assignment.node.right) }
  }
  if (choice?.node.type !== 'ConditionalExpression') return undefined
  const { consequent, alternate } = choice.node
  const [ifAbsent, ifPresent] = holdsIfAbsent ? [consequent, alternate] : [alternate, consequent]
  return referenceOf(ifPresent) === referenceOf(value) ? { value: childPath(choice, ifAbsent) } : undefined
}

/** After `if (value !== undefined) this.field = value`, the field's initialiser is the default. */
function fieldLeftAlone(value: Node, assignment: Path): Fallback | undefined {
  const name = /^this\.([^.]+)$/.exec(referenceOf(assignment.node) ?? '')?.[1]
  const guard = findAncestor(assignment, ({ node }) => node.type === 'IfStatement' || isFunction(node))
  if (name === undefined || guard?.node.type !== 'IfStatement') return undefined
  const isGuarded = !guard.node.alternate && testsAbsence(guard.node.test, value)
  const owner = isGuarded ? classAround(guard) : undefined
  const initialiser = owner && fieldOf(owner, name)?.value
  return initialiser && { value: initialiser }
}

function testsAbsence(test: Node, value: Node): boolean {
  if (test.type !== 'BinaryExpression' || !/^[!=]=/.test(test.operator)) return false
  const sides = [test.left, test.right]
  const isAbsent = (side: Node) =>
    referenceOf(side) === 'undefined' || (side.type === 'NullLiteral' && test.operator.length === 2)
  return sides.some(isAbsent) && sides.some((side) => referenceOf(side) === referenceOf(value))
}

/** Then the function has a case of its own for that. */
function isTestedForAbsence(value: Node, near: Path): boolean {
  const owner = findAncestor(near, ({ node }) => isFunction(node))
  return owner !== undefined && findWithin(owner, ({ node }) => testsAbsence(node, value)) !== undefined
}
