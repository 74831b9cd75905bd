import { expect, test } from 'vitest'
import type { Chain } from './data/chain.ts'
import { type Definition, isUnion } from './data/definition.ts'
import { randomChain } from './generate/chain.ts'
import { randomDefinition } from './generate/definition.ts'
import { diceFor } from './generate/dice.ts'
import { type Verdict, verdictOn } from './model/verdict.ts'
import { printChain } from './print/chain.ts'
import { PRELUDE } from './print/file.ts'
import { alternativeText, printDefinition, startText } from './print/target.ts'
import { GLOBAL_TYPES } from './run/rig.ts'
import { typeErrors } from './run/tsc.ts'
import { seeds } from './seed.ts'

interface Claim {
  text: string
  says: Verdict['says']
  context: string
}

/** The result of a chain on a union must also have the type of the alternatives that it fits. */
function claimOn(chain: Chain, definition: Definition, context: string): Claim {
  const verdict = verdictOn(definition, chain)
  const text = printChain(startText(definition), chain, definition)
  const isNarrowed = isUnion(definition) && definition.form === 'type' && chain.ending.via === 'finish'
  if (verdict.says !== 'accept' || !isNarrowed) {
    return { text: `${text};`, says: verdict.says, context }
  }
  return { text: `${text} satisfies ${verdict.fits.map(alternativeText).join(' | ')};`, says: 'accept', context }
}

function claimsFor(seed: number): Claim[] {
  const dice = diceFor(seed)
  const definition = randomDefinition(`d${seed}`, dice)
  const text = printDefinition(definition)
  const chains = Array.from({ length: 8 }, () => randomChain(definition, true, dice))
  const context = `SEED=${seed}: ${text}`
  return [
    { text, says: 'accept', context: `SEED=${seed}:` },
    ...chains.map((chain) => claimOn(chain, definition, context)),
  ]
}

test('tsc accepts a chain exactly when the model does', () => {
  const head = [...PRELUDE, ...GLOBAL_TYPES].map((text): Claim => ({ text, says: 'accept', context: '' }))
  const claims = [...head, ...seeds(Number(process.env.DEFINITIONS ?? 250)).flatMap(claimsFor)]
  const errors = typeErrors(claims.map(({ text }) => text))
  const disagreements = claims.flatMap(({ text, says, context }, index) => {
    const isWrong = says === (errors.has(index) ? 'accept' : 'reject')
    return isWrong ? [`${context}\n${text}\n${errors.get(index) ?? 'tsc accepts it'}`] : []
  })
  expect(disagreements.join('\n\n')).toBe('')
  const share = (verdict: Verdict['says']) => claims.filter(({ says }) => says === verdict).length / claims.length
  expect(share('accept')).toBeGreaterThan(0.5)
  expect(share('reject')).toBeGreaterThan(0.12)
  expect(share('either')).toBeLessThan(0.08)
})
