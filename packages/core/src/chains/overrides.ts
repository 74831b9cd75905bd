import { childPath, isTransparent, type Path } from '@builder-macro/syntax'
import { keyName } from '../find/expressions.ts'
import type { Definition, Member } from '../model/definition.ts'
import type { Link } from './chain.ts'

export interface Override {
  readonly name: string
  readonly value: Path
  /** Absent if the finisher ignores it: it is no member's, a member that nobody sets, or a key that comes again. */
  readonly member: Member | undefined
}

/** The entries of the finisher's argument, if that is an object literal with each key in plain view and no cast. */
export function overridesOf({ args }: Link, { members }: Definition): Override[] | undefined {
  let [object] = args
  if (!object) return []
  while (isTransparent(object.node) && !/^TS(As|TypeAssertion)|Cast/.test(object.node.type)) {
    object = childPath(object, object.node.expression)
  }
  if (args.length > 1 || object.node.type !== 'ObjectExpression' || object.node.extra?.parenthesized) return undefined
  const written: Omit<Override, 'member'>[] = []
  for (const property of object.node.properties) {
    if (property.type !== 'ObjectProperty') return undefined
    const name = keyName(property.key, property.computed)
    if (name === undefined || name === '__proto__') return undefined
    written.push({ name, value: childPath(childPath(object, property), property.value) })
  }
  const last = new Map(written.map((each) => [each.name, each]))
  const settable = new Map(members.filter(({ givenBy }) => givenBy !== 'nobody').map((each) => [each.name, each]))
  return written.map((each) => ({
    ...each,
    member: last.get(each.name) === each ? settable.get(each.name) : undefined,
  }))
}
