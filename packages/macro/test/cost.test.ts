// Instantiation counts do not depend on the machine, so they can be held to a limit.
import { afterAll, expect, test } from 'vitest'
import { createProject } from './support/project.mjs'
import { fullChains, functionForm, groupedChain, withOptions } from './support/workloads.mjs'

const project = await createProject()
afterAll(project.remove)

async function instantiations(source, expectedErrors = 0) {
  project.write('workload.ts', source)
  const result = await project.tsc('5.9', ['workload.ts'], { skipLibCheck: true })
  expect(result.errors).toHaveLength(expectedErrors)
  return result.instantiations
}

const withDefault = withOptions(({ name, value }) => `{ defaults: { ${name}: ${value} } }`)
const withGetter = withOptions(({ name }) => `{ getters: ['${name}'] }`)

test.each([
  ['100 types of 10 members', fullChains(100, 10), 82_000],
  ['100 functions of 10 members', fullChains(100, 10, functionForm), 90_000],
  ['10 types of 50 members', fullChains(10, 50), 36_000],
  ['a chain of 200 members', fullChains(1, 200), 14_000],
  ['100 types with a default', fullChains(100, 10, withDefault), 130_000],
  ['100 types with a getter', fullChains(100, 10, withGetter), 245_000],
])('%s', async (_name, source, limit) => {
  expect(await instantiations(source)).toBeLessThanOrEqual(limit)
})

test('failing calls cost little', async () => {
  const misspelt = { ...functionForm, start: (type) => `builder((members: ${type}) => members, { defualts: {} })()` }
  const source = fullChains(10, 10, { ...misspelt, setter: () => '' })
  expect(await instantiations(source, 20)).toBeLessThanOrEqual(20_000)
})

test('twice the groups over twice the members cost at most 5 times as much', async () => {
  const twenty = await instantiations(groupedChain(20))
  expect(twenty).toBeLessThanOrEqual(52_000)
  expect(await instantiations(groupedChain(40))).toBeLessThanOrEqual(twenty * 5)
})
