// The few library types whose meaning is fixed: a project cannot declare a global alias twice, nor unmake a class.
import {
  alternativesOf,
  type Callable,
  functionOf,
  type Shape,
  shapeOf,
  type Type,
  unionOf,
  withoutNullish,
} from '../../model.ts'
import { type Mapping, mapEach, mapKeys, omit } from './mapped.ts'
import { type GiveUp, PROPERTY_KEY, primitiveTest } from './operators.ts'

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

/** Functions that are often given to `convert`. A `?` marks an optional parameter. */
const FUNCTIONS = new Map([
  ['BigInt', ['value']],
  ['Boolean', ['value?']],
  ['Number', ['value?']],
  ['String', ['value?']],
  ['parseFloat', ['string']],
  ['parseInt', ['string', 'radix?']],
])

export function globalInstance(name: string, giveUp: GiveUp): Type | undefined {
  if (name === 'Array' || name === 'ReadonlyArray') return { kind: 'array' }
  if (!CLASSES.has(name) && !COLLECTIONS.has(name)) return undefined
  return shapeOf(giveUp, { collection: COLLECTIONS.get(name), className: () => name, isCallable: () => false })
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
      return first().kind === 'unknown' ? giveUp() : withoutNullish(first())
    case 'Exclude':
    case 'Extract': {
      const matches = primitiveTest(second(), giveUp)
      return unionOf(alternativesOf(first()).filter((type) => matches(type) === (name === 'Extract')))
    }
    case 'PropertyKey':
      return PROPERTY_KEY
    case 'Function':
      return functionOf(giveUp)
    default:
      return globalInstance(name, giveUp)
  }
}

export function globalFunction(name: string, giveUp: GiveUp): Type | undefined {
  const slots = FUNCTIONS.get(name)?.map((parameter) => ({
    name: parameter.replace('?', ''),
    optional: parameter.endsWith('?'),
    rest: false,
    type: giveUp,
  }))
  if (!slots) return undefined
  const callable: Callable = { slots, instance: giveUp }
  const isClass = ['Boolean', 'Number', 'String'].includes(name)
  return functionOf(() => ({ calls: [callable], constructs: isClass ? [callable] : [] }))
}
