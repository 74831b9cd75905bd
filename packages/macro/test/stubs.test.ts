import { expect, test } from 'vitest'
import * as macro from '../src/index.ts'

test('exports the two macros, with builder as the default', () => {
  expect(Object.keys(macro).sort()).toEqual(['builder', 'default', 'defineBuilder'])
  expect(macro.default).toBe(macro.builder)
})

test.each([
  ['builder', macro.builder],
  ['defineBuilder', macro.defineBuilder],
])('%s says how to set the macro up when it was not expanded', (name, call) => {
  expect(call).toThrow(`${name}() was called at run time`)
  for (const way of ['babel-plugin-macros', 'builder.macro/babel', 'builder.macro/swc', 'builder.macro/vite']) {
    expect(call).toThrow(way)
  }
})
