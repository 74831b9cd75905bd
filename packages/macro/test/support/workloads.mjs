// Source files whose type-checking cost is measured, by the tests and by the benchmark.

const range = (length) => Array.from({ length }, (_, index) => index)

const valueTypes = [
  { type: 'string', value: "'text'" },
  { type: 'number', value: '1' },
  { type: 'boolean', value: 'true' },
]

/** No two types share a member name, so that `tsc` cannot reuse its work. Every third member is optional. */
function membersOf(typeIndex, count, spell = (name) => name) {
  return range(count).map((index) => ({
    name: spell(`t${typeIndex}m${index}`),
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
  finish: () => 'call()',
}

/** `builder.macro`, with the arguments of `.with` that `optionsFor` writes for the members. */
function withOptions(optionsFor, changes = {}) {
  return {
    ...libraries['builder.macro'],
    start: (type, members) => `defineBuilder<${type}>().with(${optionsFor(...members)})()`,
    ...changes,
  }
}

/** One chain per type, which sets every member. */
export function fullChains(types, size, library = libraries['builder.macro']) {
  const definitions = range(types).map((index) => {
    const [first, ...others] = membersOf(index, size, library.spell)
    const members = [{ ...first, ...library.first?.(first) }, ...others]
    const calls = members.map((member) => member.call ?? library.setter(member))
    const chain = library.start(`T${index}`, members) + calls.join('')
    const finish = library.finish?.(first) ?? 'build()'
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

/**
 * Unions whose alternatives have 10 members each: a discriminant, 3 that all share and 6 of their own. One chain per
 * union sets every member of one alternative, the discriminant first.
 */
export function unionChains(unions, alternatives) {
  const definitions = range(unions).map((index) => {
    const [tag, ...shared] = membersOf(index, 4)
    const all = range(alternatives).map((at) => [
      { name: tag.name, type: `'k${at}'`, value: `'k${at}'` },
      ...shared,
      ...membersOf(index, 10, (name) => `${name}a${at}`).slice(4),
    ])
    const names = all.map((_, at) => `T${index}A${at}`)
    const chain = `defineBuilder<${names.join(' | ')}>()()${all[0].map(setter).join('')}.build()`
    return [
      ...all.map((members, at) => declare(names[at], members)),
      `export const built${index}: ${names[0]} = ${chain}`,
    ]
  })
  return [libraries['builder.macro'].imports, ...definitions.flat()].join('\n')
}

/** 100 types of 10 members, whose `first` member may differ from the usual in its type and in the call that sets it. */
const using = (optionsFor, changes) => fullChains(100, 10, withOptions(optionsFor, changes))

const noSetter = { first: () => ({ call: '' }) }

/** A workload for each option. Options that name members name one, and the chain uses what the option adds. */
export const workloads = {
  'No options': fullChains(100, 10),
  'builder(fn)': fullChains(100, 10, functionForm),
  params: fullChains(100, 10, {
    ...functionForm,
    start(type, members) {
      const names = members.map(({ name }) => name)
      const list = members.map(({ name, type }) => `${name}: ${type}`)
      return `builder((${list}): ${type} => ({ ${names} }), { params: ${JSON.stringify(names)} })()`
    },
  }),
  defaults: using(({ name, value }) => `{ defaults: { ${name}: ${value} } }`),
  defaultsFrom: using(({ name, value }) => `{ defaultsFrom: { ${name}: (_members) => ${value} } }`),
  computed: using(({ name, value }) => `{ computed: { ${name}: (_members) => ${value} } }`, noSetter),
  fields: using(({ name, value }) => `{ fields: { ${name}: () => ${value} } }`, noSetter),
  constants: using(() => '{ constants: true }', { first: () => ({ type: "'one'", call: '' }) }),
  assign: fullChains(100, 10, {
    ...functionForm,
    start: (type) => `builder(Object as unknown as new (members: {}) => ${type}, { assign: true })()`,
    finish: () => 'build()',
  }),
  camelCase: using(() => '{ camelCase: true }', {
    spell: (name) => name.replace('m', '_m'),
    setter: (member) => setter({ ...member, name: member.name.replace('_m', 'M') }),
  }),
  prefix: using(() => "{ prefix: 'set' }", { setter: (member) => setter(member).replace('.t', '.setT') }),
  without: using((_first, _second, { name }) => `{ without: ['${name}'] }`, {
    setter: (member) => (member.name.endsWith('m2') ? `.withoutT${member.name.slice(1)}()` : setter(member)),
  }),
  required: using((_first, _second, { name }) => `{ required: ['${name}'] }`),
  overwritable: using(({ name }) => `{ overwritable: ['${name}'] }`),
  rename: using(({ name }) => `{ rename: { ${name}: 'other' } }`, {
    first: ({ value }) => ({ call: `.other(${value})` }),
  }),
  flags: using(({ name }) => `{ flags: ['${name}'] }`, {
    first: ({ name }) => ({ type: 'boolean', call: `.${name}()` }),
  }),
  variants: using(({ name }) => `{ variants: ['${name}'] }`, {
    first: () => ({ type: "'on' | 'off'", call: '.on()' }),
  }),
  convert: using(({ name, type }) => `{ convert: { ${name}: (value: ${type}) => value } }`),
  each: using(({ name }) => `{ each: { ${name}: 'add' } }`, {
    first: ({ type, value }) => ({ type: `${type}[]`, call: `.add(${value})` }),
  }),
  nested: `${using(({ name }) => `{ nested: { ${name}: inner } }`, {
    first: ({ name }) => ({ type: 'Inner', call: `.${name}((b) => b.id(1))` }),
  })}`.replace('\n', '\ninterface Inner { id: number }\nconst inner = defineBuilder<Inner>()\n'),
  getters: using(({ name }) => `{ getters: ['${name}'] }`),
  hidden: using((_first, _second, { name }) => `{ hidden: ['${name}'] }`, {
    setter: (member) => (member.name.endsWith('m2') ? '' : setter(member)),
  }),
  'A custom method': using((first) => `{}, { custom: (b) => b${setter(first)} }`, {
    first: () => ({ call: '.custom()' }),
  }),
  start: using(undefined, {
    ...noSetter,
    start: (type, [{ name, value }]) => `defineBuilder<${type}>().with({ start: ['${name}'] })(${value})`,
  }),
  finish: using(({ name }) => `{ finish: ['${name}'] }`, { ...noSetter, finish: ({ value }) => `build(${value})` }),
  finishName: using(() => "{ finishName: 'make' }", { finish: () => 'make()' }),
  buildFrom: using(() => '{ buildFrom: true }', { finish: () => 'buildFrom({})' }),
  buildWith: using(() => '{ buildWith: true }', { finish: () => 'buildWith({})' }),
  buildList: using(() => '{ buildList: true }', { finish: () => 'buildList(1)[0]' }),
  from: using(undefined, { start: (type) => `defineBuilder<${type}>().with({ from: true })().from({} as ${type})` }),
  awaitable: using(() => '{ awaitable: true }'),
  inspect: using(() => '{ inspect: true }'),
  groups: using((a, b) => `{ groups: [{ atLeast: 1, of: ['${a.name}', '${b.name}'] }] }`),
  requires: using((a, _b, c) => `{ requires: { ${c.name}: ['${a.name}'] } }`),
  validate: using(() => '{ validate: (_members) => {} }'),
}
