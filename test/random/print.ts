import type { Argument, Chain, Definition, Kind, Member, Step } from './generate.ts'

const TYPES: Record<Kind, string> = {
  number: 'number',
  boolean: 'boolean',
  mode: '',
  array: 'number[]',
  set: 'Set<number>',
  map: 'Map<string, number>',
  record: 'Record<string, number>',
  child: '{ n: number }',
}

const typeOf = ({ kind, name }: Member) => (kind === 'mode' ? `'${name}even' | '${name}odd'` : TYPES[kind])
export const setterOf = ({ name, renamed }: Member) => (renamed ? `r${name}` : name)
const capitalize = (name: string) => name.charAt(0).toUpperCase() + name.slice(1)
export const getterOf = (member: Member) => `get${capitalize(setterOf(member))}`

export function valueText({ kind, name }: Member, seed: number | undefined) {
  if (seed === undefined) return 'undefined'
  return {
    number: `${seed}`,
    boolean: `${seed % 2 === 1}`,
    mode: `'${name}${seed % 2 ? 'odd' : 'even'}' as const`,
    array: `[${seed}]`,
    set: `new Set([${seed}])`,
    map: `new Map([['k${seed % 3}', ${seed}]])`,
    record: `{ k${seed % 3}: ${seed} }`,
    child: `{ n: ${seed} }`,
  }[kind]
}

export const PRELUDE = `import { builder, defineBuilder } from 'builder.macro'
export const log: unknown[] = []
function note<T>(label: unknown, value: T): T { log.push(label); return value }
const child = defineBuilder<{ n: number }>()
`

export function finisherOf({ finishName, form }: Definition) {
  return finishName ?? (form === 'function' || form === 'positional' ? 'call' : 'build')
}

/** Declares the start function `name`, on one line. */
export function printDefinition(definition: Definition, name: string) {
  const { members, form } = definition
  const list = (option: string, test: (member: Member) => unknown) =>
    members.some(test) ? [`${option}: ${JSON.stringify(members.filter(test).map((member) => member.name))}`] : []
  const map = (option: string, text: (member: Member) => string | false | undefined, extra: string[] = []) => {
    const entries = [...extra, ...members.filter(text).map((member) => `${member.name}: ${text(member)}`)]
    return entries.length > 0 ? [`${option}: { ${entries.join(', ')} }`] : []
  }
  const derive = (member: Member) =>
    `(${member.reads ? `{ ${member.reads} }` : ''}) => note(['derive ${member.name}', ${member.reads}], ${valueText(member, 7)})`
  const shared = members
    .filter(({ fallback }) => fallback === 'shared')
    .map((member) => `${member.name}: ${valueText(member, 6)}`)
  const groups = definition.groups.map(({ of, atLeast, atMost }) =>
    atLeast === atMost ? { exactly: atMost, of } : { atLeast, atMost, of },
  )
  const options = [
    ...(form === 'positional' ? list('params', () => true) : []),
    ...map(
      'defaults',
      (member) =>
        member.fallback === 'literal'
          ? valueText(member, 5)
          : member.fallback === 'defaults' && `note('default ${member.name}', ${valueText(member, 5)})`,
      shared.length > 0 ? [`...{ ${shared.join(', ')} }`] : [],
    ),
    ...map('defaultsFrom', (member) => member.fallback === 'defaultsFrom' && derive(member)),
    ...map('computed', (member) => member.role === 'computed' && derive(member)),
    ...map(
      'fields',
      (member) => member.role === 'fields' && `() => note('field ${member.name}', ${valueText(member, 8)})`,
    ),
    ...map(
      'convert',
      (member) =>
        member.convert &&
        `(a: number${member.convert === 2 ? ', b: number' : ''}) => note(['convert', a${member.convert === 2 ? ', b' : ''}], ${valueText(member, 4)})`,
    ),
    ...map('each', (member) => member.each && `'add${member.name}'`),
    ...map('nested', (member) => member.nested && 'child'),
    ...map('rename', (member) => member.renamed && `'${setterOf(member)}'`),
    ...list('start', ({ role }) => role === 'start'),
    ...list('finish', ({ role }) => role === 'finish'),
    ...list('required', ({ required }) => required),
    ...list('overwritable', ({ overwritable }) => overwritable),
    ...list('flags', ({ flag }) => flag),
    ...list('variants', ({ variants }) => variants),
    ...list('getters', ({ getter }) => getter),
    ...list('hidden', ({ hidden }) => hidden),
    ...(groups.length > 0 ? [`groups: ${JSON.stringify(groups)}`] : []),
    ...map(
      'requires',
      (member) => definition.requires[member.name] && JSON.stringify(definition.requires[member.name]),
    ),
    ...(definition.validate ? ["validate: (members) => note(['validate', Object.keys(members)], undefined)"] : []),
    ...(definition.finishName ? [`finishName: '${definition.finishName}'`] : []),
  ]
  const methods = members
    .filter(({ hidden }) => hidden)
    .map(
      (member) =>
        `set${member.name}: (b, seed: number) => note(seed, b).${setterOf(member)}(${member.convert ? ['seed', 'seed'].slice(0, member.convert) : valueText(member, 3)})`,
    )
  const rest = `{ ${options.join(', ')} }${methods.length > 0 ? `, { ${methods.join(', ')} }` : ''}`
  const properties = members.map((member) => `${member.name}${member.optional ? '?' : ''}: ${typeOf(member)}`)
  const shape = `{ ${properties.join('; ')} }`
  const fields = properties.map((property) => `declare ${property}`).join('; ')
  return {
    type: `export const ${name} = defineBuilder<${shape}>().with(${rest})`,
    function: `export const ${name} = builder((members: ${shape}) => note('call', members), ${rest})`,
    positional: `function ${name}Target(${properties.join(', ')}) { return note('call', [...arguments]) }; export const ${name} = builder(${name}Target, ${rest})`,
    class: `class ${name}Target { constructor(members: ${shape}) { Object.assign(this, note('call', members)) } }; export const ${name} = builder(${name}Target, ${rest})`,
    fields: `class ${name}Target { ${fields}; constructor() { note('call', 0) } }; export const ${name} = builder(${name}Target, ${rest})`,
  }[form]
}

