import { type Path, unwrap, unwrapPath } from '@builder-macro/syntax'
import { js } from '../code.ts'
import { messages } from '../diagnostics/messages.ts'
import { refuse } from '../diagnostics/refusal.ts'
import { findOwnThis, findSuspension } from '../find/context-use.ts'
import { literalText } from '../find/literals.ts'
import type { References } from '../find/references.ts'
import { propertyAccess } from '../spelling.ts'
import type { Input } from './definition.ts'
import type { Entry } from './statics.ts'

/**
 * An expression that is evaluated once. A name that cannot change is read only when it is needed,
 * so that it may be declared further down, or be the class that the definition stands in.
 */
export function valueInput(hint: string, path: Path, references: References): Input {
  const node = unwrap(path.node)
  const lazy = node.type === 'ThisExpression' || (node.type === 'Identifier' && references.isStable(path, node.name))
  return { hint, path, code: { hole: path }, lazy, verbatim: true }
}

/** An expression or spread that is evaluated anew each time that it is needed. */
export function deferredInput(hint: string, path: Path): Input {
  const suspension = findSuspension(path)
  if (suspension) {
    refuse(suspension, messages.suspendingDefault(suspension.type === 'AwaitExpression' ? 'await' : 'yield'))
  }
  const verbatim = path.node.type !== 'SpreadElement'
  return { hint, path, code: verbatim ? { hole: path } : js`{ ${{ hole: path }} }`, lazy: true, verbatim }
}

export function defaultInput(hint: string, entry: Entry): Input {
  const { node } = entry.value
  if (node.type === 'ObjectMethod' && node.kind === 'get') refuseOwnThis(entry.value)
  return indirectInput(hint, entry) ?? { ...deferredInput(hint, entry.value), literal: literalText(node) }
}

export function callbackInput(hint: string, entry: Entry, references: References): Input {
  refuseOwnThis(unwrapPath(entry.value))
  return indirectInput(hint, entry) ?? valueInput(hint, entry.value, references)
}

/** `tsc` takes a method's `this` to be the object that it is written in, which the expansion takes apart. */
function refuseOwnThis(fn: Path): void {
  const isMethodLike = fn.node.type === 'ObjectMethod' || fn.node.type === 'FunctionExpression'
  const receiver = isMethodLike ? findOwnThis(fn) : undefined
  if (receiver) refuse(receiver, messages.callbackUsesThis())
}

/** An entry that is no expression of its own: a method, a getter, or a property of a `const` elsewhere. */
function indirectInput(hint: string, { name, value, through }: Entry): Input | undefined {
  if (through?.node.type === 'Identifier') {
    const code = through.node.name + propertyAccess(name)
    return { hint, path: through, code, lazy: true, verbatim: false, entry: value }
  }
  if (value.node.type !== 'ObjectMethod') return undefined
  return { hint, path: value, code: js`({ ${{ hole: value }} })${propertyAccess(name)}`, lazy: true, verbatim: false }
}

/** Evaluating it at the definition has no effect, and gives something as good as any earlier evaluation did. */
export function isPure(input: Input): boolean {
  const { type } = unwrap(input.path.node)
  return input.lazy || type === 'ArrowFunctionExpression' || type === 'FunctionExpression'
}
