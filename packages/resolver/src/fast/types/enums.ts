import type { Node, TSEnumDeclaration, TSQualifiedName } from '@babel/types'
import { childPath, findAncestor, once, type Path } from '@builder-macro/syntax'
import { isDeclarationFile } from '../../files/paths.ts'
import { remember } from '../../memo.ts'
import { type Type, unionOf } from '../../model.ts'
import { literalValue } from '../../source/keys.ts'
import { type Context, decline } from '../context.ts'
import { nameOf } from '../names/export-table.ts'

export function isEnum(path: Path): path is Path<TSEnumDeclaration> {
  return path.node.type === 'TSEnumDeclaration'
}

/** In an ambient enum that is not `const`, a member with no initialiser has no known value. */
function countsUp(context: Context, owner: Path<TSEnumDeclaration>): boolean {
  const isDeclared = ({ node }: Path) => 'declare' in node && node.declare === true
  if (owner.node.const) return true
  return !isDeclared(owner) && !findAncestor(owner, isDeclared) && !isDeclarationFile(context.fileOf(owner).filename)
}

function valueAt(context: Context, owner: Path<TSEnumDeclaration>, index: number): string | number | undefined {
  const { members } = owner.node
  const from = members.findLastIndex(({ initializer }, at) => at <= index && initializer)
  if (from < index && !countsUp(context, owner)) return undefined
  const initialiser = members[from]?.initializer
  if (!initialiser) return index
  const value = literalValue(initialiser)
  if (typeof value === 'number') return value + index - from
  if (typeof value === 'string' && from === index) return value
  return decline(context, childPath(owner, initialiser), 'is a computed value')
}

function memberType(context: Context, owner: Path<TSEnumDeclaration>, index: number): Type {
  const constant = once(() => {
    context.assertNotAugmented(owner, owner.node.id.name)
    return valueAt(context, owner, index)
  })
  return remember(context.declared, owner.node.members[index] as Node, (): Type => ({ kind: 'primitive', constant }))
}

/** As for `tsc`, an enum is the union of its members. */
export function enumType(context: Context, declarations: readonly Path[]): Type {
  const members = declarations
    .filter(isEnum)
    .flatMap((owner) => owner.node.members.map((_, index) => memberType(context, owner, index)))
  return members.length > 0 ? unionOf(members) : { kind: 'primitive' }
}

/** `Level.Low` as a type. */
export function enumMemberType(context: Context, name: Path<TSQualifiedName>): Type | undefined {
  const { left, right } = name.node
  for (const owner of context.resolve(childPath(name, left), 'type').filter(isEnum)) {
    const index = owner.node.members.findIndex(({ id }) => nameOf(id) === right.name)
    if (index >= 0) return memberType(context, owner, index)
  }
  return undefined
}