const noted = (text: string, { noted }: Argument, label: string) => (noted ? `note('${label}', ${text})` : text)

export function printStep({ member, via, argument }: Step) {
  const { seed } = argument
  const setter = setterOf(member)
  const pass = (text: string) => noted(text, argument, member.name)
  switch (via) {
    case 'bare':
      return `.${setter}()`
    case 'variant':
      return `.${member.name}${(seed ?? 0) % 2 ? 'odd' : 'even'}()`
    case 'adder':
      return `.add${member.name}(${member.kind === 'map' || member.kind === 'record' ? `'k${(seed ?? 0) % 3}', ` : ''}${pass(`${seed}`)})`
    case 'callback':
      return `.${setter}((b) => b.n(${pass(`${seed}`)}))`
    case 'method':
      return `.set${member.name}(${pass(`${seed}`)})`
    case 'setter':
      return `.${setter}(${member.convert ? `${pass(`${seed}`)}${member.convert === 2 ? `, ${seed}` : ''}` : pass(valueText(member, seed))})`
    case 'maybe': {
      const converted = member.convert === 2 ? `[${seed}, ${seed}] as [number, number]` : `${seed}`
      return `.maybe${capitalize(setter)}(${pass(member.convert && seed !== undefined ? converted : valueText(member, seed))})`
    }
  }
}

export function printArguments({ members }: Definition, role: 'start' | 'finish', args: Argument[]) {
  const listed = members.filter((member) => member.role === role)
  return args
    .map((argument, index) => noted(valueText(listed[index] as Member, argument.seed), argument, `${role} ${index}`))
    .join(', ')
}

export function printChain(definition: Definition, start: string, chain: Chain) {
  const finish = `.${finisherOf(definition)}(${printArguments(definition, 'finish', chain.finish)})`
  return `${start}(${printArguments(definition, 'start', chain.start)})${chain.steps.map(printStep).join('')}${finish}`
}
