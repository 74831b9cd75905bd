// Warns of a call whose new builder is dropped, as if the call had changed the old one.
import type { Function as FunctionNode, Node } from '@babel/types'
import { childPath, isFunction, type Path, unwrap, unwrapPath } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { warnings } from '../diagnostics/warnings.ts'
import { isAccess, keyName } from '../find/expressions.ts'
import { functionBehind, returnedFrom } from '../model/functions.ts'
import { isEvidentArray } from './tracing/arrays.ts'
import { reductionAt } from './tracing/callbacks.ts'
import type { Outline } from './tracing/outline.ts'
import { createTracer } from './tracing/tracer.ts'

/** `isExempt` is true of a statement that has an error already, or that is meant to be wrong. */
export function warnOfUnusedBuilders(
  outlines: readonly Outline[],
  isExempt: (dropped: Path) => boolean,
  context: FileContext,
): void {
  const { references } = context
  const builderAt = createTracer(outlines, context)

  /** `caller` names the function whose result the expression is, and is where to warn. */
  function inspect(expression: Path, isAwaited: boolean, caller?: Path): void {
    const path = unwrapPath(expression)
    const { node } = path
    if (caller && node.type === 'SequenceExpression') return
    if (node.type === 'AwaitExpression') inspect(childPath(path, node.argument), true, caller)
    for (const part of branchesOf(node)) inspect(childPath(path, part), isAwaited, caller)
    if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return
    const callee = unwrapPath(childPath(path, node.callee))
    if (!isAccess(callee.node)) {
      if (!caller) inspectHelper(callee, isAwaited)
      return
    }
    const { object, property, computed } = callee.node
    const name = keyName(property, computed)
    const [callback] = node.arguments
    // The `map` of anything but an array may keep what its callback returns.
    const dropsResults =
      name === 'forEach' ||
      (reductionAt(path) && callback && onlyReturns(unwrap(callback))) ||
      (name === 'map' && isEvidentArray(childPath(callee, object), references))
    if (dropsResults && callback && !caller) inspectCallback(unwrapPath(childPath(path, callback)))
    if (name === undefined) return
    const outline = builderAt(path)
    // Awaiting may finish it.
    if (!outline?.chainable.has(name) || (isAwaited && outline.isAwaitable) || isExempt(caller ?? path)) return
    context.warn(caller?.node ?? property, warnings.unusedBuilder(name))
  }

  function inspectCallback(callback: Path): void {
    if (!isFunction(callback.node)) inspectHelper(callback, false)
    else for (const result of resultsOf(callback as Path<FunctionNode>)) inspect(result, callback.node.async === true)
  }

  /** A function that does nothing but return a builder. Any other may be called for what else it does. */
  function inspectHelper(name: Path, isAwaited: boolean): void {
    const fn = functionBehind(name, references)
    if (fn && onlyReturns(fn.node))
      for (const result of resultsOf(fn)) inspect(result, isAwaited || fn.node.async === true, name)
  }

  for (const expression of references.droppedExpressions) inspect(expression, false)
}

function onlyReturns(fn: Node): boolean {
  return isFunction(fn) && (fn.body.type !== 'BlockStatement' || fn.body.body[0]?.type === 'ReturnStatement')
}

function resultsOf(fn: Path<FunctionNode>): Path[] {
  const body = childPath(fn, fn.node.body)
  return body.node.type === 'BlockStatement' ? returnedFrom(body) : [body]
}

/** The parts of an expression whose values are dropped with its own. */
function branchesOf(node: Node): readonly Node[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate]
  if (node.type === 'LogicalExpression') return [node.right]
  return node.type === 'SequenceExpression' ? node.expressions : []
}
