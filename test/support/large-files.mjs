// Files far larger than people write. The tests hold their results and sizes, and the benchmark times them.
const IMPORT = "import { defineBuilder } from 'builder.macro'\n"
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index))

export const longChain = (count) =>
  `${IMPORT}const list = defineBuilder<{ items: number[] }>().with({ each: { items: 'item' } })
export const result = list()${times(count, (index) => `.item(${index})`).join('')}.build()`

export const ringOfFunctions = (count) =>
  `${IMPORT}const point = defineBuilder<{ x: number }>()
${times(count, (index) => `function f${index}(n: number): unknown { return n ? f${(index + 1) % count}(n - 1) : point().x(${index}).build() }`).join('\n')}
export const result = f0(5)`

export const manyDefaults = (count, value = (index) => `${index}`) =>
  `${IMPORT}const wide = defineBuilder<{ ${times(count, (index) => `m${index}?: number`).join('; ')} }>().with({
  defaults: { ${times(count, (index) => `m${index}: ${value(index)}`).join(', ')} },
})
export const result = [
${times(count, (index) => `wide().m${index}(-1).build(),`).join('\n')}
]`

/** Which keys stay if they are `undefined` depends on an alternative that only the run can tell. */
export function openUnion(count) {
  const members = (mark) => times(count, (index) => `m${index}${mark}: number | undefined`).join('; ')
  const chain = `change().kind(kind)${times(count, (index) => `.m${index}(n)`).join('')}.build()`
  return `${IMPORT}const change = defineBuilder<{ kind: 'new'; ${members('')} } | { kind: 'patch'; ${members('?')} }>()
const make = (kind: 'new' | 'patch', n?: number) => [${times(20, () => chain).join(',\n')}]
export const result = [make('new')[0], make('patch')[0], make('patch', 1)[0]]`
}

export const rewritingCallback = (count) =>
  `${IMPORT}const sum = defineBuilder<{ a: number; b: number }>().with({ computed: { b: (m) => {
${times(count, () => 'm = { ...m, a: m.a + 1 }').join('\n')}
return m.a } } })
export const result = sum().a(0).build()`

/** Only one choice of which flags count lets the rules hold. */
export function tangledFlags(count) {
  const flags = times(count, (index) => `f${index}`)
  return `${IMPORT}const all = defineBuilder<{ ${[...flags, 'y', 'z'].map((name) => `${name}: boolean`).join('; ')} }>().with({
  flags: true, buildFrom: true, requires: { y: ['f0'], z: ['f0'] },
  groups: [{ atLeast: 1, of: ${JSON.stringify(flags)} }, { exactly: 1, of: ['y', 'z'] }],
})
export const built = all().f0(false).y(false).build()
export const result = all().buildFrom(built)`
}
