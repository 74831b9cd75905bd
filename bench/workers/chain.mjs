// Times one way of making an object. Arguments: the contender's name, and the number of members.
import assert from 'node:assert/strict'
import { bundleProject } from '../support/bundle.mjs'
import { argumentFor, IMPORT, membersOf, settersOf, shapeOf, toJavaScript } from '../support/sources.mjs'
import { takeTurns } from '../support/turns.mjs'

const [contender, size] = process.argv.slice(2)
const members = membersOf(Number(size))
const shape = shapeOf(members)
const allRequired = shapeOf(members.map((member) => ({ ...member, optional: false })))
const setters = settersOf(members)
const maybeOf = ({ name }) => `maybe${name[0].toUpperCase()}${name.slice(1)}`
const maybeSetters = settersOf(
  members.map((member) => (member.optional ? { ...member, name: maybeOf(member) } : member)),
)
const literal = `{ ${members.map((member) => `${member.name}: ${argumentFor(member)}`)} }`
const urlOf = (source) => `data:text/javascript,${encodeURIComponent(toJavaScript(source))}`
const from = (name) => `from '${import.meta.resolve(name)}'`
const target = `function target(members: ${allRequired}) { return members }`

/** The definition is in a file of its own, and the two are bundled. */
const acrossFiles = (definition, expression) => [
  "import { start } from './definition.ts'",
  expression,
  (main) => bundleProject({ 'main.ts': main, 'definition.ts': `${IMPORT}${definition}` }),
]

const contenders = {
  literal: () => ['', `(${literal})`],
  inlined: () => [`${IMPORT}const start = defineBuilder<${allRequired}>()`, `start()${setters}.build()`],
  inlinedOptional: () => [`${IMPORT}const start = defineBuilder<${shape}>()`, `start()${setters}.build()`],
  inlinedMaybe: () => [`${IMPORT}const start = defineBuilder<${shape}>()`, `start()${maybeSetters}.build()`],
  call: () => [target, `target(${literal})`],
  inlinedCall: () => [`${IMPORT}${target}\nconst start = builder(target)`, `start()${setters}.call()`],
  project: () => acrossFiles(`export const start = defineBuilder<${allRequired}>()`, `start()${setters}.build()`),
  projectOptional: () => acrossFiles(`export const start = defineBuilder<${shape}>()`, `start()${setters}.build()`),
  projectCall: () => acrossFiles(`export ${target}\nexport const start = builder(target)`, `start()${setters}.call()`),
  imported: () => [
    `import { start } from ${JSON.stringify(urlOf(`${IMPORT}export const start = defineBuilder<${shape}>()`))}`,
    `start()${setters}.build()`,
  ],
  'builder-pattern': () => [`import { StrictBuilder } ${from('builder-pattern')}`, `StrictBuilder()${setters}.build()`],
  'typescript-object-builder': () => [
    `import peer ${from('typescript-object-builder')}\nconst { ObjectBuilder } = peer`,
    `ObjectBuilder.new()${members.map((member) => `.with('${member.name}', ${argumentFor(member)})`).join('')}.build()`,
  ],
  '@cerios/cerios-builder': () => [
    `import { CeriosBuilder } ${from('@cerios/cerios-builder')}
    class Peer extends CeriosBuilder {
      ${members.map(({ name }) => `${name}(value) { return this.setProperty('${name}', value) }`).join('\n')}
    }`,
    `new Peer({})${setters}.build()`,
  ],
}

const BATCH = 1000
const [setUp, expression, bundle = (source) => source] = contenders[contender]()
// Each result is stored, so that the optimiser cannot leave it unmade.
const { batch, kept } = await import(
  urlOf(
    await bundle(`${setUp}
    const make = (n: number, s: string) => ${expression}
    const strings = ['a', 'b']
    export const kept = new Array(64).fill(null)
    export function batch() {
      for (let n = 0; n < ${BATCH}; n++) kept[n & 63] = make(n, strings[n & 1])
    }`),
  )
)

batch()
assert.deepEqual(kept[0], Object.fromEntries(members.map(({ name, type }) => [name, type === 'number' ? 960 : 'a'])))
takeTurns(batch, BATCH)
