// Draws a definition with its chains, each in a place of its own.
import type { Chain, Step } from '../data/chain.ts'
import { type Definition, withRole } from '../data/definition.ts'
import { POSITIONS } from '../print/positions.ts'
import { randomChain } from './chain.ts'
import { randomDefinition } from './definition.ts'
import { type Dice, diceFor } from './dice.ts'
import { randomStep } from './steps.ts'

export interface Case {
  chain: Chain
  /** A key of `POSITIONS`, or `branches`. */
  position: string
  detours: Step[]
}

export interface Sample {
  seed: number
  definition: Definition
  cases: Case[]
}

const PLACES = Object.keys(POSITIONS)

function randomCase(definition: Definition, dice: Dice): Case {
  const { chance, pick } = dice
  const chain = randomChain(definition, false, dice)
  if (chain.ending.via === 'await') return { chain, position: pick(['asyncArrow', 'asyncFunction']), detours: [] }
  const setters = withRole('setter', definition)
  if (setters.length === 0 || chance(85)) return { chain, position: pick(PLACES), detours: [] }
  const drawing = { definition, aim: pick(definition.alternatives), typed: false, dice }
  const detours = [...chain.steps, ...chain.steps].map(() => randomStep(pick(setters), drawing))
  return { chain, position: 'branches', detours }
}

export function randomSample(seed: number, chains: number): Sample {
  const dice = diceFor(seed)
  const definition = randomDefinition(`d${seed}`, dice)
  return { seed, definition, cases: Array.from({ length: chains }, () => randomCase(definition, dice)) }
}
