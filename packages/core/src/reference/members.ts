// Whether a caller must give a member, and what it is otherwise.
import { childPath, type Path } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { keyName } from '../find/expressions.ts'
import type { Definition, Fallback, Member } from '../model/definition.ts'
import { createStatics, type Statics } from '../model/statics.ts'
import type { DefaultReference, DemandReference, MemberReference } from './contract.ts'
import { unionOf } from './type-text.ts'
import { outdented, textOf, writtenPath } from './written.ts'

const EMPTY = { array: '[]', set: 'new Set()', map: 'new Map()', record: '{}' }

export function describeMembers(definition: Definition, context: FileContext): MemberReference[] {
  const statics = createStatics(context.references)
  return definition.members.map((member) => {
    const { type, doc } = member.property.describe()
    const versions = definition.alternatives.flatMap((demands) => demands.get(member)?.property.describe().type ?? [])
    const defaults = defaultsOf(member, definition, statics, context)
    return {
      name: member.name,
      type: versions.length > 1 ? unionOf(...versions) : outdented(type),
      doc,
      presence: presenceOf(member, defaults, definition),
      givenBy: member.givenBy,
      overwritable: member.isOverwritable,
      defaults,
    }
  })
}

function presenceOf(
  member: Member,
  defaults: readonly DefaultReference[],
  definition: Definition,
): MemberReference['presence'] {
  if (member.constant !== undefined) return 'constant'
  if (member.hasInitialValue) return 'field'
  if (member.givenBy === 'nobody') return 'computed'
  if (member.isNeeded) {
    if (defaults.length === 0) return 'required'
    return defaults.every(({ kind }) => kind === 'shared') ? 'unless shared' : 'optional'
  }
  if (definition.alternatives.length === 0)
    return definition.isTyped && member.isNeededByTypes ? 'required' : 'optional'
  const needing = definition.alternatives.filter((demands) => isDemanded(member, demands, definition))
  if (needing.length === 0) return 'optional'
  return needing.length === definition.alternatives.length ? 'required' : 'by alternative'
}

function isDemanded(member: Member, demands: Definition['alternatives'][number], { isTyped }: Definition): boolean {
  const demand = demands.get(member)
  return demand !== undefined && (isTyped ? demand.isNeededByTypes : demand.isNeeded)
}

export function describeAlternatives(definition: Definition, members: readonly MemberReference[]): DemandReference[][] {
  return definition.alternatives.map((demands) =>
    [...demands].flatMap(([member, { property }]) => {
      const merged = members[member.slot] as MemberReference
      if (member.givenBy === 'nobody') return []
      const required = merged.presence !== 'optional' && isDemanded(member, demands, definition)
      const { type, doc } = property.describe()
      const isWhole = type === merged.type || unionOf(type) === merged.type
      return {
        name: member.name,
        required,
        type: isWhole ? undefined : outdented(type),
        doc: doc === merged.doc ? undefined : doc,
      }
    }),
  )
}

function defaultsOf(
  member: Member,
  definition: Definition,
  statics: Statics,
  context: FileContext,
): DefaultReference[] {
  const { file } = context
  if (member.constant !== undefined) return [{ kind: 'value', text: member.constant }]
  const initial = definition.initialValues.find((derivation) => derivation.member === member)
  if (initial) return [describeFallback({ kind: 'callback', callback: initial }, context)]

  const defaults: DefaultReference[] = []
  for (const { source, members } of definition.sharedDefaults) {
    if (!members.includes(member)) continue
    const { path } = source
    const object = path.node.type === 'SpreadElement' ? childPath(path, path.node.argument) : path
    const found = propertyOf(object, member.name, statics)
    if (found === 'unknown') defaults.push({ kind: 'shared', text: textOf(object.node, file) })
    else if (found) return [...defaults, { kind: 'value', text: textOf(found.node, file) }]
  }
  // A later fallback is there only in case the first is `undefined`.
  const [fallback] = member.fallbacks
  if (fallback) defaults.push(describeFallback(fallback, context))
  else if (member.ownDefault) {
    const { source } = member.ownDefault
    defaults.push({ kind: 'value', text: source && textOf(source, file) })
  }
  return defaults
}

/** The value of a key in an object of shared defaults, as far as this file shows it. */
function propertyOf(
  path: Path,
  name: string,
  statics: Statics,
  within: Path['node'][] = [],
): Path | 'unknown' | undefined {
  const object = statics.peek(path)
  if (object.node.type !== 'ObjectExpression' || within.includes(object.node)) return 'unknown'
  for (const node of object.node.properties.toReversed()) {
    const part = childPath(object, node)
    if (node.type === 'SpreadElement') {
      const found = propertyOf(childPath(part, node.argument), name, statics, [...within, object.node])
      if (found) return found
      continue
    }
    const key = keyName(node.key, node.computed)
    if (key === undefined) return 'unknown'
    if (key === name) return node.type === 'ObjectProperty' ? childPath(part, node.value) : part
  }
  return undefined
}

function describeFallback(fallback: Fallback, { file }: FileContext): DefaultReference {
  switch (fallback.kind) {
    case 'primitive':
      return { kind: 'value', text: fallback.source ? textOf(fallback.source, file) : fallback.text }
    case 'empty':
      return { kind: 'value', text: EMPTY[fallback.collection] }
    case 'expression':
      return { kind: 'value', text: textOf(writtenPath(fallback.input).node, file) }
    case 'callback':
      return { kind: 'callback', text: textOf(writtenPath(fallback.callback.input).node, file) }
  }
}
