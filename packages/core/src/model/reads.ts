// Which members a callback is seen to read from its first argument.
import type { CallExpression, Function as FunctionNode, Node, ObjectExpression, ObjectPattern } from '@babel/types'
import { childPath, findWithin, type Path, positionAmong, unwrapPath } from '@builder-macro/syntax'
import { findOwnArguments } from '../find/context-use.ts'
import { accessedName, accessOf, isAccess, keyName, outermost } from '../find/expressions.ts'
import { isWritten, type References } from '../find/references.ts'
import type { Callback } from './definition.ts'
import {
  allowsForAbsence,
  alwaysFollows,
  comesBefore,
  isCalled,
  isCopier,
  isName,
  isReplaced,
  isTested,
  mayGive,
} from './flow.ts'
import { functionBehind, isDeclaredAgain, optionalKeysOf, parametersOf } from './functions.ts'
import type { Statics } from './statics.ts'

/** What an expression holds: the argument itself, or a copy of it that lacks or replaces some keys. */
interface Holding {
  readonly kind: 'argument' | 'argument in a helper' | 'copy'
  readonly otherKeys: readonly string[]
  readonly isIndirect: boolean
  /** It has been passed to another function, which was not written for this one caller. */
  readonly isPassed?: boolean
}

/** Each use of a variable is held against each write to it, which for one that is written very often takes too long. */
const MOST_STEPS = 50_000

const ARGUMENT: Holding = { kind: 'argument', otherKeys: [], isIndirect: false }

function copyWithout(holding: Holding, keys: readonly string[]): Holding {
  return { ...holding, kind: 'copy', otherKeys: [...holding.otherKeys, ...keys] }
}

const indirectly = (holding: Holding): Holding => ({ ...holding, isIndirect: true })

