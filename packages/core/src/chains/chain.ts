import type { CallExpression, Node } from '@babel/types'
import type { Path } from '@builder-macro/syntax'
import { accessedName, accessOf, argumentsOf, callOf, isCast } from '../find/expressions.ts'
import type { Definition, Method } from '../model/definition.ts'

/** One call in a chain. */
export interface Link {
  readonly call: Path<CallExpression>
  /** The start function's or method's name, where errors and stack traces point. */
  readonly label: Node
  readonly args: readonly Path[]
}

export interface MethodLink extends Link {
  readonly name: string
  /** Absent if the builder has no public method of that name. */
  readonly method: Method | undefined
}

/** The calls that follow one use of a definition, as far as they are certainly calls on its builder. */
export interface Chain {
  readonly start: Link
  /** A finisher, a getter or an unknown method can only be the last. */
  readonly links: readonly MethodLink[]
}

export function returnsBuilder({ kind }: Method): boolean {
  return kind !== 'finisher' && kind !== 'getter'
}

/** `undefined` if the use starts no chain, or if a cast hides what the user takes the builder to be. */
export function chainAt(use: Path, definition: Definition): Chain | undefined {
  const startCall = callOf(use)
  if (!startCall || isCast(use)) return undefined
  const links: MethodLink[] = []
  const chain = { start: { call: startCall, label: use.node, args: argumentsOf(startCall) }, links }
  for (let builder = startCall; !isCast(builder); ) {
    const access = accessOf(builder)
    const name = access && accessedName(access)
    const call = access && callOf(access)
    if (!access || !call || name === undefined || access.node.type !== 'MemberExpression') return chain
    if (isCast(access)) return undefined
    const found = definition.methods.get(name)
    const method = found?.isHidden ? undefined : found
    links.push({ call, label: access.node.property, args: argumentsOf(call), name, method })
    if (!method || !returnsBuilder(method)) return chain
    builder = call
  }
  return undefined
}

export function wholeOf({ start, links }: Chain): Path<CallExpression> {
  return (links.at(-1) ?? start).call
}

export function hasSpread({ args }: Link): boolean {
  return args.some(({ node }) => node.type === 'SpreadElement')
}
