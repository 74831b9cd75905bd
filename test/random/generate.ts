// Random definitions and chains, as data. model.ts says what they should do, and print.ts writes them as source.
import fc from 'fast-check'

export type Kind = 'number' | 'boolean' | 'mode' | 'array' | 'set' | 'map' | 'record' | 'child'

export interface Member {
  name: string
  kind: Kind
  optional: boolean
  role: 'setter' | 'start' | 'finish' | 'computed' | 'fields'
  fallback?: 'literal' | 'defaults' | 'defaultsFrom' | 'shared'
  /** The member that its `defaultsFrom` or `computed` callback reads. */
  reads?: string
  required?: boolean
  overwritable?: boolean
  flag?: boolean
  variants?: boolean
  /** How many parameters its converter has. */
  convert?: 1 | 2
  each?: boolean
  nested?: boolean
  renamed?: boolean
  getter?: boolean
  hidden?: boolean
}

export interface Definition {
  form: 'type' | 'function' | 'positional' | 'class' | 'fields'
  members: Member[]
  groups: { of: string[]; atLeast: number; atMost: number }[]
  requires: Record<string, string[]>
  validate: boolean
  finishName?: string
}

/** A number stands for a value of the member's kind. `noted` values are written as calls that log. */
export interface Argument {
  seed: number | undefined
  noted: boolean
}

export interface Step {
  member: Member
  via: 'setter' | 'maybe' | 'bare' | 'variant' | 'adder' | 'callback' | 'method'
  argument: Argument
}

export interface Chain {
  start: Argument[]
  steps: Step[]
  finish: Argument[]
}

export interface Dice {
  below(limit: number): number
  chance(percent: number): boolean
  pick<T>(items: readonly T[]): T
  shuffle<T>(items: readonly T[]): T[]
}

export const dice: fc.Arbitrary<Dice> = fc.infiniteStream(fc.noBias(fc.nat())).map((stream) => {
  const below = (limit: number) => stream.next().value % limit
  return {
    below,
    chance: (percent) => below(100) < percent,
    pick: (items) => items[below(items.length)] as any,
    shuffle: (items) =>
      items
        .map((item) => ({ item, order: below(1e6) }))
        .sort((a, b) => a.order - b.order)
        .map(({ item }) => item),
  }
})

const KINDS: Kind[] = ['number', 'number', 'number', 'boolean', 'mode', 'array', 'set', 'map', 'record', 'child']
export const COLLECTIONS: Kind[] = ['array', 'set', 'map', 'record']

export const canBeLeftOut = (member: Member) =>
  !member.required && Boolean(member.optional || member.fallback || member.flag || member.each)

export const isRuled = ({ name }: Member, { groups, requires }: Definition) =>
  groups.some(({ of }) => of.includes(name)) || name in requires || Object.values(requires).flat().includes(name)

function randomMember(name: string, { chance, pick }: Dice): Member {
  const kind = pick(KINDS)
  const member: Member = {
    name,
    kind,
    optional: chance(50),
    role: chance(75) ? 'setter' : pick(['start', 'finish', 'computed', 'fields']),
  }
  if (member.role === 'computed' || member.role === 'fields') return member
  if (chance(35)) member.fallback = pick(['literal', 'defaults', 'defaults', 'defaultsFrom', 'defaultsFrom', 'shared'])
  member.getter = member.role !== 'finish' && chance(20)
  if (member.role === 'setter') {
    member.flag = kind === 'boolean' && chance(70)
    member.variants = kind === 'mode' && chance(70)
    member.each = COLLECTIONS.includes(kind) && chance(80)
    member.nested = kind === 'child' && chance(80)
    if (!member.flag && !member.nested && chance(20)) member.convert = pick([1, 2])
    member.overwritable = chance(20)
    member.renamed = chance(15)
    member.hidden = chance(8)
  }
  member.required = (member.optional || member.each) && !member.fallback && !member.flag && chance(15)
  return member
}

export function randomDefinition(roll: Dice): Definition {
  const { below, chance, pick, shuffle } = roll
  const form = pick(['type', 'type', 'function', 'positional', 'class', 'fields'] as const)
  const members = Array.from({ length: chance(3) ? 34 : 1 + below(6) }, (_, index) => randomMember(`m${index}`, roll))
  // Optional parameters come last.
  if (form === 'positional') members.sort((a, b) => Number(a.optional) - Number(b.optional))
  const plain = members.filter((member) => member.role !== 'computed' && member.fallback !== 'defaultsFrom')
  for (const member of members) {
    if (!plain.includes(member) && plain.length > 0) member.reads = pick(plain).name
  }
  const candidates = members.filter(({ role }) => role === 'setter').map(({ name }) => name)
  const groups = Array.from({ length: candidates.length > 1 && chance(40) ? 1 + below(2) : 0 }, () => {
    const of = shuffle(candidates).slice(0, 2 + below(3))
    const atLeast = below(of.length)
    return { of, atLeast, atMost: Math.max(1, atLeast + below(2)) }
  })
  const [key, needed] = shuffle(candidates)
  const requires = key && needed && chance(25) ? { [key]: [needed] } : {}
  return { form, members, groups, requires, validate: chance(10), ...(chance(15) && { finishName: 'done' }) }
}

/** With `typed`, every argument has the type that its setter takes, so that only the order of calls can be wrong. */
export function randomStep(member: Member, { below, chance, pick }: Dice, typed: boolean): Step {
  const ways: Step['via'][] = member.hidden && chance(90) ? ['method'] : ['setter', 'setter']
  if (!member.hidden) {
    if (canBeLeftOut(member) || chance(5)) ways.push('maybe')
    if (member.flag) ways.push('bare')
    if (member.variants) ways.push('variant')
    if (member.nested) ways.push('callback')
  }
  if (member.each) ways.push('adder', 'adder')
  const via = pick(ways)
  const mayBeUndefined = via === 'maybe' || (via === 'setter' && !typed && !member.convert)
  return {
    member,
    via,
    argument: { seed: mayBeUndefined && chance(via === 'maybe' ? 40 : 10) ? undefined : below(9), noted: chance(60) },
  }
}

export function randomChain({ members }: Definition, roll: Dice, typed: boolean): Chain {
  const { below, chance, shuffle } = roll
  const positional = (role: Member['role']) => {
    const listed = members.filter((member) => member.role === role)
    const passed = chance(85) ? listed : listed.slice(0, below(listed.length + 1))
    return passed.map((member) => ({
      seed: canBeLeftOut(member) && chance(25) ? undefined : below(9),
      noted: chance(60),
    }))
  }
  const steps = members
    .filter((member) => member.role === 'setter' && chance(canBeLeftOut(member) ? 60 : 97))
    .flatMap((member) => (chance(member.each || member.overwritable ? 50 : 3) ? [member, member] : [member]))
  return {
    start: positional('start'),
    steps: shuffle(steps).map((member) => randomStep(member, roll, typed)),
    finish: positional('finish'),
  }
}
