import type { Node } from '@babel/types'
import { ResolveError } from '@builder-macro/resolver'
import type { SourceFile } from '@builder-macro/syntax'
import { BuildError } from './build-error.ts'
import type { Diagnostic } from './diagnostic.ts'
import { messages } from './messages.ts'

/** Thrown inside the core, where only the node is at hand. `toBuildError` adds the file. */
class Refusal extends Error {
  readonly node: Node
  readonly reason: Diagnostic | ResolveError

  constructor(node: Node, reason: Diagnostic | ResolveError) {
    super(reason.message)
    this.node = node
    this.reason = reason
  }
}

export function refuse(node: Node, diagnostic: Diagnostic): never {
  throw new Refusal(node, diagnostic)
}

/** Asks the resolver something about `node`, which is where a failure is shown unless it has a place of its own. */
export function resolving<T>(node: Node, ask: () => T): T {
  try {
    return ask()
  } catch (error) {
    throw error instanceof ResolveError ? new Refusal(node, error) : error
  }
}

/** Anything but a refusal is our own fault, and is reported as one at `workingOn`. */
export function toBuildError(
  error: unknown,
  file: Pick<SourceFile, 'filename' | 'code'>,
  workingOn?: Node,
): BuildError {
  if (error instanceof BuildError) return error
  const placeOf = (node?: Node) => ({ filename: file.filename, code: file.code, offset: node?.start ?? 0 })
  if (error instanceof RangeError && error.message.includes('call stack')) {
    return new BuildError(messages.nestedTooDeep(), placeOf(workingOn))
  }
  if (!(error instanceof Refusal)) return new BuildError(messages.internal(error), placeOf(workingOn), { cause: error })
  const asked = placeOf(error.node)
  const place = (error.reason instanceof ResolveError && error.reason.place) || asked
  const isElsewhere = place.filename !== asked.filename || place.offset !== asked.offset
  return new BuildError(error.reason, place, { askedAt: isElsewhere ? asked : undefined })
}
