// Runs a complete chain at build time, as far as its values are known, and leaves the rest to a frame.
import { type Code, commas, js } from '../code.ts'
import type { CheckKind } from '../emit/checker.ts'
import { collection } from '../emit/collections.ts'
import { absent, constantValues, isDefined, type Value, type Values } from '../emit/frame.ts'
import { invoke } from '../emit/invoke.ts'
import { derive, type Settling, settle } from '../emit/settle.ts'
import { storedValue } from '../emit/stored-values.ts'
import type { References } from '../find/references.ts'
import type { Definition, FinishingStep, Member } from '../model/definition.ts'
import { evaluate, evaluateProperty } from './arguments.ts'
import type { Chain, Link, MethodLink } from './chain.ts'
import type { ExpressionFrame } from './expression-frame.ts'
import { overridesOf } from './overrides.ts'
import { checkAtRunTime } from './run-time-checks.ts'

/** Returns the code for the chain's result. `checker` names the function that holds the definition's checks. */
export function replay(
  chain: Chain,
  definition: Definition,
  frame: ExpressionFrame,
  checker: (kind: CheckKind) => string,
  references: References,
): Code {
  const { members } = definition
  const values = constantValues(members)
  const set = new Set<Member>()
  const overrides: Values = new Map()
  const added = new Map<Member, Value[]>()
  const settling: Settling = { members, values, shown: new Map(), frame }

  function pass({ args }: Link, to: readonly Member[]): void {
    args.forEach((argument, index) => {
      const member = to[index] as Member
      values.set(member, evaluate(argument, member.name, frame, references))
      set.add(member)
    })
  }

  function call(link: MethodLink): void {
    const { method } = link
    frame.traceTo(link.label)
    if (method?.kind === 'finisher' && method.takes === 'overrides') {
      for (const { name, value, member } of overridesOf(link, definition) ?? []) {
        const evaluated = evaluateProperty(name, value, frame, references)
        if (member) overrides.set(member, evaluated)
      }
      return
    }
    if (method?.kind !== 'setter' && method?.kind !== 'adder') {
      pass(link, definition.finishArguments)
      return
    }
    const { member } = method
    const args = link.args.map((argument) => evaluate(argument, member.name, frame, references))
    const value = storedValue(method.stores, args, member.name, frame)
    if (method.isMaybe) set.delete(member)
    else set.add(member)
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

  function override(value: Value, member: Member): void {
    const before = values.get(member) ?? absent(frame)
    if (member.isClearedByUndefined) values.set(member, { ...value, clearedIf: true })
    else if (value.presence === 'defined') values.set(member, value)
    else if (before.presence === 'undefined') values.set(member, { ...value, clearedIf: before.clearedIf })
    else if (value.presence === 'unknown') {
      const either = js`${isDefined(value, frame)} ? ${value.code} : ${before.code}`
      values.set(member, frame.keep(member.name, either, before.presence))
    }
  }

  function run(step: FinishingStep): void {
    switch (step.kind) {
      case 'take base':
      case 'count':
        return
      case 'take overrides':
        overrides.forEach(override)
        return
      case 'check':
      case 'check again':
        checkAtRunTime(step.kind, { definition, values, set, frame, checker })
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
  for (const member of members) {
    if (!member.isSetUnlessCleared || values.get(member)?.clearedIf) continue
    set.add(member)
    if (!values.has(member)) values.set(member, absent(frame))
  }
  definition.steps.forEach(run)
  return invoke(definition, values, frame)
}
