import type { Node, TSType, TSTypeElement } from '@babel/types'
import { childPath, once, type Path, unwrap } from '@builder-macro/syntax'
import {
  alternativesOf,
  type Callable,
  functionOf,
  type Index,
  type Member,
  plainMember,
  type Structure,
  symbolName,
  type Type,
} from '../../model.ts'
import { type Key, literalKey } from '../../source/keys.ts'
import { annotationOf, writtenParameters } from '../../source/parameters.ts'
import { type Context, decline, type Env, positionOf } from '../context.ts'
import { callableOf, overloadsOf } from '../values/functions.ts'
import { describeMember } from './describe.ts'
import { mayBeLiteral } from './may-be-literal.ts'

export type Keyed = Path<Node & { key: Node; computed?: boolean | null }>

export function keyOf(context: Context, member: Keyed): Key {
  const { key, computed } = member.node
  const literal = literalKey(key, computed)
  if (literal) return literal
  const path = childPath(member, key)
  if (key.type === 'MemberExpression' && key.object.type === 'Identifier' && key.object.name === 'Symbol') {
    const isGlobal = context.resolve(childPath(path, key.object), 'value').length === 0
    const name = literalKey(key.property, key.computed)?.name
    if (isGlobal && name) return { name: symbolName(`Symbol.${name}`), key: 'symbol' }
  }
  return constantKey(context, path) ?? decline(context, path, 'is a computed key')
}

function constantKey(context: Context, name: Path): Key | undefined {
  const [declaration] = context.resolve(name, 'value')
  if (declaration?.node.type !== 'VariableDeclarator' || declaration.node.id.type !== 'Identifier') return undefined
  const statement = declaration.parent?.node
  if (statement?.type !== 'VariableDeclaration' || statement.kind !== 'const') return undefined
  const { id, init } = declaration.node
  const annotation = annotationOf(childPath(declaration, id))?.node
  const isSymbol = annotation
    ? annotation.type === 'TSTypeOperator' && annotation.operator === 'unique'
    : init?.type === 'CallExpression' && init.callee.type === 'Identifier' && init.callee.name === 'Symbol'
  if (isSymbol) return { name: symbolName(id.name), key: 'symbol' }
  return annotation || !init || unwrap(init) !== init ? undefined : literalKey(init, true)
}

/** Declarations by their key, in the order that each key first appears. */
export function groupByKey<P extends Keyed>(context: Context, declarations: readonly P[]): [Key, [P, ...P[]]][] {
  const groups = new Map<string, [Key, [P, ...P[]]]>()
  for (const declaration of declarations) {
    const key = keyOf(context, declaration)
    const group = groups.get(key.name)
    if (group) group[1].push(declaration)
    else groups.set(key.name, [key, [declaration]])
  }
  return [...groups.values()]
}

function kindOf({ node }: Path): unknown {
  return 'kind' in node ? node.kind : undefined
}

export function isAccessor(declaration: Path): boolean {
  return kindOf(declaration) === 'get' || kindOf(declaration) === 'set'
}

function isOptional({ node }: Path): boolean {
  return 'optional' in node && node.optional === true
}

export function isReadonly(declarations: readonly Path[]): boolean {
  return declarations.every((path) => kindOf(path) === 'get' || ('readonly' in path.node && path.node.readonly))
}

/** The annotated type of a getter and setter. */
function accessorType(declarations: readonly Path[]) {
  const getter = declarations.find((path) => kindOf(path) === 'get')
  const setter = declarations.find((path) => kindOf(path) === 'set')
  const returned = getter && 'returnType' in getter.node ? getter.node.returnType : undefined
  if (getter && returned?.type === 'TSTypeAnnotation') return childPath(getter, returned.typeAnnotation)
  return (getter && annotationOf(getter)) ?? (setter && writtenParameters(setter)[0]?.annotation)
}

export function formOf(declarations: readonly [Path, ...Path[]]): Member['form'] {
  const [first] = declarations
  if (isAccessor(first)) return declarations.some((path) => kindOf(path) === 'set') ? 'data' : 'getter'
  return /Method(Signature)?$/.test(first.node.type) ? 'method' : 'data'
}

