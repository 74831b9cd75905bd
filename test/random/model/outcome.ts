// What a chain gives at run time, worked out from the documentation in the plainest way.
import { type Chain, type MemberStep, memberSteps, type Step } from '../data/chain.ts'
import { type Definition, isUnion, type Member, withRole } from '../data/definition.ts'
import { show } from '../data/show.ts'
import { allows, type Finish, gather, isComplete } from './gather.ts'
import { hasMaybeSetter, isAlwaysNeeded, mayBeCleared, type View } from './members.ts'
import { canMeetRules, overfills } from './rules.ts'
import { callTarget, settle, validate } from './settle.ts'
import { type Choice, passArguments, type Slot, type State, stateAfter, valueIn, valuesOf } from './state.ts'

export interface Outcome {
  text: string
  isError: boolean
  /** In no particular order. The contract leaves open which of them come before an error. */
  effects?: string[]
}

const builderError = (messages: string[] = []) =>
  Object.assign(new Error(), { name: 'BuilderError', issues: messages.map((message) => ({ message })) })

const failure = (error: Error): Outcome => ({ text: `throws ${show(error)}`, isError: true })

export function isOffered(step: Step, definition: Definition, view: View) {
  if (!('member' in step) || step.via === 'adder') return true
  return !step.member.hidden && (step.via !== 'maybe' || hasMaybeSetter(step.member, definition, view))
}

/** The settled members, if they fit the alternative. */
export function fit(finish: Finish, effects: string[], checksRules = true) {
  const gathered = gather(finish)
  const { values, open } = gathered
  // `undefined` counts only where every alternative takes it as a value.
  const counts = (member: Member) => values.get(member) !== undefined || isAlwaysNeeded(member, finish.definition)
  const counted = [...values.keys()].filter((member) => !open.includes(member) && counts(member))
  if (finish.state.isBroken || !isComplete(gathered, finish)) return undefined
  if (checksRules && !canMeetRules(counted, open, finish.definition)) return undefined
  settle(gathered, finish, effects)
  return allows(values, finish) ? values : undefined
}

/** A finish for each alternative, with the finisher's arguments evaluated. */
export function finishesOf(definition: Definition, chain: Chain, choice: Choice, view: View) {
  const { ending } = chain
  const state = stateAfter(definition, chain, choice)
  if ('args' in ending) passArguments(withRole('finish', definition), ending.args, choice, state)
  const base = 'base' in ending ? valuesOf(ending.base, choice, state.effects) : undefined
  const given = 'overrides' in ending ? ending.overrides : undefined
  const overrides = given && valuesOf(given, choice, state.effects)
  const finishes = definition.alternatives.map((alternative): Finish => {
    return { definition, alternative, view, state, base, overrides }
  })
  return { state, finishes }
}

/** A result, an error from the validator, or nothing if the members do not fit. */
function resultOf(finish: Finish, effects: string[]) {
  const values = fit(finish, effects)
  if (!values) return undefined
  const messages = validate(values, finish.definition, effects)
  return messages.length > 0 ? builderError(messages) : callTarget(values, finish.definition, effects)
}

function outcomeAs(finish: Finish, { ending }: Chain): Outcome | undefined {
  const effects = [...finish.state.effects]
  const results = Array.from({ length: ending.via === 'buildList' ? ending.count : 1 }, (_, index) => {
    if (ending.via === 'buildList' && ending.byCallback) effects.push(`overrides ${index}`)
    return resultOf(finish, effects)
  })
  if (results.includes(undefined)) return undefined
  const [first] = results
  if (ending.via === 'try') {
    const answer = first instanceof Error ? { ok: false, error: first } : { ok: true, value: first }
    return { text: show(answer), isError: !answer.ok, effects }
  }
  if (first instanceof Error) return failure(first)
  return { text: show(ending.via === 'buildList' ? results : first), isError: false, effects }
}

/** Whether the builder's type has a finisher, however wrong the way there was. */
function isThenable(finish: Finish) {
  const state = { ...finish.state, isBroken: false }
  const view = finish.definition.language === 'ts' ? 'types' : 'run time'
  return Boolean(fit({ ...finish, state, view }, [], !state.copied))
}

function unfinished(state: State, { ending }: Chain, definition: Definition): Outcome | undefined {
  const valueOfMember = (member: Member) => {
    const slot = state.slots.get(member)
    return slot && valueIn(slot, member)
  }
  if (state.isBroken || state.copied) return undefined
  const ids = definition.members.filter((member) => member.role !== 'fields' && valueOfMember(member) !== undefined)
  const value = ending.via === 'getter' ? valueOfMember(ending.member) : ids.map(({ id }) => id).sort()
  return { text: show(value), isError: false, effects: state.effects }
}

/**
 * The outcomes that the contract allows. There are several only if several alternatives fit and give different
 * results, and none where it does not say.
 */
export function outcomesOf(definition: Definition, chain: Chain, choice: Choice): Outcome[] {
  const { ending, steps } = chain
  if (!steps.every((step) => isOffered(step, definition, 'run time'))) return [failure(new TypeError())]
  const { state, finishes } = finishesOf(definition, chain, choice, 'run time')
  if (state.isUnspecified) return []
  if (ending.via === 'getter' || ending.via === 'inspect') return [unfinished(state, chain, definition) ?? []].flat()
  if (ending.via === 'buildList' && !(Number.isInteger(ending.count) && ending.count >= 0)) {
    return [failure(builderError())]
  }
  const misfit = builderError()
  if (ending.via === 'await') {
    // No type says what a builder is that `tsc` would not have let anyone make.
    const isMistyped = ([member, { via, whole }]: [Member, Slot]) =>
      whole === undefined && (via === 'setter' || (via === 'maybe' && !hasMaybeSetter(member, definition, 'types')))
    const isSetToUndefined = ({ via, argument }: MemberStep) => via === 'setter' && choice(argument) === undefined
    const holdsUndefined =
      [...state.slots].some(isMistyped) || (state.isBroken && memberSteps(steps).some(isSetToUndefined))
    const isAllowed = (finish: Finish) => !state.isBroken && allows(gather(finish).values, finish)
    const isPossible = !isUnion(definition) || finishes.some(isAllowed)
    if (holdsUndefined || !isPossible || overfills([...state.slots.keys()], definition)) return []
    // Until the finish, the builder does not tell which alternatives a default rules out if that could have been cleared.
    const mayRuleOut = (member: Member) => member.kind === 'tag' && member.fallback && mayBeCleared(member, definition)
    const isOpen = state.copied || definition.members.some(mayRuleOut)
    if (!finishes.some(isThenable)) return isOpen ? [] : [{ text: 'a builder', isError: true }]
  }
  const outcomes = finishes.flatMap((finish) => outcomeAs(finish, chain) ?? [])
  if (outcomes.length > 0) return outcomes
  return [ending.via === 'try' ? { text: show({ ok: false, error: misfit }), isError: true } : failure(misfit)]
}
