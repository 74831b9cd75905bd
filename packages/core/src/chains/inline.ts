// Puts one expression in the place of a complete chain.
import { findAncestor, isFunction, type Path, unwrap } from '@builder-macro/syntax'
import { commas, js } from '../code.ts'
import type { FileContext } from '../context.ts'
import type { Replace } from '../edits.ts'
import type { CheckKind } from '../emit/checker.ts'
import { globalsAt, type ObjectEntry } from '../emit/frame.ts'
import type { Variables } from '../emit/variables.ts'
import { findSuspension } from '../find/context-use.ts'
import { ownerOf } from '../find/expressions.ts'
import type { References } from '../find/references.ts'
import type { Definition, Input } from '../model/definition.ts'
import { isFixed } from './arguments.ts'
import { type Chain, wholeOf } from './chain.ts'
import { expressionFrame } from './expression-frame.ts'
import { replay } from './replay.ts'

/** The names by which a chain refers to what stays with its definition. */
export interface Bindings {
  input(input: Input): string
  checker(kind: CheckKind): string
  /** Absent where the definition should not or cannot keep such a function for the chain. */
  readonly trimmer: ((entries: readonly ObjectEntry[]) => string) | undefined
  readonly isCalleeFixed: boolean
}

export function inlineChain(
  chain: Chain,
  definition: Definition,
  bindings: Bindings,
  variables: Variables,
  context: FileContext,
): Replace {
  const { references } = context
  const path = wholeOf(chain)
  const { owner, part } = ownerOf(path)
  const isInBody = isFunction(owner.node) && part === owner.node.body
  // Trimming makes a second object, so it suits only code that runs often and does not expect `undefined`.
  const trims = isInBody && !chain.links.some(({ method }) => method?.kind === 'setter' && method.isMaybe)
  const frame = expressionFrame(
    globalsAt(path, references),
    bindings.input,
    chain.start.label,
    trims ? bindings.trimmer : undefined,
  )
  const result = replay(chain, definition, frame, bindings.checker, references)

  const mayFold = bindings.isCalleeFixed
  // A function of its own gives each run its own variables, wherever it stands, but cannot hold `await` or `yield`.
  if ((isInBody && !isInDefinition(path, owner, context)) || findSuspension(path)) {
    return { kind: 'replace', path, code: frame.close(result, mayFold, (hint) => variables.declare(owner, hint)) }
  }
  const names: string[] = []
  const code = frame.close(result, mayFold, (hint) => names[names.push(context.freshName(hint)) - 1] as string)
  return { kind: 'replace', path, code: names.length > 0 ? js`((${commas(names)}) => (${code}))()` : code }
}

/** There it may be a default, which runs later and perhaps within itself. */
function isInDefinition(chain: Path, owner: Path, { definitionCalls }: FileContext): boolean {
  return findAncestor(chain, ({ node }) => node === owner.node || definitionCalls.has(node))?.node !== owner.node
}

/** A builder looks its target up after the arguments have run, and a plain call before. This says that none can tell. */
export function isCalleeFixed({ target, site }: Definition, references: References): boolean {
  if (target.passes === 'nowhere') return true
  const { kind, input } = target.callee
  const node = unwrap(input.path.node)
  if (kind === 'method') return false
  return !input.lazy || (node.type === 'Identifier' && isFixed(site.path, node.name, references))
}
