// The few library types whose meaning is fixed: a project cannot declare a global alias twice, nor unmake a class.
import {
  alternativesOf,
  type Callable,
  functionOf,
  includesVoid,
  type Shape,
  shapeOf,
  type TupleElement,
  type Type,
  unionOf,
  withoutNullish,
} from '../../model.ts'
import type { GiveUp } from '../context.ts'
import { type Mapping, mapEach, mapKeys, omit } from './mapped.ts'
import { PROPERTY_KEY, primitiveTest } from './operators.ts'

const COLLECTIONS = new Map<string, Shape['collection']>([
  ['Set', 'set'],
  ['ReadonlySet', 'set'],
  ['Map', 'map'],
  ['ReadonlyMap', 'map'],
])

const CLASSES = new Set([
  'ArrayBuffer',
  'Date',
  'Error',
  'Promise',
  'RegExp',
  'Uint8Array',
  'URL',
  'WeakMap',
  'WeakSet',
])

const MODIFIERS = new Map<string, Mapping>([
  ['Partial', { optional: true }],
  ['Required', { optional: false }],
  ['Readonly', { readonly: true }],
])

function element(name: string, type: Type, optional = false): TupleElement {
  return { name, optional, rest: false, type: () => type }
}

/** Functions that are often given to `convert`. */
const PARSERS = new Map([
  ['parseFloat', [element('string', { kind: 'string' })]],
  ['parseInt', [element('string', { kind: 'string' }), element('radix', { kind: 'number' }, true)]],
])

const WRAPPERS = new Set(['Boolean', 'Number', 'String'])

export function globalInstance(name: string, giveUp: GiveUp): Type | undefined {
  if (name === 'Array' || name === 'ReadonlyArray') return { kind: 'array' }
  if (!CLASSES.has(name) && !COLLECTIONS.has(name)) return undefined
  return shapeOf(giveUp, { collection: COLLECTIONS.get(name), className: () => name, isCallable: () => false })
}

function isObjectType({ kind }: Type, giveUp: GiveUp): boolean {
  if (['any', 'primitive', 'unbound', 'untyped', 'null', 'undefined'].includes(kind)) giveUp()
  return ['shape', 'array', 'list', 'object'].includes(kind)
}

export function globalType(name: string, args: readonly (() => Type)[], giveUp: GiveUp): Type | undefined {
  const [first = giveUp, second = giveUp] = args
  const mapping = MODIFIERS.get(name)
  if (mapping) return mapEach(first(), () => mapping, giveUp)
  switch (name) {
    case 'Pick':
      return mapKeys(second(), first(), {}, giveUp)
    case 'Omit':
      return omit(first(), second(), giveUp)
    case 'Record':
      return mapKeys(first(), undefined, { value: second }, giveUp)
    case 'NonNullable':
      return first().kind === 'unknown' || includesVoid(first()) ? giveUp() : withoutNullish(first())
    case 'Exclude':
    case 'Extract': {
      const matches =
        second().kind === 'object' ? (type: Type) => isObjectType(type, giveUp) : primitiveTest(second(), giveUp)
      return unionOf(alternativesOf(first()).filter((type) => matches(type) === (name === 'Extract')))
    }
    case 'Array':
    case 'ReadonlyArray':
      return { kind: 'array', element: first }
    case 'NoInfer':
      return first()
    case 'PropertyKey':
      return PROPERTY_KEY
    case 'Function':
      return functionOf(giveUp)
    default:
      return globalInstance(name, giveUp)
  }
}

export function globalFunction(name: string, giveUp: GiveUp): Type | undefined {
  const elements = PARSERS.get(name)
  if (elements) return functionOf(() => ({ calls: [{ parameters: () => elements }] }))
  if (!WRAPPERS.has(name)) return undefined
  const callable: Callable = { parameters: () => [element('value', { kind: 'any' }, true)], instance: giveUp }
  return functionOf(() => ({ calls: [callable], constructs: [callable] }))
}
