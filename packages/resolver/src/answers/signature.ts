import type { Function as FunctionNode } from '@babel/types'
import { once, type Path } from '@builder-macro/syntax'
import type { LoneParameter, Parameter, Signature } from '../contract.ts'
import { caught } from '../errors.ts'
import {
  alternativesOf,
  type Callable,
  includesVoid,
  isMadeOfShapes,
  type TupleElement,
  type Type,
  withoutNullish,
} from '../model.ts'
import { plainInitialiser } from '../source/initialisers.ts'
import { type Classes, defaultOfKey, defaultOfParameter } from '../source/own-defaults.ts'
import { patternDefaults, type WrittenParameter, writtenArguments } from '../source/parameters.ts'
import { listAlternatives } from './alternatives.ts'
import { assignableFieldsOf, classesOf, fieldsOf, filledFieldsOf, unsetFieldsOf } from './fields.ts'
import type { Query } from './properties.ts'
import { classNameOf, refusalOf, unsupported } from './refusals.ts'
import type { Tiered } from './tiered.ts'
import { isFunction } from './value-kind.ts'
import { type Holder, UNTYPED, valueQuestions } from './value-questions.ts'

interface Target {
  readonly kind: Signature['kind']
  readonly callable: Callable
  readonly elements: readonly TupleElement[]
}

/** `hidden` finds the code behind a cast or an annotation, whose type says nothing of its defaults. */
export function signatureOf(
  resolved: Tiered<Type>,
  query: Query,
  hidden: () => Path<FunctionNode> | undefined,
): Signature {
  const target = resolved.part((type) => targetOf(type, query))
  const { kind, callable, elements } = target.settle((found) => found)
  const implementation = callable.implementation?.() ?? hidden()
  const written = implementation ? writtenArguments(implementation) : []
  const elementAt = (index: number) => target.part((found): Holder => found.elements[index] ?? UNTYPED)
  const isRequired = ({ optional, rest }: TupleElement) => !optional && !rest
  // `tsc` lets a call leave out the trailing arguments that can be `void`.
  const lastNeeded = elements.findLastIndex((element, index) => isRequired(element) && !takesVoid(target, index))
  const instance = target.part((found): Type => found.callable.instance?.() ?? { kind: 'unknown' })
  const classes = once(() => instance.peek(classesOf) ?? [])
  const parameters = elements.map(
    (element, index): Parameter => ({
      name: element.name,
      optional: element.optional || (index > lastNeeded && isRequired(element)),
      rest: element.rest,
      initialised: !element.rest && written[index]?.initialiser !== undefined,
      initialiser: plainInitialiser(written[index]?.initialiser),
      defaultInCode: () => defaultOfParameter(written[index], classes),
      ...valueQuestions(element.rest ? elementAt(index).part(asArray) : elementAt(index)),
    }),
  )
  return {
    kind,
    parameters,
    loneParameter: once(() =>
      loneParameterOf(
        elementAt(0).part(({ type }) => argumentOf(type())),
        written[0],
        classes,
        query,
      ),
    ),
    fields: once(() => fieldsOf(instance, query)),
    assignableFields: once(() => assignableFieldsOf(instance, query)),
    unsetFields: () => (kind === 'class' ? unsetFieldsOf(instance, query) : []),
    filledFields: once(() => filledFieldsOf(instance)),
  }
}

function asArray(rest: Holder): Holder {
  return { ...rest, type: () => ({ kind: 'array' }) }
}

function takesVoid(target: Tiered<Target>, index: number): boolean {
  const ask = () =>
    target.ask(({ elements }) => {
      const element = elements[index]
      return element !== undefined && element.mayBeVoid?.() !== false && includesVoid(element.type())
    })
  // A positional parameter needs no type, so one that cannot be read is no error.
  return caught(ask) === true
}

/** The builder's own type finds no members in `Options | void`, so that stays a union. */
function argumentOf(declared: Type): Type {
  const type = withoutNullish(declared)
  return includesVoid(declared) && isMadeOfShapes(type) && !isPositional(type) ? declared : type
}

