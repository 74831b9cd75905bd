import type { Node } from '@babel/types'
import type { Path } from '@builder-macro/syntax'
import { contains, endOf, outermost, ownerOf, startOf } from '../find/expressions.ts'
import type { References } from '../find/references.ts'
import type { Variable } from '../find/sites.ts'

/**
 * Returns a test for whether code might run before the `const` has its value. A chain there would throw, and must
 * go on doing so. A call from another module, through an import cycle, is the one case that this cannot see.
 */
export function earlinessFor({ declarator }: Variable, references: References): (code: Path) => boolean {
  const home = ownerOf(declarator).owner.node
  const isInSwitch = declarator.parent?.parent?.node.type === 'SwitchCase'
  const isWrittenBefore = ({ node }: Path): boolean => startOf(node) < endOf(declarator.node)

  /** The outermost function or field between the code and the `const`'s own function. */
  function delayOf(code: Path): Path | undefined {
    const { owner } = ownerOf(code)
    return owner.node === home || contains(owner.node, home) ? undefined : (delayOf(owner) ?? owner)
  }

  function mayRunEarly(code: Path, seen: Set<Node>): boolean {
    const delay = delayOf(code)
    if (!delay) return isWrittenBefore(code) && !code.parent?.node.type.startsWith('Export')
    if (seen.has(delay.node) || (delay.node.type !== 'FunctionDeclaration' && !isWrittenBefore(delay))) return false
    seen.add(delay.node)
    // It exists early, so it runs early if something early can get hold of it.
    const holder = holderOf(delay)
    if (!holder) return delay.parent?.node.type !== 'ExportDefaultDeclaration'
    return references.usesOf(holder.scope, holder.name).some((use) => mayRunEarly(use, seen))
  }

  // A `switch` can jump past the declaration.
  return (code) =>
    (isInSwitch && !contains(declarator.parent?.parent?.node as Node, code.node)) || mayRunEarly(code, new Set())
}

/** The name that is the only way to a function, or to the class of a method or field. */
function holderOf(delay: Path): { scope: Path; name: string } | undefined {
  const owner = delay.parent?.node.type === 'ClassBody' ? (delay.parent.parent as Path) : delay
  const { node } = owner
  if (node.type === 'ClassDeclaration' && node.body.body.some(runsWithItsClass)) return undefined
  const isDeclaration = node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration'
  const named = isDeclaration ? owner : outermost(owner).parent
  if (!named?.parent || !(isDeclaration || named.node.type === 'VariableDeclarator')) return undefined
  const id = 'id' in named.node ? named.node.id : undefined
  return id?.type === 'Identifier' ? { scope: named.parent, name: id.name } : undefined
}

function runsWithItsClass(member: Node): boolean {
  return member.type === 'StaticBlock' || ('static' in member && member.static === true && 'value' in member)
}
