import type { Class, Expression } from '@babel/types'
import { once, type Path } from '@builder-macro/syntax'
import type { Property, UnsetField } from '../contract.ts'
import { caught } from '../errors.ts'
import type { Member, Type } from '../model.ts'
import { filledFields } from '../source/filled-fields.ts'
import { defaultOfField } from '../source/own-defaults.ts'
import { createReplacementTest } from '../source/replaced-fields.ts'
import { unassignedFields } from '../source/unset-fields.ts'
import { memberOf, namedMembers, type Query, toProperty } from './properties.ts'
import { unsupported } from './refusals.ts'
import type { Tiered } from './tiered.ts'
import { isFunction } from './value-kind.ts'

function publicMembers(instance: Type, query: Query): Member[] {
  if (instance.kind === 'shape') return namedMembers(instance, query).filter((member) => member.public)
  const fix = 'Give `builder` a class, or a function that makes the instance.'
  throw unsupported(`The fields of what ${query.quoted()} constructs are not known from its type.`, fix)
}

function fieldsWhere(instance: Tiered<Type>, query: Query, isWanted: (member: Member) => boolean): Property[] {
  return instance.settle((type) => {
    const isReplaced = once(() => createReplacementTest(classesOf(type)))
    return publicMembers(type, query)
      .filter(isWanted)
      .map((member) => {
        const written = member.initialiser()
        const initialiser = written && !isReplaced()(member.name, written) ? written : undefined
        return {
          ...toProperty(member, instance, initialiser, member.initialised()),
          defaultInCode: () => instance.peek((own) => defaultOfField(classesOf(own), member.name)),
        }
      })
  })
}

export function fieldsOf(instance: Tiered<Type>, query: Query): Property[] {
  return fieldsWhere(instance, query, (member) => !member.readonly && !isFunction(member.type()))
}

export function assignableFieldsOf(instance: Tiered<Type>, query: Query): Property[] {
  return fieldsWhere(instance, query, ({ form }) => form === 'data')
}

/** The class that declares an instance's type, and all that it extends. */
export function classesOf(instance: Type): Path<Class>[] {
  const structures = new Set(instance.kind === 'shape' ? [instance.structure()] : [])
  for (const { parents } of structures) for (const parent of parents) structures.add(parent)
  return [...structures].flatMap((each) => each.declaringClass?.() ?? [])
}

export function filledFieldsOf(instance: Tiered<Type>): ReadonlyMap<string, Expression | undefined> {
  const read = (type: Type) => filledFields(classesOf(type))
  const filled = caught(() => instance.ask(read))
  return filled instanceof Map ? filled : new Map()
}

export function unsetFieldsOf(instance: Tiered<Type>, query: Query): UnsetField[] {
  const unassigned = instance.peek((type) => {
    const names = unassignedFields(classesOf(type))
    return publicMembers(type, query).filter(({ name }) => names.has(name))
  })
  return (unassigned ?? []).flatMap(({ name, readonly }): UnsetField[] => {
    if (readonly) return [{ name, reason: 'readonly' }]
    return instance.peek((type) => isFunction(memberOf(type, name).type())) ? [{ name, reason: 'function' }] : []
  })
}
