// When code can first run, as a position in the text of the function or program that it belongs to.
import type { Node } from '@babel/types'
import type { Path } from '@builder-macro/syntax'
import { contains, endOf, outermost, ownerOf, startOf } from '../find/expressions.ts'
import type { References } from '../find/references.ts'
import type { Variable } from '../find/sites.ts'

const NEVER = Number.POSITIVE_INFINITY
const HOISTED = -1

/**
 * Whether code might run before a `const` has its value. A chain there would throw, and must go on doing so.
 * A call from another module, through an import cycle, is the one case that this cannot see.
 */
export type MayRunBefore = (code: Path, constant: Variable) => boolean

export function timingIn(references: References): MayRunBefore {
  const clocks = new Map<Node, (code: Path) => number>()
  return (code, { declarator }) => {
    const block = declarator.parent?.parent?.node
    // A `switch` can jump past the declaration.
    if (block?.type === 'SwitchCase' && !contains(block, code.node)) return true
    const home = ownerOf(declarator).owner.node
    const firstRunOf = clocks.get(home) ?? clockOf(home, references)
    clocks.set(home, firstRunOf)
    return firstRunOf(code) < endOf(declarator.node)
  }
}

/** A function or field, whose code runs once it exists and something that can get hold of it runs. */
interface Delay {
  readonly existsFrom: number
  firstRun: number
  /** The delays that its code mentions. */
  readonly reaches: Delay[]
}

function clockOf(home: Node, references: References): (code: Path) => number {
  const delays = new Map<Node, Delay>()

  /** The outermost function or field between the code and `home`. */
  function delayAround(code: Path): Path | undefined {
    const { owner } = ownerOf(code)
    return owner.node === home || contains(owner.node, home) ? undefined : (delayAround(owner) ?? owner)
  }

  const positionOf = (code: Path): number => (code.parent?.node.type.startsWith('Export') ? NEVER : startOf(code.node))

  /** Works out `first`, and every delay that can lead to it, once for the file. */
  function explore(first: Path): Delay {
    const found: [Path, Delay][] = []
    const delayOf = (path: Path): Delay => {
      const known = delays.get(path.node)
      if (known) return known
      const existsFrom = path.node.type === 'FunctionDeclaration' ? HOISTED : startOf(path.node)
      const delay = { existsFrom, firstRun: NEVER, reaches: [] }
      delays.set(path.node, delay)
      found.push([path, delay])
      return delay
    }
    const result = delayOf(first)
    const entries: [time: number, Delay][] = []
    for (const [path, delay] of found) {
      const holder = holderOf(path)
      if (!holder && path.parent?.node.type !== 'ExportDefaultDeclaration') entries.push([HOISTED, delay])
      for (const use of holder ? references.usesOf(holder.scope, holder.name) : []) {
        const around = delayAround(use)
        const user = around && delayOf(around)
        user?.reaches.push(delay)
        entries.push([user ? user.firstRun : positionOf(use), delay])
      }
    }
    for (const [time, delay] of entries.filter(([time]) => time < NEVER).sort(([a], [b]) => a - b)) reach(delay, time)
    return result
  }

  return (code) => {
    const around = delayAround(code)
    return around ? explore(around).firstRun : positionOf(code)
  }
}

function reach(first: Delay, firstTime: number): void {
  const pending: [Delay, number][] = [[first, firstTime]]
  for (const [delay, time] of pending) {
    const firstRun = Math.max(time, delay.existsFrom)
    if (firstRun >= delay.firstRun) continue
    delay.firstRun = firstRun
    for (const next of delay.reaches) pending.push([next, firstRun])
  }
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
