// Runs a complete chain at build time, as far as its values are known, and leaves the rest to a frame.
import { type Code, commas, js } from '../code.ts'
import { collection } from '../emit/collections.ts'
import { absent, type Value, type Values } from '../emit/frame.ts'
import { invoke } from '../emit/invoke.ts'
import { derive, type Settling, settle } from '../emit/settle.ts'
import { storedValue } from '../emit/stored-values.ts'
import type { References } from '../find/references.ts'
import type { Definition, FinishingStep, Member } from '../model/definition.ts'
import { evaluate } from './arguments.ts'
import type { Chain, Link, MethodLink } from './chain.ts'
import type { ExpressionFrame } from './expression-frame.ts'
import { checkRulesAtRunTime } from './rules.ts'

/** Returns the code for the chain's result. `checker` names the function that checks the definition's rules. */
export function replay(
  chain: Chain,
  definition: Definition,
  frame: ExpressionFrame,
  checker: () => string,
  references: References,
): Code {
  const { members } = definition
  const values: Values = new Map()
  const added = new Map<Member, Value[]>()
  const settling: Settling = { members, values, shown: new Map(), frame }

  function pass({ args }: Link, to: readonly Member[]): void {
    args.forEach((argument, index) => {
      const member = to[index] as Member
      values.set(member, evaluate(argument, member.name, frame, references))
    })
  }

  function call(link: MethodLink): void {
    const { method } = link
    frame.traceTo(link.label)
    if (method?.kind !== 'setter' && method?.kind !== 'adder') {
      pass(link, definition.finishArguments)
      return
    }
    const { member } = method
    const args = link.args.map((argument) => evaluate(argument, member.name, frame, references))
    const value = storedValue(method.stores, args, member.name, frame)
    if (method.kind === 'setter') {
      values.set(member, value)
      added.delete(member)
      return
    }
    if (!added.has(member)) added.set(member, [])
    added.get(member)?.push(value)
  }

  function joinAdded(member: Member): void {
    const items = added.get(member)?.map(({ code }) => code)
    if (!items || !member.collection) return
    const joined = collection(member.collection, values.get(member) ?? absent(frame), js`[${commas(items)}]`, frame)
    values.set(member, frame.keep(member.name, joined, 'defined'))
  }

  function run(step: FinishingStep): void {
    switch (step.kind) {
      case 'take base':
      case 'count':
        return
      case 'check':
        checkRulesAtRunTime(definition, values, checker, frame)
        return
      case 'fill':
      case 'show':
      case 'derive':
        settle(step, settling)
        return
      case 'take shared defaults':
      case 'validate':
        throw new Error(`The step "${step.kind}" cannot be inlined.`)
      default:
        step satisfies never
    }
  }

  pass(chain.start, definition.startArguments)
  derive(definition.initialValues, members, values, frame)
  chain.links.forEach(call)
  if (added.size > 0) members.forEach(joinAdded)
  definition.steps.forEach(run)
  return invoke(definition, values, frame)
}
