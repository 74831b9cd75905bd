import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { COMPILERS, outcome, project, tsconfig } from './support.ts'

const HOUSE = "{ camelCase: true, start: ['id'], groups: [{ exactly: 1 }] }"
const HOUSE_TYPE =
  "{ readonly camelCase: true; readonly start: readonly ['id']; readonly groups: readonly [{ readonly exactly: 1 }] }"
const house = [
  ['camelCase', true],
  ['start', ['id']],
  ['groups', [[['exactly', 1]]]],
]

/** Objects as lists of entries, so that their order is compared. */
function entriesOf(data) {
  if (data instanceof Map) return [...data].map(([key, value]) => [key, entriesOf(value)])
  return Array.isArray(data) ? data.map(entriesOf) : data
}

test.each([
  ['a named export', `export const house = ${HOUSE} as const`, "import { house } from './lib'", 'house'],
  ['a default export', `export default <const>${HOUSE}`, "import house from './lib'", 'house'],
  ['a namespace', `export const house = ${HOUSE} as const satisfies {}`, "import * as all from './lib'", 'all.house'],
  ['a key', `export const all = { house: ${HOUSE} } as const`, "import { all } from './lib'", 'all.house'],
  ['the same file', '', `const house = ${HOUSE} as const`, 'house'],
  ['a declaration', `declare const _default: ${HOUSE_TYPE}\nexport default _default`, "import x from './lib'", 'x'],
])('a constant is read through %s', (_, lib, head, name) => {
  const { value } = project({ 'lib.ts': lib }).ask(`${head}\nprobeConstant(${name})`)
  expect(entriesOf(value)).toEqual(house)
})

test('spreads and names are followed, a later key replaces an earlier one, and every file is a dependency', () => {
  const opened = project({
    'barrel.ts': "export { house as renamed } from './house'",
    'house.ts': `import { base, ids } from './base.js'
      const KEY = 'prefix'
      export const house = { ...base, start: [...ids, \`name\`], [KEY]: KEY, ids, low: -1 } as const`,
    'base.js':
      "export const ids = /** @type {const} */ (['id'])\nexport const base = /** @type {const} */ ({ start: [], z: false })",
  }).open("import { renamed } from './barrel'\nprobeConstant(renamed)")
  expect(entriesOf(opened.probes[0]().value)).toEqual([
    ['start', ['id', 'name']],
    ['z', false],
    ['prefix', 'prefix'],
    ['ids', ['id']],
    ['low', -1],
  ])
  expect(opened.dependencies()).toEqual(['barrel.ts', 'base.js', 'house.ts'])
})

test.each([
  ['export const x = { a: true }', '`{ a: true }` is not declared `as const`', '{ a: true }'],
  ["const ids = ['id']\nexport const x = { ids } as const", "`['id']` is not declared `as const`", "['id']"],
  ['export let x = { a: 1 } as const', '`x` is not a `const`', 'x = '],
  ['export const x = { a: () => 1 } as const', '`() => 1` is a function', '() => 1'],
  ['export const x = { a() {} } as const', '`a() {}` is a function', 'a() {}'],
  ['export const x = { a: Date.now() } as const', '`Date.now()` is not plain data', 'Date.now()'],
  ['export const x = { a: null } as const', '`null` is not plain data', 'null'],
  ['export const x: {} = { a: 1 } as const', '`x` has a type annotation', '{} = '],
  ['export const x = { ...x } as const', '`x` depends on itself', 'x }'],
  ['export function x() {}', '`x` is a function', 'function'],
  ['export declare const x: { a: boolean }', '`x` is not declared `as const`', 'x: '],
  ['export declare const x: { readonly a: () => 1 }', '`x` holds a function', 'x: '],
])('what is not data has a reason and a place: %s', (lib, why, at) => {
  const { kind, reason, place } = project({ 'lib.ts': lib }).ask("import { x } from './lib'\nprobeConstant(x)")
  expect([kind, basename(place.filename)]).toEqual(['not-data', 'lib.ts'])
  expect(reason).toContain(why)
  expect(place.code.slice(place.offset, place.offset + at.length)).toBe(at)
})

test.each(['', ...COMPILERS])('a declared type that syntax cannot read takes the TypeScript "%s"', (typescript) => {
  const files = {
    'tsconfig.json': tsconfig({ lib: ['es5'] }),
    'node_modules/style/index.d.ts': `declare const base: ${HOUSE_TYPE}\nexport declare const house: typeof base`,
  }
  const probe = () => project(files, { typescript }).ask("import { house } from 'style'\nprobeConstant(house)")
  expect(outcome(probe, ({ value }) => entriesOf(value))).toEqual(typescript ? house : 'unresolved-type')
})
