import type { Function as FunctionNode, Node, ObjectPattern } from '@babel/types'
import { ancestorsOf, once, type Path } from '@builder-macro/syntax'
import type { Callable, TupleElement, Type } from '../../model.ts'
import { docOf, hasTag, type ParamTag, paramTags, typeTag } from '../../source/jsdoc.ts'
import { literalKey } from '../../source/keys.ts'
import { annotationOf, type WrittenParameter, writtenParameters } from '../../source/parameters.ts'
import { type Context, decline, type Env } from '../context.ts'
import { describeParameter } from '../types/describe.ts'
import { mayBeVoid } from '../types/void.ts'
import { assertPlainDefault, assertPlainFunction, isInferred } from './inferred.ts'
import { describeTag, isJavaScript, typeOfDoc, typeOfPattern, typeOfTag, untyped } from './untyped.ts'

export function hasBody(path: Path): path is Path<FunctionNode> {
  return 'params' in path.node && 'body' in path.node && Boolean(path.node.body)
}

/** One signature: of a function, a method, a constructor or a function type. */
export function callableOf(context: Context, declaration: Path, env: Env): Callable {
  const { node } = declaration
  const constructs = node.type === 'TSConstructorType' || node.type === 'TSConstructSignatureDeclaration'
  const instance = constructs ? annotationOf(declaration) : undefined
  return {
    parameters: once(() => parametersOf(context, declaration, env)),
    implementation: () => (hasBody(declaration) ? declaration : undefined),
    abstract: node.type === 'TSConstructorType' && node.abstract === true,
    predicate: predicateOf(declaration),
    ...(instance && { instance: () => context.typeOf(instance, env) }),
  }
}

function predicateOf(declaration: Path): Callable['predicate'] {
  const { returnType } = declaration.node as { returnType?: Node | null }
  const written = returnType?.type === 'TSTypeAnnotation' ? returnType.typeAnnotation : annotationOf(declaration)?.node
  if (written?.type === 'TSTypePredicate') return written.asserts ? 'assertion' : 'guard'
  // `tsc` infers a guard from the body, but only for a parameter.
  return !written && hasBody(declaration) && declaration.node.params.length > 0 ? 'guard' : undefined
}

/** Callers see only the overloads, where there are any, but the implementation holds the defaults. */
export function overloadsOf(context: Context, declarations: readonly Path[], env: Env): Callable[] {
  const implementation = declarations.findLast(hasBody)
  const overloads = declarations.filter((declaration) => !hasBody(declaration))
  if (implementation && overloads.length === 0) return [callableOf(context, implementation, env)]
  return overloads.map((overload) => ({ ...callableOf(context, overload, env), implementation: () => implementation }))
}

function parametersOf(context: Context, owner: Path, env: Env): TupleElement[] {
  if (isInferred(context, owner)) assertPlainFunction(context, owner)
  if (isJavaScript(context, owner))
    return javaScriptParameters(context, owner, env) ?? decline(context, owner, 'is typed by JSDoc')
  const parameters = writtenParameters(owner)
  const elements = parameters.map((each) => ({
    ...elementOf(each, () => typeOfParameter(context, each, owner, env)),
    mayBeVoid: () => !each.annotation || mayBeVoid(context, each.annotation),
    describe: () => describeParameter(context, each, owner, env),
  }))
  return withTrailingDefaults(elements, parameters)
}

/** A default makes its parameter optional, unless a required one follows. */
function withTrailingDefaults<S extends TupleElement>(
  elements: readonly S[],
  parameters: readonly WrittenParameter[],
): S[] {
  const lastRequired = elements.findLastIndex(
    ({ optional, rest }, at) => !optional && !rest && !parameters[at]?.initialiser,
  )
  return elements.map((element, at) => (at > lastRequired && !element.rest ? { ...element, optional: true } : element))
}

function elementOf({ name, optional, rest }: WrittenParameter, type: () => Type): TupleElement {
  return { name, optional, rest, type: once(type) }
}

function isObjectPattern(path: Path): path is Path<ObjectPattern> {
  return path.node.type === 'ObjectPattern'
}

/** `satisfies` gives types to the parameters of the functions under it. */
function isContextual(owner: Path): boolean {
  for (const { node } of ancestorsOf(owner)) {
    if (node.type === 'TSSatisfiesExpression') return true
    if (node.type !== 'ObjectProperty' && node.type !== 'ObjectExpression') return false
  }
  return false
}

