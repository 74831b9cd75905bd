import { expect, test, vi } from 'vitest'
import { OPTION_NAMES } from '../../packages/core/src/model/options/index.ts'
import { frontEnds, virtualFile } from '../support/front-ends.ts'
import { flatten } from './data/chain.ts'
import { BODY_SPELLINGS, isRuled, LIST_OPTIONS } from './data/definition.ts'
import { randomSample, type Sample } from './generate/cases.ts'
import { writtenOptions } from './print/options.ts'
import { POSITIONS } from './print/positions.ts'
import { type Compile, compareInFiles, compileDirectly, Report } from './run/compare.ts'
import { seeds } from './seed.ts'

const samples = seeds(600).map((seed) => randomSample(seed, 8))

async function reportOn(some: Sample[], compile: Compile) {
  const report = new Report()
  await compareInFiles(some, virtualFile('virtual'), compile, report)
  expect(report.disagreements.slice(0, 3).join('\n\n')).toBe('')
  return report.counts
}

test('every option is drawn', () => {
  const written = new Set(samples.flatMap(({ definition }) => writtenOptions(definition)))
  const names = new Set([...written].map((option) => option.split(':')[0]))
  expect(OPTION_NAMES.filter((name) => !names.has(name))).toEqual([])
  expect(LIST_OPTIONS.filter((name) => OPTION_NAMES.includes(name) && !written.has(`${name}: true`))).toEqual([])
})

test('every spelling of a default in a body is drawn for a member of a rule', () => {
  const ruled = samples.flatMap(({ definition }) => definition.members.filter((each) => isRuled(each, definition)))
  expect(new Set(ruled.flatMap(({ inBody }) => inBody ?? []))).toEqual(new Set(BODY_SPELLINGS))
})

test('chains stand in every position, and take every kind of step', () => {
  const cases = samples.flatMap((sample) => sample.cases)
  expect(new Set(cases.map(({ position }) => position))).toEqual(new Set([...Object.keys(POSITIONS), 'branches']))
  const ways = new Set(cases.flatMap(({ chain }) => [...flatten(chain.steps), chain.ending].map(({ via }) => via)))
  const expected = 'adder await bare buildFrom finish getter inspect maybe method setter try variant'.split(' ')
  expect([...ways]).toEqual(expect.arrayContaining(expected))
})

test('plain and inlined chains do what the model says, and a copy equals its base', async () => {
  const counts = await reportOn(samples, compileDirectly)
  expect(counts['chains that succeed']).toBeGreaterThan(3000)
  expect(counts['chains that fail']).toBeGreaterThan(500)
  expect(counts['chains that the contract leaves open']).toBeLessThan(200)
  expect(counts['inlined chains']).toBeGreaterThan(600)
  expect(counts['refused at build time']).toBeGreaterThan(200)
  expect(counts['copies by buildFrom']).toBeGreaterThan(1000)
})

test.each(frontEnds)('they do so through the $name front end', async (frontEnd) => {
  // Random programs earn many warnings.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  // The samples in JavaScript files have type annotations too, which only the core's own parser takes.
  const typed = samples.filter(({ definition }) => definition.language === 'ts')
  const first = frontEnds.indexOf(frontEnd) * 12
  const compile: Compile = (source, filename, inline) => frontEnd.compile(source, filename, { inline }).code
  expect((await reportOn(typed.slice(first, first + 12), compile)).chains).toBe(96)
})
