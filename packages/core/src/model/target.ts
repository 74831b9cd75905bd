// The one place that knows the forms of a definition. It turns each into members and a `Target`.
import type { Expression, Node } from '@babel/types'
import type { Parameter, Property, Signature } from '@builder-macro/resolver'
import { childPath, type Path, unwrapPath } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { messages } from '../diagnostics/messages.ts'
import { refuse, resolving } from '../diagnostics/refusal.ts'
import { warnings } from '../diagnostics/warnings.ts'
import { findOwnThis } from '../find/context-use.ts'
import { isAccess, keyName } from '../find/expressions.ts'
import type { Site } from '../find/sites.ts'
import { createNamer, propertyAccess } from '../spelling.ts'
import type { Callee, Input, Target } from './definition.ts'
import { functionBehind } from './functions.ts'
import { valueInput } from './inputs.ts'
import type { Entry, Statics } from './statics.ts'

export interface ResolvedTarget {
  readonly properties: readonly Property[]
  readonly target: Target
  readonly inputs: readonly Input[]
  readonly finisherName: 'build' | 'call'
  readonly impliedParams?: readonly string[]
}

export function readTarget(
  site: Site,
  written: ReadonlyMap<string, Entry>,
  statics: Statics,
  context: FileContext,
): ResolvedTarget {
  const { subject } = site
  const params = written.get('params')
  if (subject.kind === 'type') {
    if (params) refuse(params.key, messages.wouldBeIgnored('`params`', 'a type has no parameters'))
    const properties = resolving(subject.path.node, () => context.resolver.propertiesOf(subject.path))
    return { properties, target: { passes: 'nowhere' }, inputs: [], finisherName: 'build' }
  }
  return resolving(subject.path.node, () => {
    const signature = context.resolver.signatureOf(subject.path)
    const read = readCallable(subject.path, signature, params, statics, context)
    for (const { name, reason } of signature.unsetFields()) {
      const isMember = read.properties.some((property) => property.name === name)
      if (!isMember) context.warn(subject.path.node, warnings.unsetField(name, reason))
    }
    return read
  })
}

function readCallable(
  path: Path<Expression>,
  signature: Signature,
  params: Entry | undefined,
  statics: Statics,
  context: FileContext,
): ResolvedTarget {
  const callee = readCallee(path, signature.kind, context)
  const common = {
    inputs: callee.kind === 'method' && typeof callee.key !== 'string' ? [callee.input, callee.key] : [callee.input],
    finisherName: signature.kind === 'class' ? 'build' : 'call',
  } as const
  const { parameters } = signature

  if (parameters.length === 0 && signature.kind === 'class') {
    if (params && readParams(params, parameters, statics).length === 0) {
      refuse(
        params.key,
        messages.wouldBeIgnored('`params`', 'the constructor takes nothing, so the members are the fields'),
      )
    }
    return { ...common, properties: signature.fields(), target: { passes: 'fields', callee } }
  }
  if (!params && parameters.length === 1 && !parameters[0]?.rest) {
    const lone = signature.loneParameter()
    if (lone.kind === 'object') return { ...common, properties: lone.properties, target: { passes: 'object', callee } }
    if (lone.kind === 'instance') refuse(path.node, messages.instanceParameter(lone.className, namesFor(parameters)))
  }

  const names = params ? readParams(params, parameters, statics) : namesInSource(path.node, parameters)
  const properties = parameters.map((parameter, index) => ({
    ...parameter,
    name: names[index] as string,
    optional: parameter.optional || parameter.rest,
  }))
  const target = { passes: 'arguments', callee, hasRest: parameters.at(-1)?.rest ?? false } as const
  return { ...common, properties, target, ...(!params && names.length > 0 && { impliedParams: names }) }
}

/** Names to suggest, made up for the parameters that have none. */
function namesFor(parameters: readonly Parameter[]): string[] {
  const madeUp = createNamer((name) => parameters.some((parameter) => parameter.name === name))
  return parameters.map((parameter) => parameter.name ?? madeUp('options'))
}

function namesInSource(callable: Node, parameters: readonly Parameter[]): string[] {
  const names = namesFor(parameters)
  if (parameters.some(({ name }) => name === undefined)) refuse(callable, messages.paramsUnnamed(names))
  const repeated = names.find((name, index) => names.indexOf(name) !== index)
  return repeated === undefined ? names : refuse(callable, messages.paramsRepeated(repeated))
}

function readParams(params: Entry, parameters: readonly Parameter[], statics: Statics): string[] {
  const listed = statics.list(params.value)
  const names = listed.map(statics.name)
  if (names.length !== parameters.length) {
    refuse(params.value.node, messages.paramsCount(names.length, namesFor(parameters)))
  }
  listed.forEach(({ node }, index) => {
    const name = names[index] as string
    if (names.indexOf(name) !== index) refuse(node, messages.paramsRepeated(name))
    const isMisplaced = parameters[index]?.name !== name && parameters.some((parameter) => parameter.name === name)
    if (isMisplaced) refuse(node, messages.paramsOrder(name, namesFor(parameters)))
  })
  return names
}

function readCallee(path: Path, kind: Signature['kind'], { references }: FileContext): Callee {
  if (kind === 'class') return { kind, input: valueInput('target', path, references) }
  const inner = unwrapPath(path)
  if (!isAccess(inner.node)) {
    const fn = functionBehind(path, references)
    const takesReceiver = !fn || findOwnThis(fn) !== undefined
    return { kind, input: valueInput('target', path, references), takesReceiver }
  }
  const { object, property, computed } = inner.node
  if (object.type === 'Super') refuse(object, messages.superTarget())
  const input = valueInput('receiver', childPath(inner, object), references)
  if (property.type === 'PrivateName') return { kind: 'method', input, key: `.#${property.id.name}` }
  const name = keyName(property, computed)
  const key = name === undefined ? valueInput('key', childPath(inner, property), references) : propertyAccess(name)
  return { kind: 'method', input, key }
}
