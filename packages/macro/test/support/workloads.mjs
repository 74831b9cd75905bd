// Source files whose type-checking cost is measured, by the tests and by the benchmark.

const range = (length) => Array.from({ length }, (_, index) => index)

const valueTypes = [
  { type: 'string', value: "'text'" },
  { type: 'number', value: '1' },
  { type: 'boolean', value: 'true' },
]

/** No two types share a member name, so that `tsc` cannot reuse its work. Every third member is optional. */
function membersOf(typeIndex, count) {
  return range(count).map((index) => ({
    name: `t${typeIndex}m${index}`,
    optional: index % 3 === 2,
    ...valueTypes[(index + typeIndex) % 3],
  }))
}

function declare(name, members) {
  const properties = members.map((member) => `${member.name}${member.optional ? '?' : ''}: ${member.type}`)
  return `interface ${name} { ${properties.join('; ')} }`
}

const setter = ({ name, value }) => `.${name}(${value})`

export const libraries = {
  'builder.macro': {
    imports: "import { defineBuilder } from 'builder.macro'",
    start: (type) => `defineBuilder<${type}>()()`,
    setter,
  },
  'typescript-object-builder': {
    imports: "import { ObjectBuilder } from 'typescript-object-builder'",
    start: (type) => `ObjectBuilder.new<${type}>()`,
    setter: ({ name, value }) => `.with('${name}', ${value})`,
  },
  StrictBuilder: {
    imports: "import { StrictBuilder } from 'builder-pattern'",
    start: (type) => `StrictBuilder<${type}>()`,
    setter,
  },
}

/** `builder.macro`, for a function that takes the type. */
export const functionForm = {
  imports: "import { builder } from 'builder.macro'",
  start: (type) => `builder((members: ${type}) => members)()`,
  setter,
  finisher: 'call',
}

/** `builder.macro`, with the options that `optionsFor` writes for the first member. */
export function withOptions(optionsFor) {
  return {
    ...libraries['builder.macro'],
    start: (type, [first]) => `defineBuilder<${type}>().with(${optionsFor(first)})()`,
  }
}

/** One chain per type, which sets every member. */
export function fullChains(types, size, library = libraries['builder.macro']) {
  const definitions = range(types).map((index) => {
    const members = membersOf(index, size)
    const chain = library.start(`T${index}`, members) + members.map(library.setter).join('')
    const finish = `${library.finisher ?? 'build'}()`
    return `${declare(`T${index}`, members)}\nexport const built${index}: T${index} = ${chain}.${finish}`
  })
  return [library.imports, ...definitions].join('\n')
}

/** One definition with `count` groups of three members each, and a chain that sets one member of each. */
export function groupedChain(count) {
  const members = membersOf(0, count * 3).map((member) => ({ ...member, optional: true }))
  const groups = range(count).map((index) => members.slice(index * 3, index * 3 + 3))
  const rules = groups.map((group) => `{ exactly: 1, of: ${JSON.stringify(group.map(({ name }) => name))} }`)
  return [
    libraries['builder.macro'].imports,
    declare('Grouped', members),
    `const grouped = defineBuilder<Grouped>().with({ groups: [${rules.join(', ')}] })`,
    `export const built: Grouped = grouped()${groups.map(([first]) => setter(first)).join('')}.build()`,
  ].join('\n')
}
