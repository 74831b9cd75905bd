// Draws how a sample is spread over modules: one defines the builder, and another holds its chains.
import { ROUTES, SUPPLIES } from '../print/modules.ts'
import type { Dice } from './dice.ts'

export interface Layout {
  /** A key of `ROUTES`: how the start function gets from the one to the other. */
  route: string
  /** A key of `SUPPLIES`: where the names in the definition's options come from. */
  supply: string
  /** The two import each other, and this one is run first. */
  cycle: 'definition' | 'chains' | undefined
  /** The definition's module has a top-level `await` before the definition. */
  awaits: boolean
  /** The modules tell when they run. That is a side effect, so a bundler must keep them. */
  announces: boolean
  /** A manifest lets the bundler drop every module but that of the chains, side effects and all, once it is unused. */
  isDroppable: boolean
}

export function randomLayout({ chance, pick }: Dice): Layout {
  const cycle = chance(25) ? pick(['definition', 'chains'] as const) : undefined
  return {
    route: pick(Object.keys(ROUTES)),
    supply: pick(Object.keys(SUPPLIES)),
    cycle,
    awaits: chance(10),
    announces: chance(50),
    isDroppable: cycle !== 'chains' && chance(30),
  }
}
