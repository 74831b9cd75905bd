// Tells whose builder an expression is. It uses no recursion, since one variable may lead back through thousands.
import type { Node } from '@babel/types'
import type { Path } from '@builder-macro/syntax'
import type { FileContext } from '../../context.ts'
import { createOrigins, type Flow } from './origins.ts'
import type { Outline } from './outline.ts'

/** No value has arrived yet, as in `b = b.x(1)` before the rest of `b` is known. It agrees with any answer. */
const OPEN = 'open'

/** It goes from open to one definition to `undefined` and never back, so each cell is passed on at most twice. */
type Answer = typeof OPEN | Outline | undefined

interface Cell extends Flow {
  readonly readers: Cell[]
  answer: Answer
}

export function createTracer(
  outlines: readonly Outline[],
  context: FileContext,
): (expression: Path) => Outline | undefined {
  const originsOf = createOrigins(outlines, context)
  const cells = new Map<Node, Cell>()
  const unlinked: Cell[] = []

  function cellAt(path: Path): Cell {
    const known = cells.get(path.node)
    if (known) return known
    const origins = originsOf(path)
    const cell: Cell =
      origins && 'sources' in origins
        ? { ...origins, readers: [], answer: OPEN }
        : { sources: [], readers: [], answer: origins }
    cells.set(path.node, cell)
    unlinked.push(cell)
    return cell
  }

  return (expression) => {
    const asked = cellAt(expression)
    for (let reader = unlinked.pop(); reader; reader = unlinked.pop()) {
      for (const path of reader.sources) {
        const source = cellAt(path)
        source.readers.push(reader)
        passOn(source, reader)
      }
    }
    return asked.answer === OPEN ? undefined : asked.answer
  }
}

/** Gives a reader its source's answer, and so on for as long as that changes anything. */
function passOn(source: Cell, reader: Cell): void {
  const changed = receive(reader, source.answer) ? [reader] : []
  for (let cell = changed.pop(); cell; cell = changed.pop()) {
    for (const next of cell.readers) if (receive(next, cell.answer)) changed.push(next)
  }
}

/** True if the cell's answer changes. */
function receive(cell: Cell, given: Answer): boolean {
  const { through, answer } = cell
  if (given === OPEN) return false
  const arrived = given && through ? through(given) : given
  cell.answer = answer === OPEN || answer === arrived ? arrived : undefined
  return cell.answer !== answer
}
