import { ResolveError } from '../contract.ts'
import {
  alternativesOf,
  includesVoid,
  isNullish,
  isPrimitive,
  type Member,
  type Shape,
  type Type,
  withoutNullish,
} from '../model.ts'
import { inOrder, shapesInOrder } from '../order.ts'

export interface Refusal {
  /** Completes "The type …". */
  readonly problem: string
  readonly fix: string
  /** A related type that would do. */
  readonly instead?: string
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
export function refusalOf(type: Type, home: string): Refusal | undefined {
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
  if (type.kind === 'union') return refusalOfUnion(type, home)
  if (isPrimitive(type) || isNullish(type)) return { problem: 'is a primitive', fix: WRAP }
  return { problem: `is \`${type.kind === 'untyped' ? 'any' : type.kind}\`, which names no members`, fix: LIST_MEMBERS }
}

function refusalOfUnion(union: Type, home: string): Refusal | undefined {
  const alternatives = alternativesOf(union)
  const present = alternativesOf(withoutNullish(union))
  const refusals = present.map((each) => refusalOf(each, home))
  const objects = present.filter((_, index) => !refusals[index]) as Shape[]
  if (objects.length === alternatives.length) return undefined
  if (present.every(isPrimitive)) return { problem: 'is a union of primitives', fix: WRAP }
  if (objects.length === present.length) {
    const extract = objects.length > 1 ? ', or keep its object types with `Extract<…, object>`' : ''
    if (includesVoid(union))
      return { problem: 'is a union with `void`', fix: `Wrap it in \`Exclude<…, void | null>\`${extract}.` }
    return { problem: 'is a union with `null` or `undefined`', fix: `Wrap it in \`NonNullable<…>\`${extract}.` }
  }
  // The first by its words, since the checker does not keep a union's order.
  const [reason] = refusals.flatMap((refusal) => refusal?.problem ?? []).sort()
  const problem = `is a union with an alternative that ${reason}`
  const branded = refusals.find((refusal) => refusal?.instead)
  if (branded) return branded
  if (objects.length === 0) return { problem, fix: `${WRAP} \`Extract<…>\` would leave nothing to build.` }
  const others = present.filter((_, index) => refusals[index])
  const filter = others.every(isPrimitive) ? 'object' : filterFor(objects, home)
  const instead = `\`Extract<…, ${filter}>\``
  return { problem, instead, fix: `Keep only the object types to build, as in ${instead}.` }
}

/** A type that picks the objects by a member that all of them require, or else some of them. */
function filterFor(objects: readonly Shape[], home: string): string {
  const required = shapesInOrder(objects, home).map((shape) =>
    inOrder(shape.structure(), home)
      .filter(({ optional, key }) => !optional && key !== 'symbol')
      .map(({ name }) => name),
  )
  const names = required.flat()
  const name = names.find((each) => required.every((list) => list.includes(each))) ?? names[0]
  if (name === undefined) return '{ … }'
  return `{ ${/^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name)}: unknown }`
}

/** The type of what a schema takes, if this key is the brand of that schema's library. */
function inputTypeOfBrand({ name, positions }: Member): string | undefined {
  const library = positions.map(({ filename }) => /\/(zod|valibot)\//.exec(filename)?.[1]).find(Boolean)
  if (!library || !/brand/i.test(name)) return undefined
  return library === 'zod' ? '`z.input<typeof schema>`' : '`v.InferInput<typeof schema>`'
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
  const input = symbol && inputTypeOfBrand(symbol)
  if (input) {
    return {
      problem: 'has a brand, which only its schema can give',
      instead: input,
      fix: `Build ${input} instead, and parse the result with the schema to get the branded type. If the input is branded too, take the type of the schema before its brand.`,
    }
  }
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
