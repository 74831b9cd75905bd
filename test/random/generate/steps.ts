// Draws arguments, and the steps that set one member.
import type { Argument, MemberStep, Seed } from '../data/chain.ts'
import { type Alternative, type Definition, hasShared, isUnion, type Member, propertiesOf } from '../data/definition.ts'
import { SEEDS } from '../data/values.ts'
import { hasMaybeSetter, isAlwaysOptional } from '../model/members.ts'
import type { Dice } from './dice.ts'

export interface Drawing {
  definition: Definition
  /** The alternative that most values are chosen to fit. */
  aim: Alternative
  /** Every argument has a type that its setter takes, so that only the choice and order of calls can be wrong. */
  typed: boolean
  dice: Dice
}

function randomSeed(member: Member, { definition, aim, dice }: Drawing) {
  const aimed = dice.chance(90) && aim.properties.get(member)
  const { only } = aimed || dice.pick(propertiesOf(member, definition))
  return only ? dice.pick(only) : dice.below(SEEDS.empty + 1)
}

/** `undefinedIn` is how many values in a hundred are `undefined`. */
export function randomArgument(member: Member, drawing: Drawing, undefinedIn = 0): Argument {
  const { chance, pick } = drawing.dice
  const draw = (): Seed => (chance(undefinedIn) ? undefined : randomSeed(member, drawing))
  const style = pick(['literal', 'literal', 'literal', 'name', 'conditional', 'noted', 'noted', 'noted'] as const)
  const first = draw()
  return { seeds: [first, style === 'literal' || style === 'name' ? first : draw()], style }
}

export function literalArgument(seed: Seed): Argument {
  return { seeds: [seed, seed], style: 'literal' }
}

/** Whether the contract says what `undefined` means for the member, as a plain argument. */
export function takesUndefined(member: Member, { definition, typed }: Drawing) {
  if (isAlwaysOptional(member, definition, 'types') && !member.shared) return true
  return !typed && !isUnion(definition) && !hasShared(definition)
}

export function randomStep(member: Member, drawing: Drawing): MemberStep {
  const { definition, typed, dice } = drawing
  const { chance, pick } = dice
  const ways: MemberStep['via'][] = ['setter', 'setter']
  if (hasMaybeSetter(member, definition, 'run time') || chance(3)) ways.push('maybe')
  if (member.flags) ways.push('bare')
  if (member.variants) ways.push('variant')
  if (member.without) ways.push('without')
  if (member.each) ways.push('adder', 'adder', 'adder')
  const via = pick(ways)
  if (via === 'variant') {
    return { via, member, argument: literalArgument(randomSeed(member, drawing) % member.literals.length) }
  }
  if (via === 'bare' || via === 'without') return { via, member, argument: literalArgument(1) }
  const byCallback = Boolean(member.nested) && (via === 'adder' || !member.each) && via !== 'maybe' && chance(50)
  const mayBeUndefined = via === 'setter' && !typed && !member.convert && !byCallback && takesUndefined(member, drawing)
  const undefinedIn = via === 'maybe' ? 40 : Number(mayBeUndefined) * 6
  return { via, member, argument: randomArgument(member, drawing, undefinedIn), byCallback }
}
