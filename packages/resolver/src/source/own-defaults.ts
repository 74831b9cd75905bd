// Where a target's own code fills in a member that is left out. It knows the usual spellings, and may miss others.
import type { BinaryExpression, CallExpression, Class, Node } from '@babel/types'
import {
  childPath,
  findAncestor,
  findWithin,
  isFunction,
  isTransparent,
  type Path,
  type Scopes,
  unwrap,
  walk,
} from '@builder-macro/syntax'
import type { OwnDefault } from '../contract.ts'
import { remember } from '../memo.ts'
import { allConstructorAssignments, classMembers } from './assignments.ts'
import { plainInitialiser, scopesAround } from './initialisers.ts'
import { literalKey } from './keys.ts'
import { referenceOf } from './narrowings.ts'
import type { WrittenParameter } from './parameters.ts'
import { propertyValue, truthOf, valueAmong } from './truth.ts'

/** By a declared name, since each member of a parameter asks for the same. */
const knownUses = new WeakMap<Node, readonly Path[]>()

function described(
  value: Path | undefined,
  name: string | undefined,
  isOfWholeArgument = false,
): OwnDefault | undefined {
  if (!value) return undefined
  const holder = isOfWholeArgument ? undefined : nameHolding(value)
  return {
    truth: truthOf(value, scopesAround(value)),
    isOfWholeArgument,
    keptAs: (member) => (holder && (holder === member || holder === name) ? plainInitialiser(value) : undefined),
  }
}

/** The key or the variable that may be given the value. */
function nameHolding(value: Path): string | undefined {
  const passesOn = ({ node }: Path) =>
    isTransparent(node) || /^(Logical|Conditional|Binary)Expression$|^AssignmentPattern$/.test(node.type)
  const holder = findAncestor(value, (path) => !passesOn(path))?.node
  if (holder?.type === 'AssignmentExpression') return referenceOf(holder.left)?.split('.').at(-1)
  if (holder?.type === 'VariableDeclarator') return referenceOf(holder.id)
  const isKeyed = holder?.type === 'ObjectProperty' || holder?.type === 'ClassProperty'
  return isKeyed ? literalKey(holder.key, holder.computed)?.name : undefined
}

export function defaultOfParameter(parameter: WrittenParameter | undefined): OwnDefault | undefined {
  return parameter && described(parameter.initialiser ?? fallbackOfName(parameter.pattern), parameter.name)
}

/** For a member of the object that the parameter takes. */
export function defaultOfKey(parameter: WrittenParameter | undefined, key: string): OwnDefault | undefined {
  if (!parameter) return undefined
  const { pattern, initialiser } = parameter
  const scopes = scopesAround(pattern)
  const own =
    defaultInPattern(pattern, key, scopes) ?? firstOf(usesOf(pattern), (use) => defaultAtUse(use, key, scopes))
  return own ? described(own, key) : described(initialiser && propertyValue(initialiser, key, scopes), key, true)
}

/** `classes` starts with the most derived, whose word is the last. */
export function defaultOfField(classes: readonly Path<Class>[], name: string): OwnDefault | undefined {
  for (const owner of classes) {
    const assignment = allConstructorAssignments(owner).findLast(([field]) => field === name)?.[1]
    if (assignment) {
      const own = described(childPath(assignment, assignment.node.right), name)
      const isCertain =
        assignment.node.operator === '=' && assignment.parent?.parent?.parent?.node.type === 'ClassMethod'
      return own?.truth === true && !isCertain ? { ...own, truth: 'unknown' } : own
    }
    const field = fieldOf(owner, name)
    if (field) return described(field.value, name)
  }
  return undefined
}

function fieldOf(owner: Path<Class>, name: string): { value: Path | undefined } | undefined {
  return firstOf(classMembers(owner), (member) => {
    const { node } = member
    if (node.type !== 'ClassProperty' && node.type !== 'ClassAccessorProperty') return undefined
    if (node.static || node.declare || literalKey(node.key, node.computed)?.name !== name) return undefined
    return { value: node.value ? childPath(member, node.value) : undefined }
  })
}

function firstOf<Item, Found>(items: readonly Item[], find: (item: Item) => Found | undefined): Found | undefined {
  for (const item of items) {
    const found = find(item)
    if (found) return found
  }
  return undefined
}

function defaultInPattern(pattern: Path, key: string, scopes: Scopes): Path | undefined {
  const value = pattern.node.type === 'ObjectPattern' ? propertyValue(pattern, key, scopes) : undefined
  if (value?.node.type === 'AssignmentPattern') return childPath(value, value.node.right)
  return value && fallbackOfName(value)
}

