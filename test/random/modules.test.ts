import { expect, test } from 'vitest'
import { randomSample } from './generate/cases.ts'
import { diceFor } from './generate/dice.ts'
import { randomLayout } from './generate/layout.ts'
import { type Placed, ROUTES, SUPPLIES } from './print/modules.ts'
import { compareBundles } from './run/bundle.ts'
import { Report } from './run/compare.ts'
import { seeds } from './seed.ts'

function placed(seed: number): Placed {
  const sample = randomSample(seed, 8)
  const layout = randomLayout(diceFor(~seed))
  // Only at the top level can a chain run before its definition.
  const isMoved = (index: number) => layout.cycle === 'chains' && index < 3
  const cases = sample.cases.map((item, index) =>
    isMoved(index) && item.chain.ending.via !== 'await' ? { ...item, position: 'statement' } : item,
  )
  return { ...sample, cases, layout }
}

// The samples in JavaScript files have type annotations too, which a bundler would not take.
const samples = seeds(Number(process.env.DEFINITIONS ?? 300))
  .map(placed)
  .filter(({ definition }) => definition.language === 'ts')

test('every way from a definition to its chains is drawn', () => {
  expect(new Set(samples.map(({ layout }) => layout.route))).toEqual(new Set(Object.keys(ROUTES)))
  expect(new Set(samples.map(({ layout }) => layout.supply))).toEqual(new Set(Object.keys(SUPPLIES)))
})

test("chains in other modules do what the model says, with and without inline: 'project'", async () => {
  const report = new Report()
  await compareBundles(samples, report)
  expect(report.disagreements.slice(0, 3).join('\n\n')).toBe('')
  expect(report.counts['inlined chains']).toBeGreaterThan(40)
  expect(report.counts['chains that run before their definition']).toBeGreaterThan(10)
})
