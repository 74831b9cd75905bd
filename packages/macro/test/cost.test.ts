// Instantiation counts do not depend on the machine, so they can be held to a limit.
// TypeScript 7 counts within 1% of 5.9, which the benchmark uses, in a tenth of the time.
import { readFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { createProject } from './support/project.mjs'
import { fullChains, functionForm, groupedChain, unionChains, workloads } from './support/workloads.mjs'

const project = await createProject()
afterAll(project.remove)

async function instantiations(source, expectedErrors = 0) {
  project.write('workload.ts', source)
  const result = await project.tsc('7', ['workload.ts'], { skipLibCheck: true })
  expect(result.errors).toHaveLength(expectedErrors)
  return result.instantiations
}

test.each([
  ['100 types of 10 members', workloads['No options'], 80_000],
  ['100 functions of 10 members', workloads['builder(fn)'], 88_000],
  ['10 types of 50 members', fullChains(10, 50), 34_000],
  ['a chain of 200 members', fullChains(1, 200), 13_500],
  ['100 types with a default', workloads.defaults, 120_000],
  ['100 types with a getter', workloads.getters, 150_000],
  ['100 types with a group', workloads.groups, 200_000],
  ['100 unions of three alternatives', unionChains(100, 3), 330_000],
  ['a union of 250 alternatives', unionChains(1, 250), 100_000],
])('%s', async (_name, source, limit) => {
  expect(await instantiations(source)).toBeLessThanOrEqual(limit)
})

test('the benchmark has a row for every option', () => {
  const source = readFileSync(new URL('../src/options.ts', import.meta.url), 'utf8')
  const [declaration] = source.match(/^export interface Options.*?^}/ms)
  const options = [...declaration.matchAll(/^ {2}(\w+)\?:/gm)].map(([, name]) => name)
  expect(options).toContain('defaults')
  expect(Object.keys(workloads)).toEqual(expect.arrayContaining(options))
})

test('failing calls cost little', async () => {
  const misspelt = { ...functionForm, start: (type) => `builder((members: ${type}) => members, { defualts: {} })()` }
  const source = fullChains(10, 10, { ...misspelt, setter: () => '' })
  expect(await instantiations(source, 20)).toBeLessThanOrEqual(20_000)
})

test('twice the groups over twice the members cost at most 5 times as much', async () => {
  const twenty = await instantiations(groupedChain(20))
  expect(twenty).toBeLessThanOrEqual(56_000)
  expect(await instantiations(groupedChain(40))).toBeLessThanOrEqual(twenty * 5)
})
