// Vue and Svelte compile a component's scripts further, so its scopes are not quite those of its tree.
import type { Node } from '@babel/types'
import { remember } from '@builder-macro/resolver'
import { findAncestor, findWithin, type Path, type SourceFile } from '@builder-macro/syntax'

const MOVING_MACRO = /^define(Props|Emits|Model|Options|Page|PageMeta)$/
const movedStatements = new WeakMap<Node, boolean>()

export function frameworkOf({ filename }: SourceFile): string | undefined {
  return /\.(vue|svelte)\.\w+$/.exec(filename)?.[1]
}

/** Whether Vue takes the code out of `setup()`, so that it loses sight of what is declared beside it. */
export function isMovedOutOfSetup(code: Path, file: SourceFile): boolean {
  if (frameworkOf(file) !== 'vue') return false
  // The whole statement, since the defaults of destructured props move too.
  const statement = findAncestor(code, ({ parent }) => parent?.node.type === 'Program')
  if (!statement) return false
  return remember(movedStatements, statement.node, () =>
    Boolean(findWithin(statement, ({ node }) => isMovingCall(node))),
  )
}

function isMovingCall(node: Node): boolean {
  return node.type === 'CallExpression' && node.callee.type === 'Identifier' && MOVING_MACRO.test(node.callee.name)
}
