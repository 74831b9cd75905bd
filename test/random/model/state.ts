// What a builder holds after the steps of a chain.
import { type Argument, type Chain, type Entries, flatten, type MemberStep, type Seed } from '../data/chain.ts'
import { type Definition, type Member, withRole } from '../data/definition.ts'
import { show } from '../data/show.ts'
import { collect, itemFor, keyFor, SEEDS, valueFor } from '../data/values.ts'

/** Says which of its seeds an argument has. */
export type Choice = (argument: Argument) => Seed

export type Values = Map<Member, unknown>

export interface Slot {
  /** The last step that was no adder. */
  via: MemberStep['via'] | undefined
  whole: unknown
  items: [key: string, item: unknown][]
}

export interface State {
  slots: Map<Member, Slot>
  fields: Values
  /** What `from` was given. */
  copied?: Values
  /** A member was set twice, or `from` came late. */
  isBroken: boolean
  /** The contract does not say what comes of these steps. */
  isUnspecified: boolean
  effects: string[]
}

function evaluate(member: Member, argument: Argument, choice: Choice, effects: string[]) {
  if (argument.style === 'noted') effects.push(member.id)
  return choice(argument)
}

export function valuesOf(entries: Entries, choice: Choice, effects: string[]): Values {
  const values = [...entries].map(([member, argument]) => [
    member,
    valueFor(member, evaluate(member, argument, choice, effects)),
  ])
  return new Map(values as [Member, unknown][])
}

export function passArguments(members: Member[], args: Argument[], choice: Choice, state: State) {
  const entries = new Map(args.map((argument, index) => [members[index] as Member, argument]))
  for (const [member, whole] of valuesOf(entries, choice, state.effects)) {
    state.slots.set(member, { via: 'setter', whole, items: [] })
  }
}

function stored({ via, member, argument }: MemberStep, choice: Choice, effects: string[]) {
  if (via === 'bare') return true
  if (via === 'without') return undefined
  const seed = evaluate(member, argument, choice, effects)
  if (member.convert && via !== 'variant' && seed !== undefined) effects.push(`convert ${member.id} ${seed}`)
  return valueFor(member, seed)
}

function take(step: MemberStep, choice: Choice, state: State) {
  const { member, via } = step
  const slot = state.slots.get(member)
  if (via !== 'adder') {
    if (slot && !member.overwritable && member.role !== 'fields') state.isBroken = true
    state.slots.set(member, { via, whole: stored(step, choice, state.effects), items: [] })
    return
  }
  const copied = state.copied?.get(member)
  if (slot?.via && member.kind === 'either') state.isBroken = true
  if (slot && slot.via !== 'without' && slot.whole === undefined && copied) state.isUnspecified = true
  const seed = evaluate(member, step.argument, choice, state.effects) as number
  const { items, ...rest } = slot ?? {
    via: undefined,
    whole: typeof copied === 'string' ? undefined : copied,
    items: [],
  }
  // The key is written once, for both turns.
  const key = keyFor(step.argument.seeds[0] as number)
  state.slots.set(member, { ...rest, items: [...items, [key, itemFor(member, seed)]] })
}

export const valueIn = ({ whole, items }: Slot, member: Member) =>
  items.length > 0 ? collect(member, whole, items) : whole

export function stateAfter(definition: Definition, { start, steps }: Chain, choice: Choice): State {
  const state: State = { slots: new Map(), fields: new Map(), isBroken: false, isUnspecified: false, effects: [] }
  passArguments(withRole('start', definition), start, choice, state)
  for (const member of withRole('fields', definition)) {
    const read = member.reads?.member
    state.effects.push(`field ${member.id} ${show(read && (state.fields.get(read) ?? state.slots.get(read)?.whole))}`)
    state.fields.set(member, valueFor(member, SEEDS.field))
  }
  for (const step of flatten(steps)) {
    if (step.via === 'method') state.effects.push(step.method.name)
    else if (step.via !== 'from') take(step, choice, state)
    else {
      if (state.copied || [...state.slots.keys()].some(({ role }) => role !== 'start')) state.isBroken = true
      state.copied = valuesOf(step.base, choice, state.effects)
    }
  }
  return state
}
