// A definition as source text, on one line.
import {
  type Alternative,
  type Definition,
  isClass,
  isPositional,
  type Member,
  type Property,
} from '../data/definition.ts'
import { ownSeed } from '../data/values.ts'
import { dropsUndefined } from '../model/settle.ts'
import { printOptions } from './options.ts'
import { accessText, exactText, keyText, literalText, typeText, valueText } from './values.ts'

/** The expression that gives the start function. */
export function startText({ name, form }: Definition) {
  return form === 'receiver' ? `${name}Owner.start` : name
}

const propertyText = (member: Member, property: Property) =>
  `${keyText(member.name)}${property.optional ? '?' : ''}: ${typeText(member, property)}`

export function alternativeText({ properties, forbidden }: Alternative) {
  const present = [...properties].filter(([{ field }]) => !field).map((entry) => propertyText(...entry))
  const absent = forbidden.map(({ name }, index) => `${keyText(name)}?: ${index % 2 ? 'undefined' : 'never'}`)
  return `{ ${[...present, ...absent].join('; ')} }`
}

function initialiser(member: Member) {
  if (!member.own) return ''
  if (member.own === 'literal') return ` = ${valueText(member, ownSeed(member))}`
  return ` = note('own ${member.id}', ${exactText(member, ownSeed(member))})`
}

function fieldText([member, property]: [Member, Property]) {
  const modifiers = `${member.own ? '' : 'declare '}${member.field === 'readonly' ? 'readonly ' : ''}`
  return `${modifiers}${propertyText(member, property)}${initialiser(member)}; `
}

function parameterText([member, property]: [Member, Property]) {
  return `${member.id}${property.optional && !member.own ? '?' : ''}: ${typeText(member, property)}${initialiser(member)}`
}

function keptText(member: Member, given: string) {
  if (!member.inBody) return given
  const own = exactText(member, ownSeed(member))
  return {
    coalesced: `${given} ?? ${own}`,
    'if absent': `${given} === undefined ? ${own} : ${given}`,
    'unless present': `${given} !== undefined ? ${given} : ${own}`,
    'by its type': `typeof ${given} === 'undefined' ? ${own} : ${given}`,
  }[member.inBody]
}

/** The parameter list, and an expression for an object of what it was given. */
function signatureOf(definition: Definition, type: string): [parameters: string, received: string] {
  const entries = [...(definition.alternatives[0] as Alternative).properties].filter(([{ field }]) => !field)
  const object = (text: (member: Member) => string) =>
    `{ ${entries.map(([member]) => `${keyText(member.name)}: ${text(member)}`).join(', ')} }`
  const keeping = (given: (member: Member) => string) => `defined(${object((each) => keptText(each, given(each)))})`
  const received = keeping(({ id }) => id)
  if (definition.form === 'fields') return ['', '{}']
  if (definition.form === 'command') return [`...[members]: [] | [${type}]`, 'members']
  if (isPositional(definition)) return [entries.map(parameterText).join(', '), received]
  if (entries.some(([{ own }]) => own)) return [`${object((each) => each.id + initialiser(each))}: ${type}`, received]
  const read = keeping(({ name }) => `members${accessText(name)}`)
  return [`members: ${type}`, dropsUndefined(definition) ? read : 'members']
}

function callText(definition: Definition, type: string, rest: string) {
  const { name, form, alternatives } = definition
  const [parameters, received] = signatureOf(definition, type)
  const result = `note(${isPositional(definition) ? "'call ' + arguments.length" : "'call'"}, ${received})`
  const body = `{ return note('call ' + this.id, ${received}) }`
  const define = (target: string) => `const ${name} = builder(${target}, ${rest})`
  if (isClass(definition)) {
    const fields = [...(alternatives[0] as Alternative).properties].filter(([{ field }]) => field)
    const construct = `constructor(${parameters}) { Object.assign(this, ${result}) }`
    return `class ${name}Class { ${fields.map(fieldText).join('')}${construct} }; ${define(`${name}Class`)}`
  }
  if (form === 'method') {
    return `const ${name}Owner = { id: 'owner', run(${parameters}) ${body} }; ${define(`${name}Owner.run`)}`
  }
  if (form === 'receiver') {
    return `const ${name}Owner = { id: 'owner', start: builder(function (this: { id: string }, ${parameters}) ${body}, ${rest}) }`
  }
  if (form === 'positional')
    return `function ${name}Target(${parameters}) { return ${result} }; ${define(`${name}Target`)}`
  if (form === 'function') return define(`(${parameters}) => ${result}`)
  return `const ${name} = defineBuilder<${type}>().with(${rest})`
}

export function printDefinition(definition: Definition) {
  const enums = definition.members
    .filter(({ kind }) => kind === 'enum')
    .map(({ enumName, literals }) => {
      return `enum ${enumName} { ${literals.map((value, index) => `Case${index} = ${literalText(value)}`).join(', ')} }`
    })
  const { declarations, args } = printOptions(definition)
  const type = definition.alternatives.map(alternativeText).join(' | ')
  return `${[...enums, ...declarations, callText(definition, type, args)].join('; ')};`
}
