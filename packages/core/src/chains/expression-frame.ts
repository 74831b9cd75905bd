import type { Node } from '@babel/types'
import { type Code, commas, isList, js, piecesOf } from '../code.ts'
import type { Frame, Globals, ObjectEntry } from '../emit/frame.ts'
import { planObject } from '../emit/objects.ts'
import type { Input } from '../model/definition.ts'

/** A value's code is a cell, filled in at the end with a variable's name or with the expression itself. */
type Cell = Code[]

interface Step {
  readonly code: Code
  readonly result?: { readonly cell: Cell; readonly hint: string }
}

export interface ExpressionFrame extends Frame {
  /** Has the calls that follow traced to `origin`. */
  traceTo(origin: Node): void
  /**
   * One expression that runs the steps so far and then gives `result`.
   * With `mayFold`, steps are written into `result` where that keeps their order, so most chains need no variable.
   */
  close(result: Code, mayFold: boolean, declare: (hint: string) => string): Code
}

/** With `trimmerFor`, an object is always made whole, and the function that it names then drops what was left out. */
export function expressionFrame(
  globals: Globals,
  read: (input: Input) => string,
  firstOrigin: Node,
  trimmerFor?: (entries: readonly ObjectEntry[]) => string,
): ExpressionFrame {
  const steps: Step[] = []
  const scratch: { readonly cell: Cell; readonly hint: string }[] = []
  let origin = firstOrigin
  const guarded = (effect: Code, condition?: Code): Code => (condition ? js`${condition} && (${effect})` : effect)

  return {
    undefined: globals.undefined,
    global: globals.global,
    read,
    trace: (text) => ({ text, origin }),
    ifPassed: (argument, otherwise) => argument ?? otherwise,
    traceTo(node) {
      origin = node
    },
    keep(hint, code, presence) {
      const cell: Cell = []
      steps.push({ code, result: { cell, hint } })
      return { code: cell, presence }
    },
    run(effect, condition) {
      steps.push({ code: guarded(effect, condition) })
    },
    object(hint, entries) {
      const { whole, otherwise } = planObject(entries, globals)
      if (!otherwise) return whole
      const cell: Cell = []
      if (trimmerFor && entries.every(({ value, keepsUndefined }) => keepsUndefined || !value.keptIf)) {
        scratch.push({ cell, hint })
        return js`(${cell} = ${whole}, ${otherwise.unless} || (${cell} = ${trimmerFor(entries)}(${cell})), ${cell})`
      }
      const assignments = otherwise.assignments(cell).map(({ effect, condition }) => guarded(effect, condition))
      if (assignments.length === 0) return js`${otherwise.unless} ? ${whole} : ${otherwise.initial}`
      scratch.push({ cell, hint })
      return js`${otherwise.unless} ? ${whole} : (${cell} = ${otherwise.initial}, ${commas(assignments)}, ${cell})`
    },
    close(result, mayFold, declare) {
      const kept = steps.slice(0, mayFold && steps.length > 0 ? foldInto(result, steps) : steps.length)
      for (const { cell, hint } of [...kept.flatMap((step) => step.result ?? []), ...scratch]) cell.push(declare(hint))
      const effects = kept.map((step) => (step.result ? js`${step.result.cell} = ${step.code}` : step.code))
      return piecesOf(commas([...effects, result]))
    },
  }
}

/** Writes the last steps into `result`, while each is used once, there, and in order. Returns how many are left. */
function foldInto(result: Code, steps: readonly Step[]): number {
  const cells = new Set<Code>(steps.flatMap((step) => (step.result ? [step.result.cell] : [])))
  const usesIn = (code: Code, uses: Code[] = []): Code[] => {
    if (cells.has(code)) uses.push(code)
    else if (isList(code)) for (const part of code) usesIn(part, uses)
    return uses
  }
  const inResult = usesIn(result)
  // A result that tests a value has branches, and a step folded into one might not run.
  if (new Set(inResult).size < inResult.length) return steps.length
  const positions = new Map(inResult.map((cell, position) => [cell, position]))
  const usedBySteps = new Set(usesIn(steps.map(({ code }) => code)))
  let left = steps.length
  for (let limit = inResult.length; left > 0; left--) {
    const { code, result: kept } = steps[left - 1] as Step
    const position = kept && !usedBySteps.has(kept.cell) ? positions.get(kept.cell) : undefined
    if (!kept || position === undefined || position > limit) break
    kept.cell.push(code)
    limit = position
  }
  return left
}
