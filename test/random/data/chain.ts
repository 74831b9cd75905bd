// A chain as data. It runs in two turns, the second often in the middle of the first, with other values.
import type { Member, Method } from './definition.ts'

/** A number stands for a value of the member's kind. */
export type Seed = number | undefined

export interface Argument {
  /** One for each turn. */
  seeds: [Seed, Seed]
  /** A `noted` argument is an effect. A `literal` and a `name` are the same in both turns. */
  style: 'literal' | 'name' | 'conditional' | 'noted'
}

/** An object literal: a base, or overrides. */
export type Entries = Map<Member, Argument>

export interface MemberStep {
  via: 'setter' | 'maybe' | 'bare' | 'variant' | 'adder' | 'without'
  member: Member
  argument: Argument
  /** The child is made by a callback. */
  byCallback?: boolean
}

export type Step = MemberStep | { via: 'method'; method: Method } | { via: 'from'; base: Entries }

export type Ending =
  | { via: 'finish' | 'try'; args: Argument[] }
  | { via: 'buildFrom'; base: Entries }
  | { via: 'buildWith'; overrides: Entries }
  | { via: 'buildList'; count: number; overrides: Entries | undefined; byCallback: boolean }
  | { via: 'getter'; member: Member }
  | { via: 'await' | 'inspect' }

export interface Chain {
  start: Argument[]
  steps: Step[]
  ending: Ending
}

/** The steps, with each custom method followed by those that it takes. */
export const flatten = (steps: Step[]): Step[] =>
  steps.flatMap((step) => (step.via === 'method' ? [step, ...flatten(step.method.steps)] : [step]))

export const memberSteps = (steps: Step[]) => flatten(steps).filter((step) => 'member' in step)

export function baseOf({ steps, ending }: Chain) {
  return ending.via === 'buildFrom' ? ending.base : steps.find((step) => step.via === 'from')?.base
}

export const overridesOf = ({ ending }: Chain) => ('overrides' in ending ? ending.overrides : undefined)
