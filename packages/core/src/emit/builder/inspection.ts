// What `inspect` needs in order to look into a builder.
import { stringLiteral } from '../../spelling.ts'
import { takeCopied } from './base.ts'
import type { Layout } from './layout.ts'
import { block, type Lines, shortBlock, when } from './lines.ts'
import { readSteps } from './read-steps.ts'

/** `valuesSoFar(builder)`: the members by slot, with no default applied. */
function valuesSoFarFunction(layout: Layout): Lines {
  const variables = layout.definition.members.map(layout.variableOf)
  return block('function valuesSoFar(builder)', [
    ...readSteps(layout),
    ...when(layout.copySlot !== undefined, () => block('if (copied)', takeCopied(layout))),
    `return [${variables.join(', ')}];`,
  ])
}

export function inspectMethods(layout: Layout): Lines {
  const symbol = layout.global('Symbol')
  const prefix = stringLiteral(`${layout.className} `)
  const members = `${layout.global('Object')}.fromEntries(entriesSoFar(this))`
  return [
    ...shortBlock(`[${symbol}.toPrimitive]()`, ['return describe(this);']),
    ...when(!layout.definition.methods.has('toString'), () => shortBlock('toString()', ['return describe(this);'])),
    ...shortBlock(`[${symbol}.for("nodejs.util.inspect.custom")](depth, options, inspect)`, [
      `return inspect ? ${prefix} + inspect(${members}, { ...options, depth }) : describe(this);`,
    ]),
  ]
}

export function inspectHelpers(layout: Layout): Lines {
  const { initialValues } = layout.definition
  const isShown = [`value !== ${layout.undefined}`, ...initialValues.map(({ member }) => `slot !== ${member.slot}`)]
  const isCollection = `part instanceof ${layout.global('Set')} || part instanceof ${layout.global('Map')}`
  return [
    ...valuesSoFarFunction(layout),
    ...block('function entriesSoFar(builder)', [
      `return valuesSoFar(builder).flatMap((value, slot) => ${isShown.join(' && ')} ? [[names[slot], value]] : []);`,
    ]),
    ...block('function show(value)', [
      `const plain = (key, part) => typeof part === "bigint" ? part + "n" : ${isCollection} ? ${layout.global('Array')}.from(part) : part;`,
      `if (typeof value === "number") return "" + value;`,
      `try { return ${layout.global('JSON')}.stringify(value, plain) ?? \`[\${typeof value}]\`; } catch { return "[object]"; }`,
    ]),
    ...block('function describe(builder)', [
      'const shown = entriesSoFar(builder).map((entry) => `${entry[0]}: ${show(entry[1])}`);',
      `return ${stringLiteral(`${layout.className} `)} + (shown.length > 0 ? \`{ \${shown.join(", ")} }\` : "{}");`,
    ]),
  ]
}