export function typeOfParameter(context: Context, parameter: WrittenParameter, owner: Path, env: Env): Type {
  const { annotation, initialiser, pattern } = parameter
  if (annotation) return context.typeOf(annotation, env)
  if (isContextual(owner)) return decline(context, pattern, 'takes its type from `satisfies`')
  if (parameter.rest) return { kind: 'array' }
  const isEmpty = initialiser?.node.type === 'ObjectExpression' && initialiser.node.properties.length === 0
  if (!isObjectPattern(pattern)) return initialiser ? context.typeOfValue(initialiser, env) : { kind: 'untyped' }
  if (initialiser && !isEmpty) return decline(context, initialiser, 'gives the parameter its type')
  return typeOfPattern(context, pattern, (value) => context.typeOfValue(value, env))
}

export interface JavaScriptParameter extends TupleElement {
  /** JSDoc gives it a type. Otherwise the code is all there is to go by. */
  readonly documented: boolean
}

/** The parameters of a JavaScript function, unless JSDoc gives it a whole signature. */
export function javaScriptParameters(context: Context, owner: Path, env: Env): JavaScriptParameter[] | undefined {
  const file = context.fileOf(owner)
  const doc = docOf(owner, file)
  if (hasTag(doc, 'type', 'overload', 'satisfies') || mayHaveOverloadTags(context, owner)) return undefined
  const tags = hasTag(doc, 'callback') ? [] : paramTags(doc)
  const topTags = tags.filter((tag) => !tag.name.includes('.'))
  const inferred = isInferred(context, owner)
  const parameters = writtenParameters(owner)
  const elements = parameters.map((parameter, index) => {
    const { name, annotation, pattern, initialiser, path } = parameter
    const tag = name ? topTags.find((each) => each.name === name) : tagOfPattern(pattern, topTags[index])
    const typedTag = tag?.type && !(isObjectPattern(pattern) && isBareObject(tag, tags)) ? tag : undefined
    const inline = path.node.start === owner.node.start ? undefined : typeTag(docOf(path, file))
    const element = elementOf(parameter, () => {
      if (annotation) return context.typeOf(annotation, env)
      if (inline !== undefined) return typeOfDoc(context, path, inline)
      if (parameter.rest && !tag?.type?.startsWith('[')) return { kind: 'array' }
      if (typedTag) return typeOfTag(context, owner, typedTag, tags)
      if (inferred) assertPlainDefault(context, parameter)
      if (!isObjectPattern(pattern)) return untyped(context, initialiser)
      return typeOfPattern(context, pattern, (value) => untyped(context, value))
    })
    const documented = typedTag !== undefined || inline !== undefined
    const mayBeVoid = () => /\bvoid\b/.test(inline ?? tag?.type ?? '') || (inferred && documented)
    const describe = () => describeTag(tag, inline)
    return { ...element, optional: element.optional || tag?.optional === true, documented, mayBeVoid, describe }
  })
  if (!inferred || elements.some(({ documented }) => documented)) return withTrailingDefaults(elements, parameters)
  // `tsc` lets a call leave out any argument of a function that has no types at all.
  return elements.map((element) => ({ ...element, optional: !element.rest }))
}

/** People often document the keys of a pattern as if they were parameters. Such a tag is not the whole argument's. */
function tagOfPattern(pattern: Path, tag: ParamTag | undefined): ParamTag | undefined {
  const properties = isObjectPattern(pattern) ? pattern.node.properties : []
  const namesKey = properties.some((each) => 'key' in each && literalKey(each.key, each.computed)?.name === tag?.name)
  return namesKey && /^(string|number|boolean|.*\[\])$/i.test(tag?.type ?? '') ? undefined : tag
}

/** `@param {object} options` with no tags for its members says no more than the code does. */
function isBareObject(tag: ParamTag, all: readonly ParamTag[]): boolean {
  return /^(object|any|\*)$/i.test(tag.type ?? '') && !all.some(({ name }) => name.startsWith(`${tag.name}.`))
}

/** Each `@overload` has a comment of its own, before the one that is nearest. */
function mayHaveOverloadTags(context: Context, owner: Path): boolean {
  const file = context.fileOf(owner)
  const start = docOf(owner, file)?.start
  if (start === undefined) return false
  const before = file.code.slice(Math.max(0, start - 2000), start).trimEnd()
  return before.endsWith('*/') && before.slice(before.lastIndexOf('/*')).includes('@overload')
}
