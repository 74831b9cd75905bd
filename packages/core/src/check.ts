import { isTypeScriptFile, type SourceFile, unwrap } from '@builder-macro/syntax'
import type { BuildWarning, MissingParams } from './contract.ts'
import { BuildError } from './diagnostics/build-error.ts'
import { positionOf } from './diagnostics/positions.ts'
import { asWrittenParams } from './diagnostics/wording.ts'
import { endOf, startOf } from './find/expressions.ts'
import { type Planned, type PlanOptions, planFile } from './plan.ts'

export interface Findings {
  readonly errors: readonly BuildError[]
  readonly warnings: readonly BuildWarning[]
  readonly missingParams: readonly MissingParams[]
}

const CLOSING_PARENTHESES = /^(?:(?:\s|\/\/.*\r?\n|\/\*(?:(?!\*\/)[\s\S])*\*\/)*\))*/

/** Every build error and warning in a file, and every definition that `tsc` will reject for want of `params`. */
export function check(code: string, options: PlanOptions): Findings {
  try {
    const planned = planFile(code, options)
    const typed = planned && isTypeScriptFile(options.filename) ? planned.definitions : []
    return {
      errors: planned?.errors ?? [],
      warnings: planned?.warnings ?? [],
      missingParams: planned ? typed.flatMap((definition) => missingParamsOf(definition, planned.file)) : [],
    }
  } catch (error) {
    if (error instanceof BuildError) return { errors: [error], warnings: [], missingParams: [] }
    throw error
  }
}

function missingParamsOf({ impliedParams: names, site }: Planned, file: SourceFile): MissingParams[] {
  if (!names) return []
  const written = asWrittenParams(names)
  const usesDoubleQuotes = file.code.includes('"builder.macro"') && !written.includes('"')
  const params = usesDoubleQuotes ? written.replaceAll("'", '"') : written
  const found = { ...positionOf({ ...file, offset: startOf(site.path.node) }), names }
  const [target, argument] = site.path.node.arguments
  if (!argument) {
    const end = endOf(target ?? site.path.node)
    const parentheses = CLOSING_PARENTHESES.exec(file.code.slice(end, endOf(site.path.node) - 1))?.[0] ?? ''
    return [{ ...found, offset: end + parentheses.length, text: `, { ${params} }` }]
  }
  const options = unwrap(argument)
  if (options.type !== 'ObjectExpression') {
    // Nothing else but `undefined` may stand in place of the options.
    const offset = startOf(options)
    return [{ ...found, offset, text: `{ ${params} }`, replaces: endOf(options) - offset }]
  }
  const [first] = options.properties
  if (!first) return [{ ...found, offset: startOf(options) + 1, text: ` ${params} ` }]
  // The new option is set off from the brace as the first one is.
  const gap = /^\s*/.exec(file.code.slice(startOf(options) + 1, startOf(first)))?.[0] ?? ''
  return [{ ...found, offset: startOf(options) + 1, text: `${gap}${params},${gap ? '' : ' '}` }]
}
