import type { Node, TSType } from '@babel/types'
import { childPath, type Path } from '@builder-macro/syntax'
import { literalKey } from './keys.ts'

export interface WrittenParameter {
  readonly path: Path
  readonly name: string | undefined
  readonly pattern: Path
  readonly optional: boolean
  readonly rest: boolean
  readonly annotation: Path<TSType> | undefined
  readonly initialiser: Path | undefined
}

/** The annotation of a binding, a member or a return type. Flow's are not read. */
export function annotationOf(owner: Path): Path<TSType> | undefined {
  const { typeAnnotation } = owner.node as { typeAnnotation?: Node | null }
  return typeAnnotation?.type === 'TSTypeAnnotation' ? childPath(owner, typeAnnotation.typeAnnotation) : undefined
}

export function parameterNodes(node: Node): readonly Node[] {
  if ('parameters' in node) return node.parameters
  return 'params' in node ? node.params : []
}

/** The parameters of a function, a method or a signature, without `this`. */
export function writtenParameters(owner: Path): WrittenParameter[] {
  return parameterNodes(owner.node)
    .map((node) => readParameter(childPath(owner, node)))
    .filter((parameter) => parameter.name !== 'this')
}

/** What takes each argument: the parameters, with the pattern of `...[a, b]` spread out if it has no hole. */
export function writtenArguments(owner: Path): WrittenParameter[] {
  return writtenParameters(owner).flatMap((parameter) => {
    const { rest, pattern } = parameter
    if (!rest || pattern.node.type !== 'ArrayPattern' || pattern.node.elements.includes(null)) return parameter
    return pattern.node.elements.map((element) => readParameter(childPath(pattern, element as Node)))
  })
}

export function readParameter(path: Path): WrittenParameter {
  const whole = path.node.type === 'TSParameterProperty' ? childPath(path, path.node.parameter) : path
  const { node } = whole
  const rest = node.type === 'RestElement'
  let pattern = whole
  if (node.type === 'AssignmentPattern') pattern = childPath(whole, node.left)
  else if (rest) pattern = childPath(whole, node.argument)
  return {
    path,
    name: pattern.node.type === 'Identifier' ? pattern.node.name : undefined,
    pattern,
    optional: 'optional' in pattern.node && pattern.node.optional === true,
    rest,
    annotation: annotationOf(whole) ?? annotationOf(pattern),
    initialiser: node.type === 'AssignmentPattern' ? childPath(whole, node.right) : undefined,
  }
}

/** The defaults of an object pattern, by key. */
export function patternDefaults(parameter: WrittenParameter | undefined): Map<string, Path> {
  const defaults = new Map<string, Path>()
  if (parameter?.pattern.node.type !== 'ObjectPattern') return defaults
  for (const property of parameter.pattern.node.properties) {
    if (property.type !== 'ObjectProperty' || property.value.type !== 'AssignmentPattern') continue
    const key = literalKey(property.key, property.computed)
    const withDefault = childPath(childPath(parameter.pattern, property), property.value)
    if (key) defaults.set(key.name, childPath(withDefault, property.value.right))
  }
  return defaults
}
