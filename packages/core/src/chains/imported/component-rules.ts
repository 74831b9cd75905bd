// Vue and Svelte compile a component's scripts further, so its scopes are not quite those of its tree.
import type { Node } from '@babel/types'
import { childPath, findWithin, once, type Path } from '@builder-macro/syntax'
import type { FileContext } from '../../context.ts'
import { contains } from '../../find/expressions.ts'
import { isWritten } from '../../find/references.ts'

export interface ComponentRules {
  /** The code is taken out of `setup()`, and loses sight of what is declared beside it. */
  isMovedOut(code: Path): boolean
  /** The name may mean something else than the global, though no declaration says so. */
  mayHide(global: string): boolean
}

const MOVING_MACRO = /^define(Props|Emits|Model|Options|Page|PageMeta)$/

export function componentRulesFor(text: string, { file, references }: FileContext): ComponentRules {
  const { root } = references
  const framework = /\.(vue|svelte)\.\w+$/.exec(file.filename)?.[1]
  // The whole statement, since the defaults of destructured props move too.
  const moved = once(() =>
    file.program.body.filter((statement) => findWithin(childPath(root, statement), ({ node }) => isMovingCall(node))),
  )
  const snippets = once(() => new Set(text.match(/(?<=#snippet\s+)[^\s(<]+/g)))
  // `$store` subscribes, and `$: name = value` declares.
  const isImplicit = (name: string): boolean =>
    name.startsWith('$') || references.usesOf(root, name).some(isWritten) || snippets().has(name)
  return {
    isMovedOut: ({ node }) => framework === 'vue' && moved().some((statement) => contains(statement, node)),
    mayHide: (name) => framework === 'svelte' && isImplicit(name),
  }
}

function isMovingCall(node: Node): boolean {
  return node.type === 'CallExpression' && node.callee.type === 'Identifier' && MOVING_MACRO.test(node.callee.name)
}
