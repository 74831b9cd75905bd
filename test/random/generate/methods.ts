// Draws custom methods. Each is right in itself, so that its definition compiles.
import { type MemberStep, memberSteps, type Step } from '../data/chain.ts'
import { type Alternative, type Definition, isRuled, type Member } from '../data/definition.ts'
import type { Dice } from './dice.ts'
import { literalArgument, randomStep } from './steps.ts'

function stepInMethod(member: Member, definition: Definition, aim: Alternative, dice: Dice): MemberStep {
  const step = randomStep(member, { definition, aim, typed: true, dice })
  const seed = aim.properties.get(member)?.only?.[0] ?? step.argument.seeds[0] ?? 1
  const via = step.via === 'maybe' || step.via === 'without' ? 'setter' : step.via
  return { ...step, via, argument: literalArgument(seed) }
}

export function drawMethods(definition: Definition, dice: Dice) {
  const { below, chance, pick, shuffle } = dice
  const { members, methods, alternatives } = definition
  const settable = members.filter(({ role }) => role === 'setter' || role === 'fields')
  const wanted = settable.filter(({ hidden, role }) => hidden || chance(role === 'fields' ? 60 : 10))
  const aims = new Map<unknown, Alternative>()
  let layer = 0
  for (const member of wanted) {
    const aim = pick(alternatives.filter(({ properties }) => properties.has(member)))
    const steps: Step[] = [stepInMethod(member, definition, aim, dice)]
    // With at most one ruled member, no method overfills a group.
    const isFree = (other: Member) =>
      aim.properties.has(other) &&
      !isRuled(other, definition) &&
      memberSteps(steps).every((step) => step.member !== other)
    if (methods.length > 0 && layer < 3 && chance(60)) layer++
    const callable = methods.filter((method) => method.layer < layer && aims.get(method) === aim)
    const earlier = callable.findLast((method) => memberSteps(method.steps).every((step) => isFree(step.member)))
    if (earlier) steps.splice(below(2), 0, { via: 'method', method: earlier })
    const second = chance(30) && shuffle(settable).find(isFree)
    if (second) steps.push(stepInMethod(second, definition, aim, dice))
    methods.push({ name: `use_${member.id}`, layer, steps })
    aims.set(methods.at(-1), aim)
  }
}