export function readsOf(callback: Path, references: References, statics: Statics): Pick<Callback, 'reads' | 'opaque'> {
  const reads: Callback['reads'][number][] = []
  const followed = new Map<string, readonly string[]>()
  let opaque = false
  let spareSteps = MOST_STEPS

  /** What is still to follow from a node. Only the keys that every way there replaces count, which ends any recursion. */
  function newsAt(node: Node, holding: Holding): Holding | undefined {
    const key = [node.type, node.start, holding.kind, holding.isIndirect, holding.isPassed].join()
    const known = followed.get(key)
    const otherKeys = known?.filter((name) => holding.otherKeys.includes(name)) ?? holding.otherKeys
    followed.set(key, otherKeys)
    return otherKeys.length === known?.length ? undefined : { ...holding, otherKeys }
  }

  function nameOf(owner: Path, key: Node, computed: boolean): string | undefined {
    return keyName(computed ? statics.peek(childPath(owner, key)).node : key, computed)
  }

  /** `value` is the access, or what the pattern makes of the member. */
  function read(name: string | undefined, node: Node, holding: Holding, value: Path): void {
    const expectsAbsence = value.node.type === 'AssignmentPattern' || allowsForAbsence(value)
    const { kind, otherKeys, isIndirect, isPassed = false } = holding
    if (name === undefined) opaque = true
    if (name === undefined || otherKeys.includes(name)) return
    const mayBeEarly = kind === 'argument in a helper' || (expectsAbsence && (isIndirect || isPassed))
    const uses = () => (value.node.type === 'Identifier' ? references.usesOf(value, value.node.name) : [value])
    reads.push({ name, node, isIndirect, mayBeEarly, isGuarded: () => expectsAbsence || uses().some(isTested) })
  }

  function followParameter(fn: Path<FunctionNode>, index: number, holding: Holding): void {
    const parameter = parametersOf(fn.node)[index]
    const lists = findOwnArguments(fn)
    if (parameter?.type === 'RestElement' && parameter.argument.type === 'Identifier') {
      lists.push(...references.usesOf(fn, parameter.argument.name))
    } else if (parameter) followPattern(childPath(fn, parameter), holding)
    opaque ||= lists.length > 0 || (parameter !== undefined && isDeclaredAgain(parameter, fn, references))
    for (const access of lists.map(accessOf)) {
      const position = parameter?.type === 'RestElement' ? '0' : `${index}`
      if (access && nameOf(access, access.node.property, access.node.computed) === position) followUse(access, holding)
    }
  }

  function followPattern(pattern: Path, given: Holding): void {
    const { node } = pattern
    const holding = newsAt(node, given)
    if (!holding) return
    if (node.type === 'AssignmentPattern') followPattern(childPath(pattern, node.left), holding)
    else if (node.type === 'ObjectPattern') followProperties(pattern as Path<ObjectPattern>, holding)
    else if (node.type === 'Identifier') followVariable(pattern, node.name, holding)
    else opaque = true
  }

  function followProperties(pattern: Path<ObjectPattern>, holding: Holding): void {
    const taken: string[] = []
    for (const property of pattern.node.properties) {
      if (property.type === 'RestElement') {
        opaque = true
        followPattern(childPath(childPath(pattern, property), property.argument), copyWithout(holding, taken))
        continue
      }
      const name = nameOf(pattern, property.key, property.computed)
      read(name, property, holding, childPath(childPath(pattern, property), property.value))
      if (name !== undefined) taken.push(name)
    }
  }

  /** From where it is given the value, until it may have been given another. */
  function followVariable(given: Path, name: string, holding: Holding): void {
    const uses = references.usesOf(given, name)
    const writes = uses.filter((use) => isWritten(use) && use.node !== given.node)
    // A key that the callback assigns in its own copy no longer holds the member.
    const assignments = holding.kind === 'copy' ? uses.flatMap((use) => accessOf(use) ?? []).filter(isWritten) : []
    opaque ||= writes.length > 0
    spareSteps -= uses.length * (writes.length + assignments.length)
    if (spareSteps < 0) {
      opaque = true
      return
    }
    for (const use of uses) {
      if (isWritten(use) || (isWritten(given) && !alwaysFollows(use, given))) continue
      const respread = writes.filter((write) => !comesBefore(use, write)).map((write) => keysAddedBy(write, name))
      if (respread.includes(undefined)) continue
      const assigned = assignments
        .filter((access) => isReplaced(access) && !comesBefore(use, access))
        .map((access) => nameOf(access, access.node.property, access.node.computed))
      const keys = [...respread.flat(), ...assigned].filter((key) => key !== undefined)
      const held = keys.length > 0 ? copyWithout(holding, keys) : holding
      const own = accessOf(use)
      const isChanged = assignments.some((access) => !own || accessedName(access) === accessedName(own))
      followUse(use, writes.length > 0 || isChanged ? indirectly(held) : held)
    }
  }

  /** For `name = { ...name, key }`. */
  function keysAddedBy({ parent: assignment }: Path, name: string): string[] | undefined {
    const value =
      assignment?.node.type === 'AssignmentExpression' ? childPath(assignment, assignment.node.right) : undefined
    if (value?.node.type !== 'ObjectExpression') return undefined
    const spread = value.node.properties.find((each) => each.type === 'SpreadElement' && isName(each.argument, name))
    return spread && keysBeside(spread, value as Path<ObjectExpression>)
  }

  function followUse(use: Path, holding: Holding): void {
    const access = accessOf(use)
    if (access) {
      const name = nameOf(access, access.node.property, access.node.computed)
      const held = isWritten(access) ? indirectly(holding) : holding
      if (!isReplaced(access)) read(name, access.node.property, held, access)
      // A member that is called gets the whole object as its `this`.
      opaque ||= isWritten(access) || isCalled(access)
      return
    }
    const { node, parent: holder } = outermost(use)
    if (holder?.node.type === 'VariableDeclarator') {
      followPattern(childPath(holder, holder.node.id), holding)
      return
    }
    opaque = true
    if (holder) followInto(holder, node, holding)
  }

  function followInto(holder: Path, node: Node, holding: Holding): void {
    const outer = holder.node
    if (outer.type === 'SpreadElement' && holder.parent?.node.type === 'ObjectExpression') {
      const keys = keysBeside(outer, holder.parent as Path<ObjectExpression>)
      const isAlone = holder.parent.node.properties.every((each) => each === outer || each.type !== 'SpreadElement')
      if (keys) followUse(holder.parent, copyWithout(isAlone ? holding : indirectly(holding), keys))
    } else if (outer.type === 'CallExpression') followArgument(holder as Path<CallExpression>, node, holding)
    else if (outer.type === 'AssignmentExpression' && outer.operator === '=') {
      followPattern(childPath(holder, outer.left), indirectly(holding))
    } else if (mayGive(outer, node)) followUse(holder, indirectly(holding))
  }

  function followArgument(call: Path<CallExpression>, argument: Node, given: Holding): void {
    const { callee, arguments: all } = call.node
    const index = positionAmong(all, argument)
    if (index === undefined) return
    const holding = newsAt(argument, given)
    if (!holding) return
    const fn = helperAt(childPath(call, callee))
    if (fn) {
      const copy = { ...copyWithout(holding, optionalKeysOf(parametersOf(fn.node)[index])), isPassed: true }
      followParameter(
        fn,
        index,
        holding.kind === 'copy' ? copy : { ...indirectly(holding), kind: 'argument in a helper' },
      )
      return
    }
    if (!isCopier(call, references)) return
    const others = all.filter((each) => each !== argument).map((each) => keysOf(childPath(call, each)))
    if (others.every((keys) => keys !== undefined)) followUse(call, copyWithout(indirectly(holding), others.flat()))
  }

  /** A function of this file, also where it is a method of a constant. */
  function helperAt(callee: Path): Path<FunctionNode> | undefined {
    const path = unwrapPath(callee)
    if (!isAccess(path.node)) return functionBehind(path, references)
    const name = nameOf(path, path.node.property, path.node.computed)
    const object = statics.peek(childPath(path, path.node.object))
    if (object.node.type !== 'ObjectExpression') return undefined
    const last = object.node.properties.findLast(
      (each) => each.type === 'SpreadElement' || nameOf(object, each.key, each.computed) === name,
    )
    const property = last && childPath(object, last)
    return (
      property &&
      functionBehind(last.type === 'ObjectProperty' ? childPath(property, last.value) : property, references)
    )
  }

  function keysOf(expression: Path): string[] | undefined {
    const object = statics.peek(expression)
    return object.node.type === 'ObjectExpression' ? keysBeside(undefined, object as Path<ObjectExpression>) : undefined
  }

  /** The keys of an object's other parts, if all are in view. One before the spread stands in for a member that is absent. */
  function keysBeside(spread: Node | undefined, object: Path<ObjectExpression>): string[] | undefined {
    const keys = object.node.properties.flatMap((property) => {
      if (property === spread) return []
      if (property.type !== 'SpreadElement') return [nameOf(object, property.key, property.computed)]
      return (spread && keysOf(childPath(childPath(object, property), property.argument))) || [undefined]
    })
    return keys.every((key) => key !== undefined) ? keys : undefined
  }

  const fn = functionBehind(callback, references)
  if (!fn) return { reads, opaque: true }
  followParameter(fn, 0, ARGUMENT)
  const usesEval = findWithin(fn, ({ node }) => node.type === 'Identifier' && node.name === 'eval') !== undefined
  return { reads, opaque: opaque || usesEval }
}
