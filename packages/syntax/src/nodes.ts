// What is asked of nodes in every file, answered without loading all of @babel/types.
import type { Function as FunctionNode, Identifier, Node, Statement } from '@babel/types'
import { CHILD_KEYS, FUNCTIONS, STATEMENTS, TYPES } from './grammar.ts'
import { babelTypes, babelTypesPart } from './tools.ts'

const functions = new Set<string | undefined>(FUNCTIONS)
const statements = new Set(STATEMENTS)
const types = new Set(TYPES)
const referenceTest = babelTypesPart<'isReferenced'>('validators/isReferenced')
const bindingFinder = babelTypesPart<'getBindingIdentifiers'>('retrievers/getBindingIdentifiers')

/** The installed parser may be newer than the build. */
export function childKeysOf({ type }: Node): readonly string[] {
  return CHILD_KEYS[type] ?? babelTypes().VISITOR_KEYS[type] ?? []
}

export function isFunction(node: Node | undefined): node is FunctionNode {
  return functions.has(node?.type)
}

export function isStatement(node: Node): node is Statement {
  return statements.has(node.type)
}

export function isStaticMember(node: Node): boolean {
  return node.type === 'StaticBlock' || ('static' in node && node.static === true)
}

/** Its place among a call's arguments, unless a spread before it hides that. */
export function positionAmong(args: readonly Node[], argument: Node): number | undefined {
  const index = args.findIndex((each) => each === argument || each.type === 'SpreadElement')
  return args[index] === argument ? index : undefined
}

export function isType(node: Node): boolean {
  return types.has(node.type)
}

export function isReferenced(node: Node, parent: Node, grandparent: Node | undefined): boolean {
  return referenceTest().default(node, parent, grandparent)
}

/** By name, what a pattern or a declaration binds. */
export function boundIdentifiers(node: Node): Record<string, Identifier> {
  return bindingFinder().default(node)
}

export function boundNames(pattern: Node): string[] {
  return pattern.type === 'Identifier' ? [pattern.name] : Object.keys(boundIdentifiers(pattern))
}
