// Warns of a call whose new builder is dropped, as if the call had changed the old one.
import type { CallExpression, Node, OptionalCallExpression } from '@babel/types'
import { childPath, type Path, unwrapPath } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import { warnings } from '../diagnostics/warnings.ts'
import { isAccess, keyName } from '../find/expressions.ts'
import { isEvidentArray } from './tracing/arrays.ts'
import type { Outline } from './tracing/outline.ts'
import { createTracer } from './tracing/tracer.ts'

/** `isExempt` is true of a statement that has an error already, or that is meant to be wrong. */
export function warnOfUnusedBuilders(
  outlines: readonly Outline[],
  isExempt: (dropped: Path) => boolean,
  context: FileContext,
): void {
  const builderAt = createTracer(outlines, context)

  function inspect(expression: Path, isAwaited: boolean): void {
    const path = unwrapPath(expression)
    const { node } = path
    if (node.type === 'AwaitExpression') inspect(childPath(path, node.argument), true)
    for (const part of branchesOf(node)) inspect(childPath(path, part), isAwaited)
    if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return
    const callee = unwrapPath(childPath(path, node.callee))
    if (!isAccess(callee.node)) return
    const { object, property, computed } = callee.node
    const name = keyName(property, computed)
    // The `map` of anything but an array may keep what its callback returns.
    if (name === 'forEach' || (name === 'map' && isEvidentArray(childPath(callee, object), context.references))) {
      inspectCallback(path as Path<CallExpression | OptionalCallExpression>)
    }
    if (name === undefined) return
    const outline = builderAt(path)
    // Awaiting may finish it.
    if (!outline?.chainable.has(name) || (isAwaited && outline.isAwaitable) || isExempt(path)) return
    context.warn(property, warnings.unusedBuilder(name))
  }

  function inspectCallback(call: Path<CallExpression | OptionalCallExpression>): void {
    const [callback] = call.node.arguments
    if (callback?.type === 'ArrowFunctionExpression')
      inspect(childPath(childPath(call, callback), callback.body), false)
  }

  for (const expression of context.references.droppedExpressions) inspect(expression, false)
}

/** The parts of an expression whose values are dropped with its own. */
function branchesOf(node: Node): readonly Node[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate]
  if (node.type === 'LogicalExpression') return [node.right]
  return node.type === 'SequenceExpression' ? node.expressions : []
}
