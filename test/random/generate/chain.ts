// Draws chains: most of them right, and the rest wrong in one or two ways.
import { type Argument, type Chain, type Ending, type Entries, memberSteps, type Step } from '../data/chain.ts'
import { type Definition, type Member, propertiesOf, withRole } from '../data/definition.ts'
import { hasFinishValue, isOptional } from '../model/members.ts'
import { outcomesOf } from '../model/outcome.ts'
import type { Dice } from './dice.ts'
import { type Drawing, randomArgument, randomStep, takesUndefined } from './steps.ts'

function positionalArguments(role: Member['role'], drawing: Drawing): Argument[] {
  const { chance, below } = drawing.dice
  const listed = withRole(role, drawing.definition)
  const passed = chance(88) ? listed : listed.slice(0, below(listed.length + 1))
  return passed.map((member) => randomArgument(member, drawing, takesUndefined(member, drawing) ? 20 : 0))
}

/** Each of the percentages says how often a member of that sort has an entry. */
function randomEntries(drawing: Drawing, percents: { unmarked: number; marked: number; finishValue: number }): Entries {
  const { definition, aim, typed, dice } = drawing
  const entries: Entries = new Map()
  for (const member of dice.shuffle(definition.members)) {
    const property = aim.properties.get(member)
    const isMarked = Boolean(property?.optional) && !member.required
    const usual = isMarked ? percents.marked : percents.unmarked
    if (!dice.chance(property ? (hasFinishValue(member) ? percents.finishValue : usual) : 3)) continue
    // The contract does not say whether a shared default fills an `undefined` that some alternative takes as a value.
    const isOpen = member.shared && propertiesOf(member, definition).some(({ optional }) => !optional)
    const mayBeUndefined = (isMarked && !isOpen) || (!typed && !member.required && takesUndefined(member, drawing))
    entries.set(member, randomArgument(member, drawing, Number(mayBeUndefined) * (isMarked ? 25 : 5)))
  }
  return entries
}

function randomEnding(steps: Step[], drawing: Drawing): Ending {
  const { definition, typed, dice } = drawing
  const { chance, pick } = dice
  const copies = steps.some(({ via }) => via === 'from')
  const overrides = () => randomEntries(drawing, { unmarked: 50, marked: 35, finishValue: 6 })
  const gettable = memberSteps(steps).filter(({ member }) => member.getters)
  const endings: (() => Ending)[] = [() => ({ via: 'finish', args: positionalArguments('finish', drawing) })]
  if (chance(30)) return (endings[0] as () => Ending)()
  if (definition.validate) endings.push(() => ({ via: 'try', args: positionalArguments('finish', drawing) }))
  if (definition.awaitable) endings.push(() => ({ via: 'await' }))
  if (definition.inspect && !typed && chance(50)) endings.push(() => ({ via: 'inspect' }))
  if (gettable.length > 0 && chance(50)) endings.push(() => ({ via: 'getter', member: pick(gettable).member }))
  if (definition.buildWith) endings.push(() => ({ via: 'buildWith', overrides: overrides() }))
  if (definition.buildFrom && !copies) {
    endings.push(() => ({
      via: 'buildFrom',
      base: randomEntries(drawing, { unmarked: 90, marked: 55, finishValue: 50 }),
    }))
  }
  if (definition.buildList) {
    endings.push(() => {
      const count = pick([1, 2, 2, 2, 3, 3, 0, chance(50) ? -1 : 1.5])
      if (chance(30)) return { via: 'buildList', count, overrides: undefined, byCallback: false }
      return { via: 'buildList', count, overrides: overrides(), byCallback: chance(50) }
    })
  }
  return pick(endings)()
}

function randomSteps(drawing: Drawing): Step[] {
  const { definition, aim, typed, dice } = drawing
  const { chance, shuffle, pick } = dice
  const copies = Boolean(definition.from) && chance(40)
  const isSparse = copies || ((definition.buildFrom || definition.buildWith) && chance(35))
  const steps: Step[] = []
  for (const member of shuffle(definition.members)) {
    const property = aim.properties.get(member)
    const usual = property && !isSparse && !isOptional(member, property, definition, 'types') ? 97 : 50
    const isSet = memberSteps(steps).some((step) => step.member === member)
    if (!chance(property && !isSet ? usual : 6)) continue
    const methods = definition.methods.filter((method) =>
      memberSteps(method.steps).some((step) => step.member === member),
    )
    do {
      if (methods.length > 0 && chance(member.hidden ? 90 : 50)) steps.push({ via: 'method', method: pick(methods) })
      else if (member.role === 'setter') steps.push(randomStep(member, drawing))
    } while (chance(member.each || member.overwritable ? 40 : 2))
  }
  const shuffled = shuffle(steps)
  if (copies) {
    const unmarked = typed ? 100 : 95
    const base = randomEntries(drawing, { unmarked, marked: 55, finishValue: unmarked })
    shuffled.splice(chance(95) ? 0 : 1, 0, { via: 'from', base })
  }
  return shuffled
}

export function randomChain(definition: Definition, typed: boolean, dice: Dice): Chain {
  const drawing = { definition, aim: dice.pick(definition.alternatives), typed, dice }
  const steps = randomSteps(drawing)
  const chain = { start: positionalArguments('start', drawing), steps, ending: randomEnding(steps, drawing) }
  // Rules make most chains fail, and those that succeed show more.
  const fails = outcomesOf(definition, chain, ({ seeds }) => seeds[0]).some(({ isError }) => isError)
  return fails && dice.chance(55) ? randomChain(definition, typed, dice) : chain
}
