import { expand } from '@builder-macro/core'
import { expect, test } from 'vitest'
import { run, swc, virtualFile } from './support/front-ends.ts'
import {
  longChain,
  manyDefaults,
  openUnion,
  rewritingCallback,
  ringOfFunctions,
  tangledFlags,
} from './support/large-files.mjs'

function resultOf(source: string) {
  const code = expand(source, { filename: virtualFile() })?.code ?? ''
  expect(code.length).toBeLessThan(20 * source.length)
  return { code, result: run(swc, code).result }
}

test('a chain of 5,000 adders', () => {
  expect(resultOf(longChain(5000)).result.items).toEqual([...Array(5000).keys()])
})

test('2,000 functions that call each other in a ring', () => {
  const { code, result } = resultOf(ringOfFunctions(2000))
  expect(result).toEqual({ x: 5 })
  expect(code).not.toContain('point()')
})

test('a ring that is entered before the definition keeps its chains', () => {
  const source = ringOfFunctions(50).replace('const point', 'const early = () => f7(0)\nearly()\nconst point')
  expect(expand(source, { filename: virtualFile() })?.code.split('point()')).toHaveLength(51)
})

test.each([undefined, (index: number) => `Number(${index})`])('500 defaults with 500 chains', (value) => {
  const { result } = resultOf(manyDefaults(500, value))
  for (const index of [0, 499]) expect(result[index]).toMatchObject({ [`m${index}`]: -1, m1: 1, m498: 498 })
})

test('the chains of ordinary test data are all within the budget', () => {
  expect(resultOf(manyDefaults(30)).code).not.toContain('wide()')
})

test('chains on a wide union whose alternative is known only at run time', () => {
  const { code, result } = resultOf(openUnion(100))
  expect(result.map((each: object) => Object.keys(each).length)).toEqual([101, 1, 101])
  expect(code.split('change()').length).toBeLessThan(20)
})

test('a callback that writes its argument 500 times', () => {
  expect(resultOf(rewritingCallback(500)).result).toEqual({ a: 0, b: 500 })
})

test('a base with 60 flags that may each count for a rule or not', () => {
  const { built, result } = run(swc, tangledFlags(60))
  expect(result).toEqual(built)
})
