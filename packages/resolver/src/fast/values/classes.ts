import type { Class } from '@babel/types'
import { once, type Path } from '@builder-macro/syntax'
import { type Callable, functionOf, type Member, type Type } from '../../model.ts'
import { classMembers } from '../../source/assignments.ts'
import { type Context, type Env, NO_ENV, placeOf } from '../context.ts'
import { baseOfClass, declarationsOfClass, declaredShape } from '../types/interfaces.ts'
import { classStructure, isConstructor } from './class-members.ts'
import { overloadsOf } from './functions.ts'

/** Goes up the chain of base classes until `find` has an answer. */
function inherited<T>(
  context: Context,
  owner: Path<Class>,
  env: Env,
  find: (owner: Path<Class>, env: Env) => T | undefined,
): T | undefined {
  const entered = { name: owner.node.id?.name ?? 'Class', node: owner.node, place: () => placeOf(context, owner) }
  const own = find(owner, env)
  if (own !== undefined) return own
  const parent = baseOfClass(context, owner, env)
  return parent && context.limits.within(entered, () => inherited(context, parent.base, parent.env, find))
}

export function instanceType(context: Context, owner: Path<Class>, env: Env): Type {
  return declaredShape(context, declarationsOfClass(context, owner), env)
}

/** The class as a value. Its static members are looked up one by one, with `staticMember`. */
export function constructorType(context: Context, owner: Path<Class>, env: Env): Type {
  return functionOf(() => {
    const signatures = inherited(context, owner, env, (current, scope): Callable[] | undefined => {
      const declarations = classMembers(current).filter(isConstructor)
      return declarations.length > 0 ? overloadsOf(context, declarations, scope) : undefined
    })
    const instance = once(() => instanceType(context, owner, env))
    const abstract = 'abstract' in owner.node && owner.node.abstract === true
    return {
      constructs: (signatures ?? [{ parameters: () => [] }]).map((signature) => ({ ...signature, abstract, instance })),
    }
  })
}

export function staticMember(context: Context, owner: Path<Class>, name: string): Member | undefined {
  return inherited(context, owner, NO_ENV, (current) =>
    classStructure(context, current, 'static', NO_ENV).members.get(name),
  )
}
