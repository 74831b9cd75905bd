// Draws options that do not conflict.
import {
  type Definition,
  hasShared,
  isCollection,
  isCommon,
  LIST_OPTIONS,
  type Member,
  propertiesOf,
  SWITCHES,
  withRole,
} from '../data/definition.ts'
import { SEEDS } from '../data/values.ts'
import { APPLIES, canBeConstant } from '../model/members.ts'
import type { Dice } from './dice.ts'

function drawRoleAndDefault(member: Member, definition: Definition, shares: boolean, { chance, pick }: Dice) {
  const { kind } = member
  if (kind === 'mixed') return
  if (!isCommon(member, definition)) {
    member.shared = shares && kind !== 'tag' && chance(20)
  } else if (kind === 'tag') {
    if (chance(15)) member.role = pick(['start', 'finish'])
    const canDefault = propertiesOf(member, definition).some(({ only }) => only?.includes(SEEDS.default % 3))
    if (canDefault && chance(25)) member.fallback = 'literal'
  } else {
    if (chance(25)) member.role = pick(['start', 'finish', 'computed', 'fields'])
    const takesDefault = member.role !== 'computed' && member.role !== 'fields'
    if (takesDefault && chance(30)) member.fallback = pick(['literal', 'call', 'defaultsFrom'])
    member.shared = shares && kind !== 'literal' && chance(40)
  }
}

function drawSetter(member: Member, definition: Definition, { chance, pick }: Dice) {
  const { kind, id } = member
  const isAlwaysMarked = propertiesOf(member, definition).every(({ optional }) => optional)
  // Without `?`, an adder conflicts with an own default that callbacks cannot be shown.
  const takesAdder = isCollection(member) && (isAlwaysMarked || member.own !== 'call')
  if (takesAdder && chance(80)) member.each = `add_${id}`
  member.nested = (kind === 'child' || Boolean(member.each && member.holdsChildren)) && chance(80)
  if (!member.nested && kind !== 'tag' && kind !== 'mixed' && chance(15)) member.convert = pick([1, 2])
  if (chance(15)) member.rename = `to_${id}`
}

function drawLists(member: Member, definition: Definition, { chance }: Dice) {
  const isListed = (option: (typeof LIST_OPTIONS)[number], percent: number) =>
    !definition.all.has(option) && chance(percent) && APPLIES[option](member, definition)
  const isOpen = member.role === 'setter' && (member.kind === 'open' || member.kind === 'enum')
  member.flags = isListed('flags', 70)
  member.variants = isListed('variants', 70) || (isOpen && !definition.all.has('variants') && chance(70))
  member.overwritable = isListed('overwritable', 20)
  member.hidden = isListed('hidden', 8)
  member.getters = isListed('getters', 20)
  member.without = isListed('without', 25)
  const canBeLeftOut =
    (member.each && member.kind !== 'either') ||
    member.own ||
    propertiesOf(member, definition).some(({ optional }) => optional)
  member.required =
    !definition.all.has('required') &&
    Boolean(canBeLeftOut) &&
    chance(15) &&
    isCommon(member, definition) &&
    ['setter', 'start', 'finish'].includes(member.role) &&
    !(member.fallback || member.flags || member.without)
}

function drawRules(definition: Definition, { below, chance, shuffle }: Dice) {
  const candidates = withRole('setter', definition).filter(({ without }) => !without)
  if (candidates.length < 2) return
  definition.groups = Array.from({ length: chance(40) ? 1 + below(2) : 0 }, () => {
    const of = shuffle(candidates).slice(0, 2 + below(3))
    const atLeast = below(of.length)
    return { of, atLeast, atMost: Math.max(1, atLeast + below(2)) }
  })
  for (let count = chance(30) ? 1 + below(2) : 0; count > 0; count--) {
    const [key, ...others] = shuffle(candidates)
    definition.requires.set(key as Member, others.slice(0, 1 + below(2)))
  }
}

/** A callback reads only what has settled before it. */
function drawReads(definition: Definition, { chance, pick }: Dice) {
  const link = (callbacks: Member[], readable: Member[]) => {
    for (const member of callbacks) {
      const by = pick(['pattern', 'pattern', 'pattern', 'property', 'rest', 'helper'] as const)
      if (readable.length > 0 && chance(85)) member.reads = { member: pick(readable), by }
      readable.push(member)
    }
  }
  const derived = definition.written.filter(({ fallback }) => fallback === 'defaultsFrom')
  const late = [...derived, ...withRole('computed', definition)]
  link(
    late,
    definition.members.filter((member) => !late.includes(member) && isCommon(member, definition)),
  )
  const isNeverFilled = (member: Member) => !member.fallback && !member.own && !hasShared(definition)
  link(withRole('fields', definition), withRole('start', definition).filter(isNeverFilled))
}

function drawTrue(definition: Definition, { chance }: Dice) {
  // The contract does not say whether a discriminant of `true` and `false` is a boolean.
  const hasBooleanTag = definition.members.some(({ kind, literals }) => kind === 'tag' && literals.includes(true))
  for (const option of LIST_OPTIONS) {
    const isOpen = option === 'flags' && hasBooleanTag
    if (chance(option === 'hidden' ? 2 : 10) && !isOpen) definition.all.add(option)
  }
  if (chance(30)) definition.all.add('constants')
  const fields = definition.members.filter(({ field }) => field)
  const needsAssign = definition.form !== 'fields' && fields.length > 0
  if (needsAssign && fields.every(({ field }) => field === 'writable') && chance(50)) definition.all.add('assign')
}

function markConstantsAndTrue(definition: Definition, { chance }: Dice) {
  for (const member of definition.members) {
    const isWanted = definition.all.has('constants') || (chance(50) && !member.fallback)
    if (isWanted && canBeConstant(member, definition)) member.role = 'constants'
  }
  for (const option of LIST_OPTIONS.filter((each) => definition.all.has(each))) {
    for (const member of definition.members) member[option] = APPLIES[option](member, definition)
  }
}

function drawSwitches(definition: Definition, { chance, pick }: Dice) {
  for (const option of SWITCHES) definition[option] = chance(option.startsWith('build') ? 35 : 15)
  // To be thenable, a builder must tell alternatives apart at run time.
  const isMixed = definition.members.some(({ kind }) => kind === 'mixed')
  if (isMixed || withRole('finish', definition).length > 0) definition.awaitable = false
  if (chance(35)) definition.from = chance(75) ? true : 'copyOf'
  if (chance(12)) definition.prefix = pick(['set', 'with'])
  if (chance(15)) definition.finishName = 'done'
  definition.spreadsOptions = chance(15)
  if (chance(15)) {
    const answers = pick(['nothing', 'strings', 'lists', 'schema'] as const)
    const numbers = definition.members.filter((member) => member.kind === 'number' && isCommon(member, definition))
    definition.validate = { answers, watches: numbers.length > 0 ? pick(numbers) : undefined }
  }
}

export function drawOptions(definition: Definition, dice: Dice) {
  const shares = dice.chance(15)
  drawTrue(definition, dice)
  for (const member of definition.members) {
    drawRoleAndDefault(member, definition, shares, dice)
    if (member.role === 'setter') drawSetter(member, definition, dice)
    drawLists(member, definition, dice)
  }
  drawRules(definition, dice)
  markConstantsAndTrue(definition, dice)
  drawReads(definition, dice)
  drawSwitches(definition, dice)
}