function targetOf(declared: Type, query: Query): Target {
  const type = withoutNullish(declared)
  const structure = type.kind === 'shape' ? type.structure() : undefined
  const construct = structure?.constructs.at(-1)
  const callable = construct ?? structure?.calls.at(-1)
  if (!callable) throw notCallable(type, query)
  if (callable.abstract) {
    const fix = 'Give `builder` a subclass that is not abstract.'
    throw unsupported(`The class ${query.quoted()} is abstract, so it cannot be constructed.`, fix)
  }
  const kind = construct ? 'class' : 'function'
  return { kind, callable, elements: spread(callable.parameters(), () => irregularRest(kind, query)) }
}

function notCallable(type: Type, query: Query): Error {
  if (['any', 'unknown', 'untyped', 'union', 'unbound'].includes(type.kind) || isFunction(type)) {
    const fix = 'Give it one function type, or wrap it in a function that lists its parameters.'
    return unsupported(`The parameters of ${query.quoted()} are not known from its type.`, fix)
  }
  const fix = 'Give `builder` a function or a class. For an object type, use `defineBuilder<T>()`.'
  return unsupported(`${query.quoted()} is neither a function nor a class.`, fix)
}

function irregularRest(kind: Target['kind'], query: Query): Error {
  const name = /^`([\w$.]+)`$/.exec(query.quoted())?.[1] ?? 'target'
  const wrapper = `(options: Options) => ${kind === 'class' ? 'new ' : ''}${name}(options)`
  return unsupported(
    `The rest parameter of ${query.quoted()} does not give each argument one position.`,
    `Wrap it in a function that has a plain parameter list, such as \`builder(${wrapper})\`.`,
  )
}

function spread(elements: readonly TupleElement[], irregular: () => Error): readonly TupleElement[] {
  const last = elements.at(-1)
  if (elements.some((element) => element.rest && element !== last)) throw irregular()
  if (!last?.rest) return elements
  const type = last.type()
  if (type.kind === 'union' && type.types.some((each) => each.kind === 'list')) {
    const only = optionalElementOf(type.types)
    if (!only) throw irregular()
    return [...elements.slice(0, -1), only]
  }
  if (type.kind !== 'list' || !type.elements) return elements
  return spread([...elements.slice(0, -1), ...type.elements()], irregular)
}

/** `[] | [Options]`, which says what `options?: Options` does. */
function optionalElementOf(tuples: readonly Type[]): TupleElement | undefined {
  const lists = tuples.map((tuple) => (tuple.kind === 'list' ? tuple.elements?.() : undefined))
  const [only, another] = lists.flatMap((elements) => elements ?? [])
  return !only || only.rest || another || lists.includes(undefined) ? undefined : { ...only, optional: true }
}

function isPositional(type: Type): boolean {
  return alternativesOf(type).every((each) => {
    if (each.kind === 'unbound') return each.constraint !== undefined && isBoundPositional(each.constraint())
    return each.kind === 'shape' ? each.className() === undefined && each.isCallable() : each.kind !== 'object'
  })
}

function isBoundPositional(constraint: Type): boolean {
  return constraint.kind !== 'unknown' && constraint.kind !== 'any' && isPositional(constraint)
}

function loneParameterOf(
  resolved: Tiered<Type>,
  written: WrittenParameter | undefined,
  classes: Classes,
  query: Query,
): LoneParameter {
  const what = () => `The type of the parameter of ${query.quoted()}`
  const whole = `Add \`params: ['${written?.name ?? 'value'}']\` to set the whole argument with one setter`
  const other = resolved.settle((type): LoneParameter | undefined => {
    if (isPositional(type)) return { kind: 'positional' }
    const className = type.kind === 'shape' ? classNameOf(type) : undefined
    if (className !== undefined) return { kind: 'instance', className }
    const refusal = refusalOf(type, query.home)
    if (!refusal) return undefined
    const fix = `${whole}, or give it an object type that names its members${refusal.instead ? `, such as ${refusal.instead}` : ''}.`
    throw unsupported(`${what()} ${refusal.problem}.`, fix)
  })
  if (other) return other
  const alternatives = listAlternatives(resolved, query, patternDefaults(written)).map((properties) =>
    properties.map((property) => ({ ...property, defaultInCode: () => defaultOfKey(written, property.name, classes) })),
  )
  return { kind: 'object', alternatives }
}
