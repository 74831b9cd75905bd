// What a function that is written as an argument will be called with.
import type { Function as FunctionNode, Node } from '@babel/types'
import { childPath, isFunction, type Path, positionAmong, unwrap, unwrapPath } from '@builder-macro/syntax'
import { isAccess, keyName, outermost } from '../../find/expressions.ts'
import type { References } from '../../find/references.ts'
import { functionBehind, parametersOf } from '../../model/functions.ts'
import { partsOfDeclaration } from './holders.ts'

/** For `items.reduce((total, item) => …, initial)`: all that `total` and the result may be. */
export function reductionAt(call: Path): { readonly total: Node | undefined; readonly sources: Path[] } | undefined {
  const { node } = call
  if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return undefined
  const callee = unwrap(node.callee)
  const [callback, initial] = node.arguments
  if (!isAccess(callee) || keyName(callee.property, callee.computed) !== 'reduce' || !callback || !initial)
    return undefined
  const fn = unwrapPath(childPath(call, callback))
  if (!isFunction(fn.node) || fn.node.async || fn.node.generator) return undefined
  return { total: parametersOf(fn.node)[0], sources: [childPath(call, initial), childPath(fn, fn.node.body)] }
}

/** The parameter in the callback's type, where it is passed to a function of this file that spells that type out. */
export function declarationByCallee(parameter: Path, references: References): Path | undefined {
  const fn = parameter.parent as Path<FunctionNode>
  const { node: argument, parent: call } = outermost(fn)
  if (call?.node.type !== 'CallExpression') return undefined
  const index = positionAmong(call.node.arguments, argument)
  const callee = functionBehind(childPath(call, call.node.callee), references)
  if (index === undefined || !callee) return undefined
  const taker = parametersOf(callee.node)[index]
  const annotation = taker && partsOfDeclaration(childPath(callee, taker)).annotation
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
  if (type?.type !== 'TSFunctionType') return undefined
  const declared = type.parameters[parametersOf(fn.node).indexOf(parameter.node)]
  return declared && childPath(childPath(callee, type), declared)
}
