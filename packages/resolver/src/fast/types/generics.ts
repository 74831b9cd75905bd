import type { Node, TSType, TSTypeParameter } from '@babel/types'
import { childPath, once, type Path } from '@builder-macro/syntax'
import type { Type } from '../../model.ts'
import { type Context, decline, type Env, NO_ENV } from '../context.ts'

export type Arguments = readonly (() => Type)[]

export function typeParametersOf(declaration: Path): Path<TSTypeParameter>[] {
  const list = 'typeParameters' in declaration.node ? declaration.node.typeParameters : undefined
  if (list?.type !== 'TSTypeParameterDeclaration') return []
  return list.params.map((parameter: TSTypeParameter) => childPath(childPath(declaration, list), parameter))
}

/** Each is read only if a member's name or an option turns out to depend on it. */
export function argumentsOf(context: Context, owner: Path, list: Node | null | undefined, env: Env): Arguments {
  if (list?.type !== 'TSTypeParameterInstantiation') return []
  return list.params.map((argument: TSType) => once(() => context.typeOf(childPath(owner, argument), env)))
}

/** Binds the type parameters of all the declarations of one type, which may share their defaults. */
export function bind(
  context: Context,
  declarations: readonly Path[],
  args: Arguments,
  user: Path,
  outer = NO_ENV,
): Env {
  const lists = declarations.map(typeParametersOf)
  const count = Math.max(...lists.map((list) => list.length))
  if (args.length > count) decline(context, user, 'has too many type arguments')
  if (count === 0) return outer
  const env = new Map(outer)
  for (let index = 0; index < count; index++) {
    const parameters = lists.flatMap((list) => list[index] ?? [])
    const fallback = parameters.find(({ node }) => node.default)
    const value =
      args[index] ??
      (fallback
        ? once(() => context.typeOf(childPath(fallback, fallback.node.default as TSType), env))
        : decline(context, user, 'lacks a type argument'))
    for (const { node } of parameters) env.set(node, value)
  }
  return env
}

export function unboundType(context: Context, parameter: Path<TSTypeParameter>, env: Env): Type {
  const { name, constraint } = parameter.node
  if (!constraint) return { kind: 'unbound', name }
  return { kind: 'unbound', name, constraint: () => context.typeOf(childPath(parameter, constraint), env) }
}
