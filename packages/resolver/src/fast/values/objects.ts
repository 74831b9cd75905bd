import type { ObjectExpression } from '@babel/types'
import { childPath, once, type Path } from '@builder-macro/syntax'
import { functionOf, type Member, plainMember, shapeOf, structureOf, type Type } from '../../model.ts'
import { type Context, decline, type Env, positionOf } from '../context.ts'
import { keyOf } from '../types/members.ts'
import { overloadsOf } from './functions.ts'

export function typeOfObjectLiteral(
  context: Context,
  literal: Path<ObjectExpression>,
  env: Env,
  typeOfValue: (value: Path) => Type,
): Type {
  const read = () => {
    const members = new Map<string, Member>()
    for (const node of literal.node.properties) {
      if (node.type === 'SpreadElement') return decline(context, childPath(literal, node), 'is a spread')
      const path = childPath(literal, node)
      const type = once(() => {
        if (node.type === 'ObjectProperty') return typeOfValue(childPath(path, node.value))
        if (node.kind !== 'method') return decline(context, path, 'is an accessor')
        return functionOf(() => ({ calls: overloadsOf(context, [path], env) }))
      })
      const { name, key } = keyOf(context, path)
      members.set(name, plainMember(name, type, { key, positions: [positionOf(context, path)] }))
    }
    return structureOf({ members })
  }
  return shapeOf(read, { isCallable: () => false })
}
