// Which members a callback is seen to read from its first argument.
import type { CallExpression, Function as FunctionNode, Node, ObjectExpression, ObjectPattern } from '@babel/types'
import { childPath, findWithin, type Path } from '@builder-macro/syntax'
import { findOwnArguments } from '../find/context-use.ts'
import { accessOf, callOf, keyName, outermost, startOf } from '../find/expressions.ts'
import { isWritten, type References } from '../find/references.ts'
import type { Callback } from './definition.ts'
import { hasBranches, isCopier, isReplaced, mayGive, orderOf } from './flow.ts'
import { functionBehind, parametersOf } from './functions.ts'
import type { Statics } from './statics.ts'

/** What an expression holds: the argument itself, or a copy of it that lacks or replaces some keys. */
interface Holding {
  readonly isCopy: boolean
  readonly otherKeys: readonly string[]
  /** Other arguments may decide which keys are read, so it is left to the argument itself to throw. */
  readonly isSteered?: boolean
}

const ARGUMENT: Holding = { isCopy: false, otherKeys: [] }

function copyWithout({ otherKeys }: Holding, keys: readonly string[]): Holding {
  return { isCopy: true, otherKeys: [...new Set([...otherKeys, ...keys])].sort() }
}

export function readsOf(callback: Path, references: References, statics: Statics): Omit<Callback, 'input'> {
  const reads: Callback['reads'][number][] = []
  const followed = new Set<string>()
  let opaque = false

  /** A function may be handed several things, and may call itself. */
  function isNew(node: Node, holding: Holding): boolean {
    const { size } = followed
    return followed.add(JSON.stringify([node.type, node.start, holding])).size > size
  }

  function nameOf(owner: Path, key: Node, computed: boolean): string | undefined {
    return keyName(computed ? statics.peek(childPath(owner, key)).node : key, computed)
  }

  function read(name: string | undefined, node: Node, { otherKeys }: Holding): void {
    if (name === undefined) opaque = true
    else if (!otherKeys.includes(name)) reads.push({ name, node })
  }

  function followParameter(fn: Path<FunctionNode>, index: number, holding: Holding): void {
    const parameter = parametersOf(fn.node)[index]
    const lists = findOwnArguments(fn)
    if (parameter?.type === 'RestElement' && parameter.argument.type === 'Identifier') {
      lists.push(...references.usesOf(fn, parameter.argument.name))
    } else if (parameter) followPattern(childPath(fn, parameter), holding)
    opaque ||= lists.length > 0
    for (const access of lists.map(accessOf)) {
      const position = parameter?.type === 'RestElement' ? '0' : `${index}`
      if (access && nameOf(access, access.node.property, access.node.computed) === position) followUse(access, holding)
    }
  }

  function followPattern(pattern: Path, holding: Holding): void {
    const { node } = pattern
    if (!isNew(node, holding)) return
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
      read(name, property, holding)
      if (name !== undefined) taken.push(name)
    }
  }

  /** From where it is given the value, until it may have been given another. */
  function followVariable(given: Path, name: string, holding: Holding): void {
    const uses = references.usesOf(given, name)
    const writes = uses.filter((use) => isWritten(use) && use.node !== given.node)
    // A key that the callback assigns in its own copy no longer holds the member.
    const assignments = (holding.isCopy ? uses.map(accessOf) : []).flatMap((each) =>
      each && isReplaced(each) ? each : [],
    )
    opaque ||= writes.length > 0
    for (const use of uses) {
      if (isWritten(use) || (isWritten(given) && orderOf(use, given) !== 'after')) continue
      if (writes.some((write) => orderOf(use, write) !== 'before')) continue
      const replaced = assignments
        .filter((access) => orderOf(use, access) !== 'before')
        .flatMap((access) => nameOf(access, access.node.property, access.node.computed) ?? [])
      followUse(use, replaced.length > 0 ? copyWithout(holding, replaced) : holding)
    }
  }

  function followUse(use: Path, holding: Holding): void {
    const access = accessOf(use)
    if (access) {
      if (!isReplaced(access) && !holding.isSteered)
        read(nameOf(access, access.node.property, access.node.computed), access.node.property, holding)
      // A member that is called gets the whole object as its `this`.
      opaque ||=
        isWritten(access) || callOf(access) !== undefined || access.parent?.node.type === 'OptionalCallExpression'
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
      followSpread(outer, holder.parent as Path<ObjectExpression>, holding)
    } else if (outer.type === 'CallExpression') followArgument(holder as Path<CallExpression>, node, holding)
    else if (outer.type === 'AssignmentExpression' && outer.operator === '=') {
      followPattern(childPath(holder, outer.left), holding)
    } else if (mayGive(outer, node)) followUse(holder, holding)
  }

  function followArgument(call: Path<CallExpression>, argument: Node, holding: Holding): void {
    const { callee, arguments: all } = call.node
    const index = all.findIndex((each) => each === argument || each.type === 'SpreadElement')
    if (all[index] !== argument || !isNew(argument, holding)) return
    const fn = functionBehind(childPath(call, callee), references)
    const isSteered = holding.isSteered || (fn && !holding.isCopy && all.length > 1 && hasBranches(fn))
    if (fn) followParameter(fn, index, isSteered ? { ...holding, isSteered } : holding)
    else if (index === all.length - 1 && isCopier(call, references)) followUse(call, copyWithout(holding, []))
  }

  /** What stands before the spread gives way to the member, once that has settled. */
  function followSpread(spread: Node, object: Path<ObjectExpression>, holding: Holding): void {
    const { properties } = object.node
    const names = properties
      .filter((property) => startOf(property) > startOf(spread))
      .map((property) =>
        property.type === 'SpreadElement' ? undefined : nameOf(object, property.key, property.computed),
      )
    if (names.every((name) => name !== undefined)) followUse(object, copyWithout(holding, names))
  }

  const fn = functionBehind(callback, references)
  if (!fn) return { reads, opaque: true }
  followParameter(fn, 0, ARGUMENT)
  const usesEval = findWithin(fn, ({ node }) => node.type === 'Identifier' && node.name === 'eval') !== undefined
  return { reads, opaque: opaque || usesEval }
}
