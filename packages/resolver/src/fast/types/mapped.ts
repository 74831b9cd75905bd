import type { Node, TSMappedType, TSType } from '@babel/types'
import { childPath, once, type Path } from '@builder-macro/syntax'
import {
  alternativesOf,
  type Index,
  isNullish,
  isPrimitive,
  type Member,
  plainMember,
  type Shape,
  type Structure,
  shapeOf,
  structureOf,
  type Type,
  unionOf,
} from '../../model.ts'
import { type Context, decline, type Env, type GiveUp } from '../context.ts'
import { indexFor } from './indexed-access.ts'
import { keyofOperand, modifierSource, typeParameterAt } from './modifiers.ts'
import { derivedDescription, keyType, operandOf, primitiveTest, publicMembers, readType } from './operators.ts'

export interface Mapping {
  /** Added, removed, or kept as the source has it. */
  readonly optional?: boolean | undefined
  readonly readonly?: boolean | undefined
  /** The value for a key. Without it, the source's. */
  readonly value?: (key: () => Type) => Type
}

function mapMember(member: Member, { optional, readonly, value }: Mapping, giveUp: GiveUp): Member {
  const type = once(() => {
    const mapped = value ? value(() => (member.key === 'symbol' ? giveUp() : keyType(member))) : readType(member)
    if (optional !== false || !member.optional) return mapped
    return unionOf(alternativesOf(mapped).filter((each) => each.kind !== 'undefined'))
  })
  const modifiers = { optional: optional ?? member.optional, readonly: readonly ?? member.readonly }
  const retyped = value && { mayBeLiteral: undefined, describe: () => derivedDescription([member], giveUp) }
  return {
    ...member,
    ...modifiers,
    ...retyped,
    form: 'data',
    initialised: () => false,
    initialiser: () => undefined,
    type,
  }
}

/** `-?` takes nothing from an index signature, but `?` adds `undefined`. */
function mapIndex(key: Index['key'], source: () => Type, { optional, value }: Mapping, giveUp: GiveUp): Index {
  const type = once(() => {
    const mapped = value ? value(() => (key === 'other' ? giveUp() : { kind: key })) : source()
    return optional ? unionOf([mapped, { kind: 'undefined' }]) : mapped
  })
  return { key, type }
}

function structureFrom(members: readonly Member[], indexes: readonly Index[] = []): Structure {
  return structureOf({ members: new Map(members.map((member) => [member.name, member])), indexes })
}

/** `{ [K in keyof T]: … }` for one object type. */
function mapShape(source: Shape, mapping: Mapping, giveUp: GiveUp): Shape {
  return shapeOf(() => {
    const structure = source.structure()
    return structureFrom(
      publicMembers(structure).map((member) => mapMember(member, mapping, giveUp)),
      structure.indexes.map(({ key, type }) => mapIndex(key, type, mapping, giveUp)),
    )
  })
}

/** `{ [K in keyof T]: … }` where `T` is a type parameter: it maps each side of a union, and passes primitives on. */
export function mapEach(source: Type, mappingFor: (alternative: Type) => Mapping, giveUp: GiveUp): Type {
  return unionOf(
    alternativesOf(source).map((type): Type => {
      if (type.kind === 'shape') return mapShape(type, mappingFor(type), giveUp)
      if (type.kind === 'unbound') return { kind: 'unbound', name: type.name, constraint: giveUp }
      if (type.kind === 'array') return { kind: 'array' }
      return type.kind !== 'primitive' && (isPrimitive(type) || isNullish(type)) ? type : giveUp()
    }),
  )
}

/** `{ [K in Keys]: … }`. With a `source`, each key keeps the modifiers that it has there, as in `Pick`. */
export function mapKeys(keys: Type, source: Type | undefined, mapping: Mapping, giveUp: GiveUp): Type {
  const unbound = alternativesOf(keys).find((key) => key.kind === 'unbound')
  if (unbound) return { kind: 'unbound', name: unbound.name, constraint: giveUp }
  const owner = source && operandOf(source, giveUp)
  return shapeOf(() => {
    const members = new Map<string, Member>()
    const indexes: Index[] = []
    for (const key of alternativesOf(keys)) {
      if (key.kind === 'string' || key.kind === 'number' || key.kind === 'symbol') {
        indexes.push(mapIndex(key.kind === 'symbol' ? 'other' : key.kind, giveUp, mapping, giveUp))
        continue
      }
      if (key.kind !== 'literal' || typeof key.value === 'boolean') return giveUp()
      const name = String(key.value)
      const kind = typeof key.value === 'number' ? 'number' : 'string'
      const structure = owner?.structure()
      const undeclared = structure ? indexFor(structure, key)?.type : giveUp
      const member = structure?.members.get(name) ?? (undeclared && plainMember(name, undeclared, { key: kind }))
      if (!member?.public || member.key !== kind || members.has(name)) return giveUp()
      members.set(name, mapMember(member, mapping, giveUp))
    }
    return structureOf({ members, indexes })
  })
}

export function omit(source: Type, keys: Type, giveUp: GiveUp): Type {
  if (source.kind === 'unbound') return { kind: 'unbound', name: source.name, constraint: giveUp }
  const owner = operandOf(source, giveUp)
  const isOmitted = primitiveTest(keys, giveUp)
  return shapeOf(() => {
    const structure = owner.structure()
    // `keyof` such a type is `string | number`, so `Omit` loses the named members.
    if (structure.indexes.length > 0) giveUp()
    const kept = publicMembers(structure).filter(
      (member) => !isOmitted(member.key === 'symbol' ? { kind: 'symbol' } : keyType(member)),
    )
    return structureFrom(kept.map((member) => mapMember(member, {}, giveUp)))
  })
}

function modifier(written: TSMappedType['optional']): boolean | undefined {
  return written ? written !== '-' : undefined
}

export function typeOfMapped(context: Context, path: Path<TSMappedType>, env: Env): Type {
  const { typeParameter, typeAnnotation, nameType, optional, readonly } = path.node
  const giveUp = () => decline(context, path)
  if (nameType) decline(context, path, 'remaps its keys')
  const keys = childPath(path, typeParameter.constraint as TSType)
  const mappingIn = (scope: Env): Mapping => ({
    optional: modifier(optional),
    readonly: modifier(readonly),
    value: (key) => {
      const inner = new Map<Node, () => Type>(scope).set(typeParameter, key)
      return typeAnnotation ? context.typeOf(childPath(path, typeAnnotation), inner) : { kind: 'any' }
    },
  })

  const operand = keyofOperand(keys)
  if (!operand) {
    return mapKeys(context.typeOf(keys, env), modifierSource(context, path, env, giveUp), mappingIn(env), giveUp)
  }
  const source = context.typeOf(operand, env)
  const parameter = typeParameterAt(context, operand)
  if (parameter) return mapEach(source, (each) => mappingIn(new Map(env).set(parameter.node, () => each)), giveUp)
  return source.kind === 'shape' ? mapShape(source, mappingIn(env), giveUp) : giveUp()
}
