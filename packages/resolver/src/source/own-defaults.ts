// Where a target's own code fills in a member that is left out. It knows the usual spellings, and may miss others.
import type { CallExpression, Class, Node } from '@babel/types'
import { childPath, findAncestor, isTransparent, type Path, positionAmong, unwrap } from '@builder-macro/syntax'
import type { OwnDefault } from '../contract.ts'
import { allConstructorAssignments, classAround, constructorOf, fieldOf } from './assignments.ts'
import { type Fallback, fallbackAt } from './fallbacks.ts'
import { plainInitialiser, scopesAround } from './initialisers.ts'
import { literalKey } from './keys.ts'
import { referenceOf } from './narrowings.ts'
import { type WrittenParameter, writtenArguments } from './parameters.ts'
import { propertyValue, truthOf, valueAmong, valueBehind } from './truth.ts'
import { usesOf } from './uses.ts'

/** The target and all that it extends, the most derived first. None for a function. */
export type Classes = () => readonly Path<Class>[]

function described(
  fallbacks: readonly Fallback[],
  name: string | undefined,
  isOfWholeArgument = false,
): OwnDefault | undefined {
  if (fallbacks.length === 0) return undefined
  const first = fallbacks.find(({ isAlsoForFalse }) => !isAlsoForFalse)?.value
  return {
    truth: first ? truthOf(first, scopesAround(first)) : false,
    isOfWholeArgument,
    keptAs(member) {
      const names: (string | undefined)[] = [member, name ?? member]
      const isKept = ({ value }: Fallback) => names.includes(nameHolding(value))
      const kept = isOfWholeArgument ? undefined : fallbacks.find(isKept)?.value
      return kept && plainInitialiser(valueBehind(kept, scopesAround(kept)) ?? kept)
    },
  }
}

function fallbacksTo(value: Path | undefined): Fallback[] {
  return value ? [{ value }] : []
}

/** The key or the variable that may be given the value, or a copy of it. */
function nameHolding(value: Path): string | undefined {
  const isCopy = (node: Node | undefined) =>
    node?.type === 'ArrayExpression' && node.elements.length === 1 && node.elements[0]?.type === 'SpreadElement'
  const passesOn = ({ node, parent }: Path) =>
    isTransparent(node) ||
    /^(Logical|Conditional|Binary)Expression$|^AssignmentPattern$/.test(node.type) ||
    isCopy(node.type === 'SpreadElement' ? parent?.node : node)
  const holder = findAncestor(value, (path) => !passesOn(path))?.node
  if (holder?.type === 'AssignmentExpression') return referenceOf(holder.left)?.split('.').at(-1)
  if (holder?.type === 'VariableDeclarator') return referenceOf(holder.id)
  const isKeyed = holder?.type === 'ObjectProperty' || holder?.type === 'ClassProperty'
  return isKeyed ? literalKey(holder.key, holder.computed)?.name : undefined
}

export function defaultOfParameter(parameter: WrittenParameter | undefined, classes: Classes): OwnDefault | undefined {
  return parameter && described(fallbacksOfParameter(parameter, classes), parameter.name)
}

/** For a member of the object that the parameter takes. */
export function defaultOfKey(
  parameter: WrittenParameter | undefined,
  key: string,
  classes: Classes,
): OwnDefault | undefined {
  if (!parameter) return undefined
  const { pattern, initialiser } = parameter
  const own = fallbacksIn(pattern, key, classes)
  const isOpen = initialiser && own.every(({ isAlsoForFalse }) => isAlsoForFalse)
  const ofWhole = isOpen ? propertyValue(initialiser, key, scopesAround(pattern)) : undefined
  return ofWhole ? described(fallbacksTo(ofWhole), key, true) : described(own, key)
}

/** `classes` starts with the most derived, whose word is the last. */
export function defaultOfField(classes: readonly Path<Class>[], name: string): OwnDefault | undefined {
  for (const owner of classes) {
    const assignment = allConstructorAssignments(owner).findLast(([field]) => field === name)?.[1]
    if (assignment) {
      const own = described(fallbacksTo(childPath(assignment, assignment.node.right)), name)
      const isCertain =
        assignment.node.operator === '=' && assignment.parent?.parent?.parent?.node.type === 'ClassMethod'
      return own?.truth === true && !isCertain ? { ...own, truth: 'unknown' } : own
    }
    const field = fieldOf(owner, name)
    if (field) return described(fallbacksTo(field.value), name)
  }
  return undefined
}

