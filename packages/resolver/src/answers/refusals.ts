import { ResolveError } from '../contract.ts'
import {
  alternativesOf,
  includesVoid,
  isNullish,
  isPrimitive,
  type Shape,
  type Type,
  withoutNullish,
} from '../model.ts'

export interface Refusal {
  /** Completes "The type …". */
  readonly problem: string
  readonly fix: string
}

const WRAP = 'Wrap it in an object type, such as `{ value: … }`.'
const LIST_MEMBERS = 'Use an object type that names its members.'

export function unsupported(message: string, fix: string): ResolveError {
  return new ResolveError('unsupported-type', message, fix)
}

/** The name of the class, if only a class can make a value of this type. */
export function classNameOf(shape: Shape): string | undefined {
  const name = shape.className()
  if (name !== undefined || shape.isCallable()) return name
  const hidden = [...shape.structure().members.values()].find((member) => !member.public)
  return hidden && (hidden.hiddenBy ?? 'Class')
}

/** Why a plain object cannot be built for the type, if it cannot. */
export function refusalOf(type: Type): Refusal | undefined {
  if (type.kind === 'shape') return refusalOfShape(type)
  if (type.kind === 'array' || type.kind === 'list') {
    return { problem: 'is an array', fix: 'Define a builder for its items, or wrap it: `{ items: … }`.' }
  }
  if (type.kind === 'unbound') {
    return {
      problem: `depends on the type parameter \`${type.name}\`, whose members are not known at build time`,
      fix: `Use a concrete type, or an object type with generic members, such as \`{ value: ${type.name} }\`.`,
    }
  }
  if (type.kind === 'union' && includesVoid(type) && withoutNullish(type).kind === 'shape') {
    return { problem: 'is a union with `void`', fix: 'Wrap it in `Exclude<…, void | null>`.' }
  }
  if (type.kind === 'union' && alternativesOf(type).some(isNullish) && withoutNullish(type).kind === 'shape') {
    return { problem: 'is a union with `null` or `undefined`', fix: 'Wrap it in `NonNullable<…>`.' }
  }
  if (type.kind === 'union' && !type.types.every(isPrimitive)) {
    return { problem: 'is a union', fix: 'Define one builder for each of its alternatives.' }
  }
  if (type.kind === 'union') return { problem: 'is a union of primitives', fix: WRAP }
  if (isPrimitive(type) || isNullish(type)) return { problem: 'is a primitive', fix: WRAP }
  return { problem: `is \`${type.kind === 'untyped' ? 'any' : type.kind}\`, which names no members`, fix: LIST_MEMBERS }
}

function refusalOfShape(shape: Shape): Refusal | undefined {
  if (shape.collection) return { problem: `is a ${shape.collection === 'set' ? 'Set' : 'Map'}`, fix: WRAP }
  const className = classNameOf(shape)
  if (className !== undefined) {
    return {
      problem: 'is an instance of a class, which a plain object cannot stand in for',
      fix: `Use \`builder(${className})\`, which calls its constructor.`,
    }
  }
  if (shape.isCallable()) return { problem: 'is a function', fix: 'To build its arguments, use `builder(fn)`.' }
  const { members, indexes } = shape.structure()
  const all = [...members.values()]
  const symbol = all.find((member) => member.key === 'symbol' && !member.optional)
  if (symbol) {
    return {
      problem: `has the required symbol key \`${symbol.name.slice(1)}\`, which no setter can be named for`,
      fix: 'Make that key optional, or leave it out with `Omit`.',
    }
  }
  if (indexes.length > 0 && all.every((member) => member.key === 'symbol')) {
    return {
      problem: 'has only an index signature, so it names no members',
      fix: 'Name its keys, or wrap it (`{ entries: … }`) and give that member an adder with `each`.',
    }
  }
  return undefined
}
