// What a chain should give, worked out in the plainest way.
import { type Chain, canBeLeftOut, type Definition, isRuled, type Member, type Step } from './generate.ts'

export type Outcome = { value: unknown } | { error: 'BuilderError' | 'TypeError' }

export function valueFor({ kind, name }: Member, seed: number | undefined): any {
  if (seed === undefined) return undefined
  return {
    number: seed,
    boolean: seed % 2 === 1,
    mode: name + (seed % 2 ? 'odd' : 'even'),
    array: [seed],
    set: new Set([seed]),
    map: new Map([[`k${seed % 3}`, seed]]),
    record: { [`k${seed % 3}`]: seed },
    child: { n: seed },
  }[kind]
}

function withItem({ kind }: Member, whole: any, seed: number) {
  const key = `k${seed % 3}`
  if (kind === 'array') return [...(whole ?? []), seed]
  if (kind === 'set') return new Set(whole).add(seed)
  return kind === 'map' ? new Map(whole).set(key, seed) : { ...whole, [key]: seed }
}

function stored({ member, via, argument: { seed } }: Step, before: unknown) {
  if (via === 'bare') return true
  if (via === 'adder') return withItem(member, before, seed ?? 0)
  if (via !== 'variant' && member.convert && seed !== undefined) return valueFor(member, 4)
  return valueFor(member, via === 'method' ? 3 : seed)
}

function exists({ member, via }: Step, definition: Definition) {
  if (via === 'method' || via === 'adder') return true
  if (via !== 'maybe') return !member.hidden
  const mayBeShared = !member.required && definition.members.some(({ fallback }) => fallback === 'shared')
  return !member.hidden && !isRuled(member, definition) && (canBeLeftOut(member) || mayBeShared)
}

/** The members that are set, and whether any was set twice. */
export function stateOf(definition: Definition, { start, steps, finish }: Chain) {
  const set = new Map<Member, unknown>()
  let twice = false
  const pass = (role: string, args: Chain['start']) => {
    const listed = definition.members.filter((member) => member.role === role)
    for (const [index, { seed }] of args.entries())
      set.set(listed[index] as Member, valueFor(listed[index] as Member, seed))
  }
  pass('start', start)
  const leftOut = new Set<Member>()
  for (const step of steps) {
    const { member, via } = step
    twice ||= set.has(member) && via !== 'adder' && !member.overwritable
    set.set(member, stored(step, set.get(member)))
    if (via === 'maybe' && step.argument.seed === undefined) leftOut.add(member)
    else leftOut.delete(member)
  }
  for (const member of leftOut) set.delete(member)
  pass('finish', finish)
  return { set, twice }
}

export function outcomeOf(definition: Definition, chain: Chain): Outcome {
  const { members, groups, requires, form } = definition
  if (!chain.steps.every((step) => exists(step, definition))) return { error: 'TypeError' }
  const { set, twice } = stateOf(definition, chain)
  const counts = (name: string) => {
    const member = members.find((each) => each.name === name) as Member
    // Only the finish shows that a shared default fills it, so until then it is a required member.
    const isOptional = canBeLeftOut(member.fallback === 'shared' ? { ...member, fallback: undefined } : member)
    return isOptional ? set.get(member) !== undefined : set.has(member)
  }
  const isGiven = (member: Member) =>
    set.has(member) || canBeLeftOut(member) || member.role === 'computed' || member.role === 'fields'
  const meetsRules =
    groups.every(
      ({ of, atLeast, atMost }) => atLeast <= of.filter(counts).length && of.filter(counts).length <= atMost,
    ) && Object.entries(requires).every(([name, needs]) => !counts(name) || needs.every(counts))
  if (twice || !members.every(isGiven) || !meetsRules) return { error: 'BuilderError' }

  const settled = members.map((member): [Member, unknown] => [member, set.get(member) ?? fallbackOf(member)])
  const isPresent = ([member, value]: [Member, unknown]) => value !== undefined || !member.optional || member.required
  if (form === 'positional')
    return { value: settled.slice(0, settled.findLastIndex(isPresent) + 1).map(([, value]) => value) }
  return { value: Object.fromEntries(settled.filter(isPresent).map(([{ name }, value]) => [name, value])) }
}

function fallbackOf(member: Member) {
  const { role, fallback } = member
  if (role === 'fields') return valueFor(member, 8)
  if (role === 'computed' || fallback === 'defaultsFrom') return valueFor(member, 7)
  if (fallback) return valueFor(member, fallback === 'shared' ? 6 : 5)
  if (member.flag) return false
  if (!member.each || member.optional || member.required) return undefined
  return { array: [], set: new Set(), map: new Map(), record: {} }[member.kind as string]
}
