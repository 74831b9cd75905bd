import type { Node } from '@babel/types'
import type { Path } from '@builder-macro/syntax'
import type { FileContext } from '../context.ts'
import type { Declare } from '../edits.ts'

/** The variables that generated code needs in the user's functions and at the top level. */
export interface Variables {
  declare(owner: Path, ...words: readonly string[]): string
  edits(): Declare[]
}

export function createVariables(context: FileContext): Variables {
  const byOwner = new Map<Node, Declare & { names: string[] }>()
  return {
    declare(owner, ...words) {
      const edit = byOwner.get(owner.node) ?? { kind: 'declare', path: owner, names: [] }
      byOwner.set(owner.node, edit)
      const name = context.freshName(...words)
      edit.names.push(name)
      return name
    },
    edits: () => [...byOwner.values()],
  }
}
