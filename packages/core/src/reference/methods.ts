// What each public method takes and gives.
import { unwrap } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import type { Definition, Finisher, Input, Member, MemberMethod, Method, Storage } from '../model/definition.ts'
import { identifierFrom } from '../spelling.ts'
import type { MemberReference, MethodReference, ParameterReference, SignatureReference } from './contract.ts'
import { signatureOf, type TargetTypes } from './signatures.ts'
import { itemTypesOf, unionOf } from './type-text.ts'
import { docAt, textOf, writtenPath } from './written.ts'

/** A definition, with what has been said of it so far. */
export interface Described {
  readonly definition: Definition
  readonly members: readonly MemberReference[]
  readonly target: TargetTypes
  readonly context: FileContext
}

type Details = Omit<MethodReference, 'name'>

export function describeMethods(described: Described): MethodReference[] {
  return [...described.definition.methods.values()]
    .filter((method) => !method.isHidden)
    .map((method) => ({ name: method.name, ...detailsOf(method, described) }))
    .filter((method) => method.kind !== 'maybe' || canBeLeftOut(method, described))
}

/** The run time also has a `maybe` setter for a member that only `tsc` asks for, but no typed caller can use it. */
function canBeLeftOut(method: MethodReference, { definition, members }: Described): boolean {
  const slot = members.findIndex(({ name }) => name === method.member)
  const presence = members[slot]?.presence
  if (presence !== 'by alternative' || !definition.isTyped) return presence !== 'required'
  return definition.alternatives.some(
    (demands) => demands.get(definition.members[slot] as Member)?.isNeededByTypes === false,
  )
}

function detailsOf(method: Method, described: Described): Details {
  const { context, target } = described
  switch (method.kind) {
    case 'finisher':
      return { kind: 'finisher', ...finisherOf(method, described) }
    case 'copy':
      return { kind: 'from', parameters: [parameter('base', `Given<${target.members}>`)] }
    case 'custom': {
      const path = writtenPath(method.callback)
      return { kind: 'custom', ...signatureOf(path, 1, context), doc: docAt(path, path, context) }
    }
    default: {
      const member = described.members[method.member.slot] as MemberReference
      return { ...memberMethodOf(method, member, context), member: member.name, doc: member.doc }
    }
  }
}

function memberMethodOf(method: MemberMethod, { type, presence }: MemberReference, context: FileContext): Details {
  if (method.kind === 'getter') {
    return { kind: 'getter', parameters: [], returns: presence === 'required' ? type : unionOf(type, 'undefined') }
  }
  const { stores, member, isMaybe } = method
  if (method.kind === 'adder' && member.collection) {
    const [first = 'unknown', second = 'unknown'] = itemTypesOf(type, member.collection)
    if (stores.kind !== 'entry')
      return { kind: 'adder', parameters: [parameter('item', taken(first, stores, context))] }
    return {
      kind: 'adder',
      parameters: [parameter('key', first), parameter('value', taken(second, stores.value, context))],
    }
  }
  switch (stores.kind) {
    case 'nothing':
      return { kind: 'without', parameters: [] }
    case 'literal':
      return { kind: 'variant', parameters: [], value: stores.text }
    case 'argument or true':
      return { kind: 'setter', parameters: [parameter('value', type, true)] }
    case 'converted':
      return { kind: 'setter', ...signatureOf(writtenPath(stores.converter), 0, context) }
    case 'converted if defined':
      return { kind: 'maybe', ...asOneArgument(signatureOf(writtenPath(stores.converter), 0, context)) }
    default: {
      const value = taken(type, stores, context)
      if (isMaybe) return { kind: 'maybe', parameters: [parameter('value', unionOf(value, 'undefined'))] }
      return { kind: 'setter', parameters: [parameter('value', value)] }
    }
  }
}

function asOneArgument({ typeParameters, parameters }: SignatureReference): SignatureReference {
  const [first, second] = parameters
  const isTuple = !first || second !== undefined || first.rest
  const type = isTuple ? `[${parameters.map(parameterText).join(', ')}]` : first.type
  return { typeParameters, parameters: [parameter(isTuple ? 'args' : first.name, unionOf(type, 'undefined'))] }
}

function taken(type: string, stores: Storage, context: FileContext): string {
  if (stores.kind !== 'built if callback') return type
  const start = startNameOf(stores.start, context)
  const callback = start ? `(b: BuilderOf<typeof ${start}>) => Complete<typeof ${start}>` : '(b: Builder) => Complete'
  return unionOf(type, callback)
}

/** A recursive definition is nested as `() => start()`. */
function startNameOf(start: Input, { file }: FileContext): string | undefined {
  let node = unwrap(writtenPath(start).node)
  if (node.type === 'ArrowFunctionExpression' && node.body.type === 'CallExpression') node = node.body.callee
  const text = textOf(node, file)
  return /^[\p{ID_Continue}$.]+$/u.test(text) ? text : undefined
}

function finisherOf({ takes, isTrying }: Finisher, described: Described): Pick<Details, 'parameters' | 'returns'> {
  const { members, result } = described.target
  const some = `Given<${members}>`
  switch (takes) {
    case 'members':
      return {
        parameters: positional(described.definition.finishArguments, described.members),
        returns: isTrying ? `{ ok: true; value: ${result} } | { ok: false; error: BuilderError }` : result,
      }
    case 'base':
    case 'overrides':
      return { parameters: [parameter(takes, some)], returns: result }
    case 'count': {
      const overrides = parameter('overrides', `${some} | ((index: number) => ${some})`, true)
      return { parameters: [parameter('count', 'number'), overrides], returns: `Array<${result}>` }
    }
  }
}

/** The parameters for `start` or `finish` members. Optional ones at the end may be left off. */
export function positional(listed: readonly Member[], members: readonly MemberReference[]): ParameterReference[] {
  const own = listed.map(({ slot }) => members[slot] as MemberReference)
  const lastRequired = own.findLastIndex(({ presence }) => presence !== 'optional')
  return own.map(({ name: key, type, presence }, index) => {
    const name = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key) ? key : identifierFrom(key)
    if (index > lastRequired) return parameter(name, type, true)
    return parameter(name, presence === 'optional' ? unionOf(type, 'undefined') : type)
  })
}

function parameter(name: string, type: string, optional = false): ParameterReference {
  return { name, type, optional, rest: false }
}

export function parameterText({ name, type, optional, rest }: ParameterReference): string {
  return `${rest ? '...' : ''}${name}${optional ? '?' : ''}: ${type}`
}
