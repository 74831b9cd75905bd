// Which type a mapped type takes its members' `?` and `readonly` from.
import type { Node, TSMappedType, TSType, TSTypeParameter } from '@babel/types'
import { ancestorsOf, childPath, findWithin, type Path } from '@builder-macro/syntax'
import type { Type } from '../../model.ts'
import { type Context, type Env, type GiveUp, NO_ENV } from '../context.ts'

export function typeParameterAt(context: Context, path: Path) {
  if (path.node.type !== 'TSTypeReference') return undefined
  const [declaration] = context.resolve(childPath(path, path.node.typeName), 'type')
  return declaration?.node.type === 'TSTypeParameter'
    ? childPath(declaration.parent as Path, declaration.node)
    : undefined
}

export function keyofOperand(path: Path): Path<TSType> | undefined {
  const { node } = path
  return node.type === 'TSTypeOperator' && node.operator === 'keyof' ? childPath(path, node.typeAnnotation) : undefined
}

function mentionsTypeParameter(context: Context, root: Path): boolean {
  return findWithin(root, (path) => typeParameterAt(context, path) !== undefined) !== undefined
}

function isExclusion(context: Context, path: Path): boolean {
  const name = path.node.type === 'TSTypeReference' ? path.node.typeName : undefined
  if (name?.type !== 'Identifier' || !['Exclude', 'Extract'].includes(name.name)) return false
  return context.resolve(childPath(path, name), 'type').length === 0
}

/** `tsc` gives a mapped type all the arguments of the alias that it is, and otherwise only those that it mentions. */
function receivesArgument(context: Context, mapped: Path, parameter: Node, giveUp: GiveUp): boolean {
  if (findWithin(mapped, (path) => typeParameterAt(context, path)?.node === parameter)) return true
  const outer = [...ancestorsOf(mapped)].filter(({ node }) => node.type !== 'TSParenthesizedType')
  const alias = outer.find(({ node }) => node.type === 'TSTypeAliasDeclaration')
  const list = alias?.node.type === 'TSTypeAliasDeclaration' ? alias.node.typeParameters : undefined
  // Other owners, `typeof` and methods each have a rule of their own for what counts as a mention.
  if (!list?.params.some((each) => each === parameter)) return giveUp()
  if (alias === outer[0]) return true
  const unsure = findWithin(mapped, ({ node }) => node.type === 'TSTypeQuery' || node.type === 'TSMethodSignature')
  return unsure ? giveUp() : false
}

/** The `T` whose modifiers `[P in K]` keeps. `tsc` looks for a `keyof T` that is still generic where `K` is declared. */
export function modifierSource(
  context: Context,
  mapped: Path<TSMappedType>,
  env: Env,
  giveUp: GiveUp,
): Type | undefined {
  const keys = childPath(mapped, mapped.node.typeParameter.constraint as TSType)
  const parameter = typeParameterAt(context, keys)
  const bound = parameter ? constraintOf(parameter) : keys
  if (!bound || !mentionsTypeParameter(context, bound) || isExclusion(context, bound)) return undefined
  const operand = keyofOperand(bound) ?? giveUp()
  const source = typeParameterAt(context, operand) ?? giveUp()
  if (receivesArgument(context, mapped, source.node, giveUp)) return context.typeOf(operand, env)
  // `T` is left as it is declared, so its constraint speaks for it.
  const constraint = constraintOf(source)
  if (!constraint) return undefined
  return mentionsTypeParameter(context, constraint) ? giveUp() : context.typeOf(constraint, NO_ENV)
}

function constraintOf(parameter: Path<TSTypeParameter>): Path<TSType> | undefined {
  return parameter.node.constraint ? childPath(parameter, parameter.node.constraint) : undefined
}