/** `const { key = … } = o`, `o.key ?? …`, `{ key: …, ...o }` or `Object.assign({ key: … }, o)`. */
function defaultAtUse(use: Path, key: string, scopes: Scopes): Path | undefined {
  const { node, parent } = use
  switch (parent?.node.type) {
    case 'LogicalExpression':
      return parent.node.left === node && parent.node.operator !== '&&' ? defaultAtUse(parent, key, scopes) : undefined
    case 'VariableDeclarator':
      return defaultInPattern(childPath(parent, parent.node.id), key, scopes)
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const isRead = parent.node.object === node && literalKey(parent.node.property, parent.node.computed)?.name === key
      return isRead ? fallbackOf(parent) : undefined
    }
    case 'SpreadElement': {
      const object = parent.parent
      if (object?.node.type !== 'ObjectExpression') return undefined
      return valueAmong(partsBefore(parent.node, object, object.node.properties), key, scopes)
    }
    case 'CallExpression':
      return defaultAssignedBefore(node, { ...parent, node: parent.node }, key, scopes)
    default:
      return parent && isTransparent(parent.node) ? defaultAtUse(parent, key, scopes) : undefined
  }
}

function partsBefore(part: Node, holder: Path, parts: readonly Node[]): Path[] {
  return parts.slice(0, Math.max(parts.indexOf(part), 0)).map((each) => childPath(holder, each))
}

/** With `this` as the first argument of `Object.assign`, a field's initialiser is the default. */
function defaultAssignedBefore(
  argument: Node,
  call: Path<CallExpression>,
  key: string,
  scopes: Scopes,
): Path | undefined {
  if (referenceOf(call.node.callee) !== 'Object.assign') return undefined
  const parts = partsBefore(argument, call, call.node.arguments)
  const isOnThis = parts[0] !== undefined && unwrap(parts[0].node).type === 'ThisExpression'
  const owner = isOnThis ? findAncestor(call, ({ node }) => node.type === 'ClassBody')?.parent : undefined
  return valueAmong(parts, key, scopes) ?? (owner && fieldOf(owner as Path<Class>, key)?.value)
}

function fallbackOfName(id: Path): Path | undefined {
  return firstOf(usesOf(id), fallbackOf)
}

/** The right side of `value ?? …` or `value ??= …`, or what a comparison makes of `undefined`. */
function fallbackOf({ node, parent }: Path): Path | undefined {
  if (parent?.node.type === 'BinaryExpression') return fallbackOfComparison(node, { ...parent, node: parent.node })
  if (parent?.node.type !== 'LogicalExpression' && parent?.node.type !== 'AssignmentExpression') return undefined
  const { left, operator, right } = parent.node
  return left === node && operator.startsWith('??') ? childPath(parent, right) : undefined
}

/** `value !== false`, which is the usual way to default to `true`, or `value === undefined ? … : value`. */
function fallbackOfComparison(value: Node, comparison: Path<BinaryExpression>): Path | undefined {
  const { left, operator, right } = comparison.node
  const other = left === value ? right : left
  if (other.type === 'BooleanLiteral' && !other.value && operator.startsWith('!=')) {
    return isTestedForAbsence(value, comparison) ? undefined : childPath(comparison, { ...other, value: true })
  }
  const choice = comparison.parent
  if (!testsAbsence(comparison.node, value) || choice?.node.type !== 'ConditionalExpression') return undefined
  const { consequent, alternate } = choice.node
  const [ifAbsent, ifPresent] = operator.startsWith('=') ? [consequent, alternate] : [alternate, consequent]
  return referenceOf(ifPresent) === referenceOf(value) ? childPath(choice, ifAbsent) : undefined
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

/** The mentions of a declared name, up to where it is assigned something else. */
function usesOf(id: Path): readonly Path[] {
  const { node } = id
  return node.type === 'Identifier' ? remember(knownUses, node, () => findUses(id, node.name, scopesAround(id))) : []
}

function findUses(id: Path, name: string, scopes: Scopes): Path[] {
  const scope = scopes.lookup(id, name, 'value')?.scope
  const uses: Path[] = []
  if (!scope) return uses
  walk(scope, (path) => {
    const isNamed = path.node.type === 'Identifier' && path.node.name === name
    if (isNamed && scopes.lookup(path, name, 'value')?.scope.node === scope.node) uses.push(path)
    return true
  })
  const replaced = uses.find(({ node, parent }) => isReplacing(parent?.node, node))?.parent?.node.end ?? Infinity
  return uses.filter(({ node }) => (node.start ?? 0) < replaced)
}

function isReplacing(parent: Node | undefined, node: Node): boolean {
  return parent?.type === 'AssignmentExpression' && parent.operator === '=' && parent.left === node
}