function fallbacksOfParameter({ initialiser, pattern }: WrittenParameter, classes: Classes): Fallback[] {
  return initialiser ? fallbacksTo(initialiser) : usesOf(pattern).flatMap((use) => fallbacksOfValue(use, classes))
}

function fallbacksOfValue(value: Path, classes: Classes): Fallback[] {
  const inherited = parameterOfSuper(value, classes)
  if (inherited) return fallbacksOfParameter(inherited, classes)
  const fallback = fallbackAt(value)
  return fallback ? [fallback] : []
}

/** The parameter of a base class's constructor, if the expression is an argument of `super(…)`. */
function parameterOfSuper({ node, parent: call }: Path, classes: Classes): WrittenParameter | undefined {
  if (call?.node.type !== 'CallExpression' || call.node.callee.type !== 'Super') return undefined
  const index = positionAmong(call.node.arguments, node)
  const owner = classAround(call)?.node
  const all = classes()
  const position = all.findIndex((each) => each.node === owner)
  if (position < 0 || index === undefined) return undefined
  const [next] = all.slice(position + 1).flatMap((base) => constructorOf(base) ?? [])
  return next && writtenArguments(next)[index]
}

/** For a key of the object that a pattern or a name is given. */
function fallbacksIn(pattern: Path, key: string, classes: Classes): Fallback[] {
  const { node } = pattern
  if (node.type !== 'ObjectPattern') return usesOf(pattern).flatMap((use) => fallbacksAtUse(use, key, classes))
  const value = propertyValue(pattern, key, scopesAround(pattern))
  if (value?.node.type === 'AssignmentPattern') return fallbacksTo(childPath(value, value.node.right))
  if (value) return usesOf(value).flatMap((use) => fallbacksOfValue(use, classes))
  const rest = node.properties.at(-1)
  if (rest?.type !== 'RestElement') return []
  return fallbacksIn(childPath(childPath(pattern, rest), rest.argument), key, classes)
}

/** `const { key = … } = o`, `o.key ?? …`, `{ key: …, ...o }`, `Object.assign({ key: … }, o)` or `super(o)`. */
function fallbacksAtUse(use: Path, key: string, classes: Classes): Fallback[] {
  const { node, parent } = use
  switch (parent?.node.type) {
    case 'LogicalExpression':
      return parent.node.left === node && parent.node.operator !== '&&' ? fallbacksAtUse(parent, key, classes) : []
    case 'VariableDeclarator': {
      const { id } = parent.node
      return id.type === 'ObjectPattern' ? fallbacksIn(childPath(parent, id), key, classes) : []
    }
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const isRead = parent.node.object === node && literalKey(parent.node.property, parent.node.computed)?.name === key
      return isRead ? fallbacksOfValue(parent, classes) : []
    }
    case 'SpreadElement': {
      const object = parent.parent
      if (object?.node.type !== 'ObjectExpression') return []
      return fallbacksTo(valueAmong(partsBefore(parent.node, object, object.node.properties), key, scopesAround(use)))
    }
    case 'CallExpression': {
      const inherited = parameterOfSuper(use, classes)
      if (inherited) return fallbacksIn(inherited.pattern, key, classes)
      return fallbacksTo(defaultAssignedBefore(node, { ...parent, node: parent.node }, key))
    }
    default:
      return parent && isTransparent(parent.node) ? fallbacksAtUse(parent, key, classes) : []
  }
}

function partsBefore(part: Node, holder: Path, parts: readonly Node[]): Path[] {
  return parts.slice(0, Math.max(parts.indexOf(part), 0)).map((each) => childPath(holder, each))
}

/** With `this` as the first argument of `Object.assign`, a field's initialiser is the default. */
function defaultAssignedBefore(argument: Node, call: Path<CallExpression>, key: string): Path | undefined {
  if (referenceOf(call.node.callee) !== 'Object.assign') return undefined
  const parts = partsBefore(argument, call, call.node.arguments)
  const isOnThis = parts[0] !== undefined && unwrap(parts[0].node).type === 'ThisExpression'
  const owner = isOnThis ? classAround(call) : undefined
  return valueAmong(parts, key, scopesAround(call)) ?? (owner && fieldOf(owner, key)?.value)
}
