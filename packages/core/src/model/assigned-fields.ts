// The fields of a class that are members: those of `assign`, or all plain ones if the constructor takes nothing.
import type { Property, Signature } from '@builder-macro/resolver'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import type { Entry, Statics } from './statics.ts'

export function assignedFields(
  signature: Signature,
  passed: readonly Property[],
  assign: Entry | undefined,
  statics: Statics,
): readonly Property[] {
  const takesNothing = signature.kind === 'class' && signature.parameters.length === 0
  if (!assign) return takesNothing ? signature.fields() : []
  const isPassed = (name: string): boolean => passed.some((property) => property.name === name)
  const { node } = statics.follow(assign.value)
  if (signature.kind !== 'class') refuse(assign.key, messages.wouldBeIgnored('`assign`', 'only a class has fields'))
  if (node.type === 'BooleanLiteral') {
    return node.value || takesNothing ? signature.fields().filter(({ name }) => !isPassed(name)) : []
  }
  const names = new Set(takesNothing ? signature.fields().map(({ name }) => name) : [])
  const assignable = signature.assignableFields()
  for (const item of statics.list(assign.value, 'an array or `true`')) {
    const name = statics.name(item)
    if (isPassed(name)) refuse(item.node, messages.passedAndAssigned(name))
    const known = assignable.map((field) => field.name)
    if (!known.includes(name)) refuse(item.node, messages.unknownField(name, known))
    names.add(name)
  }
  return assignable.filter(({ name }) => names.has(name))
}
