// Which members a callback is seen to read from its first argument.
import type { Function as FunctionNode, Node, ObjectExpression, ObjectPattern } from '@babel/types'
import { childPath, findWithin, type Path } from '@builder-macro/syntax'
import { findOwnArguments } from '../find/context-use.ts'
import { accessOf, callOf, keyName, outermost } from '../find/expressions.ts'
import { isWritten, type References } from '../find/references.ts'
import type { Callback } from './definition.ts'
import { functionBehind, parametersOf } from './functions.ts'
import type { Statics } from './statics.ts'

/** What an expression holds: the argument itself, or a copy of it that lacks or replaces some keys. */
type Holding = { readonly isCopy: boolean; readonly otherKeys: readonly string[] }

const ARGUMENT: Holding = { isCopy: false, otherKeys: [] }

export function readsOf(callback: Path, references: References, statics: Statics): Omit<Callback, 'input'> {
  const reads: Callback['reads'][number][] = []
  const followed = new Set<Node>()
  let opaque = false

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
    if (followed.has(node)) return
    followed.add(node)
    if (node.type === 'AssignmentPattern') followPattern(childPath(pattern, node.left), holding)
    else if (node.type === 'ObjectPattern') followProperties(pattern as Path<ObjectPattern>, holding)
    else if (node.type === 'Identifier') followVariable(references.usesOf(pattern, node.name), holding)
    else opaque = true
  }

  function followProperties(pattern: Path<ObjectPattern>, holding: Holding): void {
    const taken = [...holding.otherKeys]
    for (const property of pattern.node.properties) {
      if (property.type === 'RestElement') {
        opaque = true
        followPattern(childPath(childPath(pattern, property), property.argument), { isCopy: true, otherKeys: taken })
        continue
      }
      const name = nameOf(pattern, property.key, property.computed)
      read(name, property, holding)
      if (name !== undefined) taken.push(name)
    }
  }

  function followVariable(uses: readonly Path[], holding: Holding): void {
    if (uses.some(isWritten)) {
      opaque = true
      return
    }
    // A key that the callback assigns in its own copy no longer holds the member.
    const assigned = (holding.isCopy ? uses.map(accessOf) : []).flatMap((access) => {
      const isAssigned = access?.parent?.node.type === 'AssignmentExpression' && isWritten(access)
      return (isAssigned && nameOf(access, access.node.property, access.node.computed)) || []
    })
    for (const use of uses) followUse(use, { ...holding, otherKeys: [...holding.otherKeys, ...assigned] })
  }

  function followUse(use: Path, holding: Holding): void {
    const access = accessOf(use)
    if (access) {
      if (!isWritten(access))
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
    if (holder?.node.type === 'SpreadElement' && holder.parent?.node.type === 'ObjectExpression') {
      followSpread(holder.node, holder.parent as Path<ObjectExpression>, holding)
    } else if (holder?.node.type === 'CallExpression' && holding.isCopy) {
      // The argument itself throws if it is read too early, so only a copy needs following into other functions.
      const fn = functionBehind(childPath(holder, holder.node.callee), references)
      const index = holder.node.arguments.findIndex((each) => each === node || each.type === 'SpreadElement')
      if (fn && holder.node.arguments[index] === node && !followed.has(node)) {
        followed.add(node)
        followParameter(fn, index, holding)
      }
    }
  }

  function followSpread(spread: Node, object: Path<ObjectExpression>, { otherKeys }: Holding): void {
    const names = object.node.properties
      .filter((property) => property !== spread)
      .map((property) =>
        property.type === 'SpreadElement' ? undefined : nameOf(object, property.key, property.computed),
      )
    if (names.every((name) => name !== undefined))
      followUse(object, { isCopy: true, otherKeys: [...otherKeys, ...names] })
  }

  const fn = functionBehind(callback, references)
  if (!fn) return { reads, opaque: true }
  followParameter(fn, 0, ARGUMENT)
  const usesEval = findWithin(fn, ({ node }) => node.type === 'Identifier' && node.name === 'eval') !== undefined
  return { reads, opaque: opaque || usesEval }
}