/** The type that is written for a member that is no method. */
export function writtenTypeOf(declarations: readonly [Path, ...Path[]]): Path<TSType> | undefined {
  if (formOf(declarations) === 'method') return undefined
  return isAccessor(declarations[0]) ? accessorType(declarations) : annotationOf(declarations[0])
}

/** What a member's declarations tell without its type being opened. */
export function surfaceOf(
  context: Context,
  declarations: readonly [Path, ...Path[]],
  env: Env,
): Pick<Member, 'form' | 'mayBeLiteral' | 'describe'> {
  const form = formOf(declarations)
  return {
    form,
    mayBeLiteral() {
      const written = writtenTypeOf(declarations)
      return written ? mayBeLiteral(context, written) : form !== 'method'
    },
    describe: () => describeMember(context, declarations, writtenTypeOf(declarations), env),
  }
}

function typeOfSignatures(context: Context, declarations: readonly [Path, ...Path[]], env: Env): Type {
  if (formOf(declarations) === 'method') return functionOf(() => ({ calls: overloadsOf(context, declarations, env) }))
  const annotation = writtenTypeOf(declarations)
  return annotation ? context.typeOf(annotation, env) : { kind: 'any' }
}

export function indexesOf(context: Context, signature: Path, env: Env): Index[] {
  const key = writtenParameters(signature)[0]?.annotation
  const value = annotationOf(signature)
  if (!key || !value) return decline(context, signature)
  const type = once(() => context.typeOf(value, env))
  if (key.node.type === 'TSTemplateLiteralType' || key.node.type === 'TSLiteralType') return [{ key: 'other', type }]
  return alternativesOf(context.typeOf(key, env)).map(({ kind }) => ({
    key: kind === 'string' || kind === 'number' ? kind : 'other',
    type,
  }))
}

/** The body of a type literal, or the bodies of an interface. */
export function structureOfElements(context: Context, elements: readonly Path<TSTypeElement>[], env: Env): Structure {
  const keyed: Keyed[] = []
  const indexes: Index[] = []
  const calls: Callable[] = []
  const constructs: Callable[] = []
  for (const element of elements) {
    const { type } = element.node
    if (type === 'TSIndexSignature') indexes.push(...indexesOf(context, element, env))
    else if (type === 'TSCallSignatureDeclaration') calls.push(callableOf(context, element, env))
    else if (type === 'TSConstructSignatureDeclaration') constructs.push(callableOf(context, element, env))
    else keyed.push(element as Keyed)
  }
  const members = new Map<string, Member>()
  const positionAt = (path: Path) => positionOf(context, path)
  for (const [{ name, key }, declarations] of groupByKey(context, keyed)) {
    const type = once(() => typeOfSignatures(context, declarations, env))
    const optional = declarations.some(isOptional)
    const positions = declarations.map(positionAt)
    const { form, mayBeLiteral, describe } = surfaceOf(context, declarations, env)
    const readonly = isReadonly(declarations)
    members.set(name, plainMember(name, type, { key, form, optional, readonly, positions, mayBeLiteral, describe }))
  }
  return { members, parents: [], indexes, calls, constructs }
}

/** A type's own members hide those it inherits, and an earlier base's hide a later one's. */
export function inherit(own: Structure, bases: readonly Structure[]): Structure {
  if (bases.length === 0) return own
  const members = new Map(own.members)
  const indexes = [...own.indexes]
  for (const base of bases) {
    for (const [name, member] of base.members) if (!members.has(name)) members.set(name, member)
    indexes.push(...base.indexes.filter((index) => !indexes.some((known) => known.key === index.key)))
  }
  const all = [own, ...bases]
  return {
    members,
    parents: bases,
    indexes,
    calls: [...new Set(all.flatMap((each) => each.calls))],
    constructs: [...new Set(all.flatMap((each) => each.constructs))],
  }
}
