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
