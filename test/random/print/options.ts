// The options and custom methods of a definition, as source text.
import {
  type Definition,
  isPositional,
  LIST_OPTIONS,
  type Member,
  SWITCHES,
  type Validator,
  withRole,
} from '../data/definition.ts'
import { SEEDS } from '../data/values.ts'
import { printStep } from './chain.ts'
import { accessText, exactText, keyText, literalText, valueText } from './values.ts'

type Written = Record<string, string | false | undefined>

const listText = (members: Member[]) => members.length > 0 && literalText(members.map(({ name }) => name))

function byMember({ written }: Definition, text: (member: Member) => string | false | undefined, first: string[] = []) {
  const entries = [...first, ...written.filter(text).map((member) => `${keyText(member.name)}: ${text(member)}`)]
  return entries.length > 0 && `{ ${entries.join(', ')} }`
}

function callbackText(label: string, member: Member, seed: number) {
  const result = (read: string) => `seen('${label} ${member.id}', ${read}, ${exactText(member, seed)})`
  if (!member.reads) return `() => ${result('undefined')}`
  const { name } = member.reads.member
  return {
    pattern: `({ ${keyText(name)}: read }) => ${result('read')}`,
    property: `(members) => ${result(`members${accessText(name)}`)}`,
    rest: `({ ...rest }) => ${result(`rest${accessText(name)}`)}`,
    helper: `(members) => ${result(`Reflect.get(members, '${name}')`)}`,
  }[member.reads.by]
}

function validatorText({ answers, watches }: Validator) {
  const [failure, success] = {
    nothing: ["'invalid!'", 'undefined'],
    strings: ["'invalid!'", "''"],
    lists: ["['', 'invalid!', 'also invalid!']", "['']"],
    schema: ["{ issues: [{ message: 'invalid!' }] }", '{ value: 0 }'],
  }[answers]
  const fails = watches ? `members${accessText(watches.name)} === ${SEEDS.invalid}` : 'false'
  const body = `validated(members, ${fails} ? ${failure} : ${success})`
  if (answers !== 'schema') return `(members) => ${body}`
  return `{ '~standard': { validate: (members: any) => ${body} } }`
}

function defaultsText(definition: Definition) {
  const shared = byMember(definition, (member) => member.shared && exactText(member, SEEDS.shared))
  const defaultOf = (member: Member) => {
    if (member.fallback === 'literal') return valueText(member, SEEDS.default)
    return member.fallback === 'call' && `note('default ${member.id}', ${exactText(member, SEEDS.default)})`
  }
  return byMember(definition, defaultOf, shared ? [`...note('~shared', ${shared})`] : [])
}

/** A converter takes a seed, and gives the value that it stands for. */
function converterText(member: Member) {
  const values = Array.from({ length: SEEDS.empty + 1 }, (_, seed) => exactText(member, seed))
  const parameters = member.convert === 2 ? '_first: string, seed: number' : 'seed: number'
  return `(${parameters}) => note('convert ${member.id} ' + seed, [${values.join(', ')}][seed]!)`
}

function optionsWithCode(definition: Definition): Written {
  const { validate } = definition
  return {
    defaults: defaultsText(definition),
    defaultsFrom: byMember(
      definition,
      (member) => member.fallback === 'defaultsFrom' && callbackText('derive', member, SEEDS.derived),
    ),
    computed: byMember(
      definition,
      (member) => member.role === 'computed' && callbackText('derive', member, SEEDS.derived),
    ),
    fields: byMember(definition, (member) => member.role === 'fields' && callbackText('field', member, SEEDS.field)),
    convert: byMember(definition, (member) => member.convert && converterText(member)),
    nested: byMember(definition, (member) => member.nested && 'child'),
    validate: validate && validatorText(validate),
  }
}

function optionsWithNames(definition: Definition): Written {
  const { members, written, all, form, groups, requires, from, prefix, finishName } = definition
  const listOrTrue = (option: any, listed: Member[]) => (all.has(option) ? 'true' : listText(listed))
  const groupTexts = groups.map(({ of, atLeast, atMost }) => {
    const counts = atLeast === atMost ? `exactly: ${atMost}` : `atLeast: ${atLeast}, atMost: ${atMost}`
    return `{ ${counts}, of: ${listText(of)} }`
  })
  const assigned = members.filter(({ field }) => (form === 'fields' ? field === 'readonly' : field))
  return {
    params: isPositional(definition) && listText(members.filter(({ field }) => !field)),
    assign: listOrTrue('assign', assigned),
    constants: listOrTrue('constants', withRole('constants', definition)),
    start: listText(withRole('start', definition)),
    finish: listText(withRole('finish', definition)),
    each: byMember(definition, ({ each }) => each && `'${each}'`),
    rename: byMember(definition, ({ rename }) => rename && `'${rename}'`),
    groups: groups.length > 0 && `[${groupTexts.join(', ')}]`,
    requires: byMember(definition, (member) => listText(requires.get(member) ?? [])),
    from: from && literalText(from),
    prefix: prefix && literalText(prefix),
    finishName: finishName && literalText(finishName),
    ...Object.fromEntries(
      LIST_OPTIONS.map((option) => [
        option,
        listOrTrue(
          option,
          written.filter((member) => member[option]),
        ),
      ]),
    ),
    ...Object.fromEntries(SWITCHES.map((option) => [option, definition[option] && 'true'])),
  }
}

const entriesOf = (options: Written) =>
  Object.entries(options).flatMap(([option, text]) => (text ? [`${option}: ${text}`] : []))

/** Each option as it is written, such as `flags: true`. */
export const writtenOptions = (definition: Definition) =>
  entriesOf({ ...optionsWithNames(definition), ...optionsWithCode(definition) })

function layerTexts(definition: Definition) {
  const layers: string[][] = []
  for (const { name, layer, steps } of definition.methods) {
    const calls = steps.map((step) => printStep(step, definition)).join('')
    layers[layer] = [...(layers[layer] ?? []), `${name}: (b, label: string) => note(label, b)${calls}`]
  }
  return layers.map((methods) => `{ ${methods.join(', ')} }`)
}

/** The arguments that follow the target, and what must be declared before them. */
export function printOptions(definition: Definition) {
  const argsWith = (entries: string[]) => [`{ ${entries.join(', ')} }`, ...layerTexts(definition)].join(', ')
  if (!definition.spreadsOptions) return { declarations: [], args: argsWith(writtenOptions(definition)) }
  const { start, finishName, ...names } = optionsWithNames(definition)
  const name = `${definition.name}Options`
  // A later key replaces an earlier one.
  const shared = entriesOf({ ...names, finishName: finishName && "'replaced'" })
  return {
    declarations: [`const ${name} = { ${shared.join(', ')} } as const`],
    args: argsWith([`...${name}`, ...entriesOf({ start, finishName, ...optionsWithCode(definition) })]),
  }
}
