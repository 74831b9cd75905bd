// The one place that knows the forms of a definition. It turns each into members and a `Target`.
import type { Expression, Node } from '@babel/types'
import type { Alternatives, Parameter, Property, Signature } from '@builder-macro/resolver'
import { childPath, type Path, unwrapPath } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { messages } from '../diagnostics/messages.ts'
import { refuse, resolving } from '../diagnostics/refusal.ts'
import { warnings } from '../diagnostics/warnings.ts'
import { findOwnThis } from '../find/context-use.ts'
import { isAccess, keyName } from '../find/expressions.ts'
import type { Site } from '../find/sites.ts'
import { createNamer, propertyAccess } from '../spelling.ts'
import { assignedFields } from './assigned-fields.ts'
import type { Callee, Input, Target } from './definition.ts'
import { functionBehind } from './functions.ts'
import { valueInput } from './inputs.ts'
import type { Entry, Statics } from './statics.ts'
import { mergedProperties } from './union-members.ts'

export interface ResolvedTarget {
  readonly properties: readonly Property[]
  /** Empty unless the members are those of a union. */
  readonly alternatives: Alternatives
  readonly target: Target
  readonly inputs: readonly Input[]
  readonly finisherName: 'build' | 'call'
  readonly impliedParams?: readonly string[] | undefined
}

type Written = ReadonlyMap<string, Entry>

/** These decide the members, so they are read here, before all other options. */
export const TARGET_OPTIONS = ['params', 'assign']

export function readTarget(site: Site, written: Written, statics: Statics, context: FileContext): ResolvedTarget {
  const { subject } = site
  if (subject.kind === 'callable') {
    return resolving(subject.path.node, () => readCallable(subject.path, written, statics, context))
  }
  const [params, assign] = TARGET_OPTIONS.map((name) => written.get(name))
  if (params) refuse(params.key, messages.wouldBeIgnored('`params`', 'a type has no parameters'))
  if (assign) refuse(assign.key, messages.wouldBeIgnored('`assign`', 'only a class has fields'))
  const alternatives = resolving(subject.path.node, () => context.resolver.alternativesOf(subject.path))
  return {
    properties: mergedProperties(alternatives),
    alternatives: alternatives.length > 1 ? alternatives : [],
    target: { passes: 'nowhere' },
    inputs: [],
    finisherName: 'build',
  }
}

function readCallable(
  path: Path<Expression>,
  written: Written,
  statics: Statics,
  context: FileContext,
): ResolvedTarget {
  const signature = context.resolver.signatureOf(path)
  const callee = readCallee(path, signature.kind, context)
  const { alternatives, passes, impliedParams } = readParameters(path.node, signature, written.get('params'), statics)
  const passed = mergedProperties(alternatives)
  const assigned = assignedFields(signature, passed, written.get('assign'), statics)
  const properties = [...passed, ...assigned]
  for (const { name, reason } of signature.unsetFields()) {
    if (!properties.some((property) => property.name === name))
      context.warn(path.node, warnings.unsetField(name, reason))
  }
  return {
    properties,
    alternatives: alternatives.length > 1 ? alternatives.map((own) => [...own, ...assigned]) : [],
    target: {
      passes,
      callee,
      count: passed.length,
      hasRest: signature.parameters.at(-1)?.rest ?? false,
      filledFields: signature.filledFields,
    },
    inputs: callee.kind === 'method' && typeof callee.key !== 'string' ? [callee.input, callee.key] : [callee.input],
    finisherName: signature.kind === 'class' ? 'build' : 'call',
    impliedParams,
  }
}

function readParameters(
  callable: Node,
  signature: Signature,
  params: Entry | undefined,
  statics: Statics,
): { alternatives: Alternatives; passes: 'object' | 'arguments'; impliedParams?: readonly string[] | undefined } {
  const { parameters } = signature
  if (!params && parameters.length === 1 && !parameters[0]?.rest) {
    const lone = signature.loneParameter()
    if (lone.kind === 'object') return { alternatives: lone.alternatives, passes: 'object' }
    if (lone.kind === 'instance') refuse(callable, messages.instanceParameter(lone.className, namesFor(parameters)))
  }
  const names = params ? readParams(params, parameters, statics) : namesInSource(callable, parameters)
  if (params && names.length === 0 && signature.kind === 'class') {
    const reason = 'the constructor takes nothing, so the members are the fields'
    refuse(params.key, messages.wouldBeIgnored('`params`', reason))
  }
  const properties = parameters.map((parameter, index) => ({
    ...parameter,
    name: names[index] as string,
    optional: parameter.optional || parameter.rest,
  }))
  return {
    alternatives: [properties],
    passes: 'arguments',
    impliedParams: params || names.length === 0 ? undefined : names,
  }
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
