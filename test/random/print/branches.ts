// A chain that is taken apart, with other chains branching from each of its builders. They must not disturb it.
import { type Chain, memberSteps, type Step } from '../data/chain.ts'
import type { Definition } from '../data/definition.ts'
import { derivedName, finisherName } from '../model/names.ts'
import { positionalText, printEnding, printStep } from './chain.ts'
import { accessText, literalText } from './values.ts'

/** `detours` holds two steps for each builder: one is taken before the chain goes on, and one after. */
export function printBranches(start: string, chain: Chain, detours: Step[], definition: Definition) {
  const finish = `.${finisherName(definition)}()`
  const getters = definition.members.filter((member) => member.getters)
  const detour = (builder: number, index: number) => {
    const step = detours[index]
    const getter = getters[index % getters.length]
    const end = getter && index % 3 ? `${accessText(derivedName('get', getter, definition))}()` : finish
    return `rig.aside(() => b${builder}${step && index % 4 ? printStep(step, definition) : ''}${end})`
  }
  const statements = chain.steps.flatMap((step, index) => [
    detour(index, index * 2),
    `const b${index + 1} = b${index}${printStep(step, definition)}`,
    detour(index, index * 2 + 1),
  ])
  // A collection that adders made belongs to its result alone.
  const lastSteps = new Map(memberSteps(chain.steps).map((step) => [step.member.name, step.via]))
  const added = [...lastSteps].filter(([, via]) => via === 'adder').map(([name]) => name)
  const last = `b${chain.steps.length}`
  return `() => { ${[
    `const b0 = ${start}(${positionalText('start', chain.start, definition)})`,
    ...statements,
    `rig.aside(() => spoil(${last}${finish}, ${literalText(added)}))`,
    `return ${printEnding(last, chain.ending, definition)}`,
  ].join('; ')} }`
}
