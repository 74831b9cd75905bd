// The signatures of the user's own functions: converters, custom methods and targets.
import type { Expression, Node, TSTypeParameterDeclaration } from '@babel/types'
import { type Parameter, ResolveError } from '@builder-macro/resolver'
import { type Path, unwrap } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import type { Definition } from '../model/definition.ts'
import { functionBehind, parametersOf } from '../model/functions.ts'
import type { ParameterReference, SignatureReference } from './contract.ts'
import { outdented, textOf } from './written.ts'

const UNKNOWN: ParameterReference = { name: 'args', type: 'unknown[]', optional: false, rest: true }

/** `skipped` parameters come first, and are not the caller's. The resolver is asked only for what is not written. */
export function signatureOf(callable: Path, skipped: number, context: FileContext): SignatureReference {
  const fn = functionBehind(callable, context.references)?.node
  const written = fn && parametersOf(fn).map((node) => writtenParameter(node, context))
  const shown = written?.filter(({ rest }, index) => rest || index >= skipped)
  // A cast, an annotation or an overload may give a function that is not written in place another signature.
  const isWhole =
    fn === callable.node && shown?.every(({ type, rest }, index) => type !== 'unknown' && !(rest && index < skipped))
  const parameters = (isWhole ? shown : resolvedParameters(callable, skipped, context)) ?? shown ?? [UNKNOWN]
  return {
    typeParameters: typeParametersOf(fn, context),
    // A default does not let a caller leave out an argument that a required one follows.
    parameters: parameters.map((parameter, index) => ({
      ...parameter,
      optional: parameter.optional && parameters.slice(index).every(({ optional, rest }) => optional || rest),
    })),
  }
}

function writtenParameter(node: Node, { file }: FileContext): ParameterReference {
  let pattern = node
  if (node.type === 'AssignmentPattern') pattern = node.left
  else if (node.type === 'RestElement') pattern = node.argument
  const annotation = annotationOf(node) ?? annotationOf(pattern)
  return {
    name: pattern.type === 'Identifier' ? pattern.name : 'value',
    type: annotation ? textOf(annotation, file) : 'unknown',
    optional: node.type === 'AssignmentPattern' || ('optional' in node && node.optional === true),
    rest: node.type === 'RestElement',
  }
}

function annotationOf(node: Node): Node | undefined {
  const { typeAnnotation } = node as { typeAnnotation?: Node | null }
  return typeAnnotation?.type === 'TSTypeAnnotation' ? typeAnnotation.typeAnnotation : undefined
}

function resolvedParameters(
  callable: Path,
  skipped: number,
  { resolver }: FileContext,
): ParameterReference[] | undefined {
  const described = ({ name = 'value', optional, rest, describe }: Parameter): ParameterReference => {
    return { name, type: outdented(describe().type), optional: optional && !rest, rest }
  }
  try {
    const { parameters } = resolver.signatureOf(callable as Path<Expression>)
    return parameters.filter(({ rest }, index) => rest || index >= skipped).map(described)
  } catch (error) {
    if (error instanceof ResolveError) return undefined
    throw error
  }
}

function typeParameterListOf(declaration: Node | undefined): TSTypeParameterDeclaration | undefined {
  const list = declaration && 'typeParameters' in declaration ? declaration.typeParameters : undefined
  return list?.type === 'TSTypeParameterDeclaration' ? list : undefined
}

function typeParametersOf(declaration: Node | undefined, { file }: FileContext): string | undefined {
  const list = typeParameterListOf(declaration)
  return list && textOf(list, file)
}

/** Stands for the object of all members, where that has no short name. */
export const MEMBERS = 'Members'

export interface TargetTypes {
  readonly typeParameters: string | undefined
  readonly members: string
  readonly result: string
}

export function targetTypesOf({ site: { subject }, target }: Definition, context: FileContext): TargetTypes {
  const text = textOf(unwrap(subject.path.node), context.file)
  if (target.passes === 'nowhere') {
    const members = text.includes('\n') ? MEMBERS : text
    return { typeParameters: undefined, members, result: members }
  }
  const name = /^[\p{ID_Continue}$.]+$/u.test(text) ? text : undefined
  if (target.callee.kind === 'class') {
    const [declaration] = declarationsOf(subject.path, context)
    const names = typeParameterListOf(declaration)?.params.map((parameter) => parameter.name)
    const instance = name && names ? `${name}<${names.join(', ')}>` : name
    return { typeParameters: typeParametersOf(declaration, context), members: MEMBERS, result: instance ?? 'Result' }
  }
  const overload = declarationsOf(subject.path, context).findLast((node) => node.type === 'TSDeclareFunction')
  const fn = overload ?? functionBehind(subject.path, context.references)?.node
  const declared = fn?.returnType?.type === 'TSTypeAnnotation' ? fn.returnType.typeAnnotation : undefined
  const result = declared ? textOf(declared, context.file) : name && `ReturnType<typeof ${name}>`
  return { typeParameters: typeParametersOf(fn, context), members: MEMBERS, result: result ?? 'Result' }
}

function declarationsOf(path: Path, { references }: FileContext): Node[] {
  const node = unwrap(path.node)
  if (node.type !== 'Identifier') return [node]
  return references.bindingOf(path, node.name)?.declarations.map((declaration) => declaration.node) ?? []
}
