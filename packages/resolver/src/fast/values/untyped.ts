// Code without type annotations: what its patterns, defaults and simplest JSDoc tags show.
import type { Node, ObjectPattern } from '@babel/types'
import { childPath, once, type Path } from '@builder-macro/syntax'
import { Decline, quote } from '../../errors.ts'
import { isJavaScriptFile } from '../../files/paths.ts'
import {
  BOOLEAN,
  type Description,
  functionOf,
  type Member,
  plainMember,
  shapeOf,
  structureOf,
  type Type,
} from '../../model.ts'
import { docText } from '../../source/doc-text.ts'
import type { ParamTag } from '../../source/jsdoc.ts'
import { literalKey } from '../../source/keys.ts'
import { type Context, decline, type Files, positionOf } from '../context.ts'
import { globalInstance } from '../types/globals.ts'

const DOC_TYPES = new Map<string, Type>([
  ['*', { kind: 'any' }],
  ['any', { kind: 'any' }],
  ['bigint', { kind: 'bigint' }],
  ['boolean', BOOLEAN],
  ['object', { kind: 'object' }],
  ['Object', { kind: 'any' }],
  ['number', { kind: 'number' }],
  ['string', { kind: 'string' }],
  ['unknown', { kind: 'unknown' }],
])

export function isJavaScript(files: Files, path: Path): boolean {
  return isJavaScriptFile(files.fileOf(path).filename)
}

/** The type of an expression that has it on its face. */
export function evidentType(node: Node): Type | undefined {
  switch (node.type) {
    case 'BooleanLiteral':
      return BOOLEAN
    case 'StringLiteral':
    case 'TemplateLiteral':
      return { kind: 'string' }
    case 'NumericLiteral':
      return { kind: 'number' }
    case 'BigIntLiteral':
      return { kind: 'bigint' }
    case 'ArrayExpression':
      return { kind: 'array' }
    case 'UnaryExpression':
      if (node.operator === '!') return BOOLEAN
      return node.argument.type === 'NumericLiteral' && node.operator !== 'void' ? { kind: 'number' } : undefined
    default:
      return undefined
  }
}

/** What a name of the same file is first given. Another name is not followed, so this ends. */
function heldBy(context: Context, use: Path, name: string): Path | undefined {
  const [declaration] = context.siblings(use, name, 'value')
  if (declaration?.node.type === 'FunctionDeclaration') return declaration
  if (declaration?.node.type !== 'VariableDeclarator') return undefined
  const { id, init } = declaration.node
  return id.type === 'Identifier' && init && init.type !== 'Identifier' ? childPath(declaration, init) : undefined
}

function shownBy(context: Context, value: Path): Type | undefined {
  const { node } = value
  const giveUp = () => decline(context, value)
  if (node.type === 'ObjectExpression') return shapeOf(() => structureOf({}))
  if (/^(ArrowFunction|Function|Class)(Expression|Declaration)$/.test(node.type)) return functionOf(giveUp)
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    return literalKey(node.callee.property, node.callee.computed)?.name === 'bind' ? functionOf(giveUp) : undefined
  }
  if (node.type === 'Identifier') {
    const held = heldBy(context, value, node.name)
    return held && shownBy(context, held)
  }
  if (node.type === 'NewExpression' && node.callee.type === 'Identifier') {
    const isGlobal = context.siblings(value, node.callee.name, 'value').length === 0
    return isGlobal ? globalInstance(node.callee.name, giveUp) : undefined
  }
  return evidentType(node)
}

export function untyped(context: Context, initialiser: Path | undefined): Type {
  return { kind: 'untyped', shown: initialiser && shownBy(context, initialiser) }
}

/** The members that a pattern takes, optional where they have a default. */
export function typeOfPattern(context: Context, pattern: Path<ObjectPattern>, infer: (value: Path) => Type): Type {
  return shapeOf(() => {
    const members = new Map<string, Member>()
    for (const property of pattern.node.properties) {
      if (property.type === 'RestElement') continue
      const path = childPath(pattern, property)
      const { name, key } = literalKey(property.key, property.computed) ?? decline(context, path, 'has a computed key')
      const { value } = property
      const initialiser =
        value.type === 'AssignmentPattern' ? childPath(childPath(path, value), value.right) : undefined
      const type = once((): Type => (initialiser ? infer(initialiser) : { kind: 'untyped' }))
      const optional = initialiser !== undefined && members.get(name)?.optional !== false
      members.set(name, plainMember(name, type, { key, optional, positions: [positionOf(context, path)] }))
    }
    return structureOf({ members })
  })
}

export function typeOfDoc(context: Context, owner: Path, text: string, offset = owner.node.start ?? 0): Type {
  if (/^[\w.]+(\[\])+$/.test(text)) return { kind: 'array' }
  const known = DOC_TYPES.get(text)
  if (known) return known
  const { filename, code } = context.fileOf(owner)
  throw new Decline(`${quote(text)} is a JSDoc type`, { filename, code, offset })
}

export function describeTag(tag: ParamTag | undefined, written = tag?.type): Description {
  return { doc: docText(tag?.text), written, type: () => written ?? 'unknown' }
}

/** `@param {object} options` takes its members from the `@param options.name` tags that follow it. */
export function typeOfTag(context: Context, owner: Path, tag: ParamTag, all: readonly ParamTag[]): Type {
  const prefix = `${tag.name}.`
  const children = all.filter(({ name }) => name.startsWith(prefix) && !/[.[]/.test(name.slice(prefix.length)))
  if (children.length === 0 || !/^object$/i.test(tag.type ?? '')) {
    return tag.type === undefined ? { kind: 'untyped' } : typeOfDoc(context, owner, tag.type, tag.offset)
  }
  const { filename } = context.fileOf(owner)
  const members = children.map((child) =>
    plainMember(child.name.slice(prefix.length), () => typeOfTag(context, owner, child, all), {
      optional: child.optional,
      positions: [{ filename, offset: child.offset }],
      describe: () => describeTag(child),
    }),
  )
  return shapeOf(() => structureOf({ members: new Map(members.map((member) => [member.name, member])) }))
}
