import { type Code, js, textOf } from '../../code.ts'
import type { Frame } from '../frame.ts'
import { planObject } from '../objects.ts'
import type { Layout } from './layout.ts'
import { block, type Line } from './lines.ts'

export function statementOf(effect: Code, condition?: Code): string {
  return `${condition ? `if (${textOf(condition)}) ` : ''}${textOf(effect)};`
}

/** A frame that appends statements to `lines`. */
export function statementFrame(layout: Layout, lines: Line[]): Frame {
  return {
    undefined: layout.undefined,
    global: layout.global,
    read: layout.read,
    trace: (text) => text,
    ifPassed: (argument, otherwise) => ({
      code: js`arguments.length > 0 ? ${(argument ?? otherwise).code} : ${otherwise.code}`,
      presence: 'unknown',
    }),
    keep(hint, code, presence) {
      const name = layout.fresh(hint, 'Settled')
      lines.push(`const ${name} = ${textOf(code)};`)
      return { code: name, presence }
    },
    run(effect, condition) {
      lines.push(statementOf(effect, condition))
    },
    object(hint, entries) {
      const { whole, otherwise } = planObject(entries, layout)
      if (!otherwise) return whole
      const name = layout.fresh(hint)
      const assignments = otherwise.assignments(name).map(({ effect, condition }) => statementOf(effect, condition))
      // No result of a union has all of its members.
      if (layout.definition.alternatives.length > 0 && assignments.length > 0) {
        lines.push(`const ${name} = ${textOf(otherwise.initial)};`, ...assignments)
        return name
      }
      lines.push(`let ${name};`, `if (${textOf(otherwise.unless)}) ${name} = ${textOf(whole)};`)
      lines.push(...block('else', [`${name} = ${textOf(otherwise.initial)};`, ...assignments]))
      return name
    },
  }
}
