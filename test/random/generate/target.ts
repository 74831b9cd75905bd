// Draws what a builder is for: its form, its members and their types. There are no options yet.
import {
  type Alternative,
  BODY_SPELLINGS,
  type Definition,
  isCollection,
  isPositional,
  isRuled,
  isUnion,
  type Kind,
  type Member,
} from '../data/definition.ts'
import type { Dice } from './dice.ts'

const FORMS: Definition['form'][] = [
  ...(['type', 'type', 'type', 'type', 'function', 'function', 'positional', 'positional', 'class', 'fields'] as const),
  ...(['method', 'receiver', 'positionalClass', 'command'] as const),
]

const KINDS: Kind[] = [
  ...(['number', 'number', 'number', 'number', 'number', 'boolean', 'boolean', 'mode', 'open', 'enum'] as const),
  ...(['literal', 'array', 'array', 'set', 'map', 'record', 'either', 'child'] as const),
]

function spell(id: string, word: string, { pick }: Dice) {
  const upper = id.toUpperCase()
  return pick([
    `${id}${word}`,
    `${word}_${id}`,
    `x-${word}-${id}`,
    `The${word}${upper}`,
    `${word.toUpperCase()}_${upper}`,
  ])
}

function randomMember(id: string, kind: Kind, owner: string, dice: Dice): Member {
  const { chance, pick } = dice
  const member: Member = { id, name: chance(70) ? id : spell(id, 'key', dice), kind, literals: [], role: 'setter' }
  const strings = (...words: string[]) => words.map((word) => spell(id, word, dice))
  if (kind === 'mode' || kind === 'open' || kind === 'enum') member.literals = strings('even', 'odd')
  if (kind === 'enum') member.enumName = `${owner}Enum${id}`
  if (kind === 'literal') member.literals = [pick([...strings('only', 'sole'), 7, true])]
  if (kind === 'tag')
    member.literals = chance(70)
      ? strings('one', 'two', 'three')
      : pick([
          [0, 1, 2],
          [true, false, null],
        ])
  if (isCollection(member) && kind !== 'either') member.holdsChildren = chance(25)
  return member
}

function randomAlternative(members: Member[], common: Member[], index: number, dice: Dice): Alternative {
  const { chance, below } = dice
  const alternative: Alternative = { properties: new Map(), forbidden: [] }
  for (const [place, member] of members.entries()) {
    // Every alternative has a member, and the first two have every member between them.
    const isDue = place === index % members.length || place % 2 === index
    if (!common.includes(member) && !isDue && chance(65)) {
      if (chance(25)) alternative.forbidden.push(member)
    } else if (member.kind === 'tag') {
      const only = chance(75) ? [index % 3] : [...new Set([below(3), below(3)])]
      alternative.properties.set(member, { optional: chance(12), only })
    } else {
      const only = member.kind === 'mixed' ? { only: [below(2)] } : {}
      alternative.properties.set(member, { optional: chance(member.kind === 'literal' ? 15 : 45), ...only })
    }
  }
  return alternative
}

function randomUnion(members: Member[], dice: Dice) {
  const common = members.filter(({ kind, field }) => field || dice.chance(kind === 'tag' ? 85 : 35))
  const parameters = members.filter(({ field }) => !field)
  const fields = members.filter(({ field }) => field).map((member) => [member, { optional: dice.chance(50) }] as const)
  return Array.from({ length: 2 + dice.below(3) }, (_, index) => {
    const alternative = randomAlternative(parameters, common, index, dice)
    for (const [member, property] of fields) alternative.properties.set(member, property)
    return alternative
  })
}

function addOwnDefaults(definition: Definition, { chance, pick }: Dice) {
  const { properties } = definition.alternatives[0] as Alternative
  const parameters = definition.members.filter(({ field }) => !field)
  for (const [member, { optional }] of properties) {
    // `tsc` would take a literal with a default for a constant. A last parameter with a default is optional.
    const isLast = isPositional(definition) && member === parameters.findLast((each) => !properties.get(each)?.optional)
    const canHave = optional || !(member.kind === 'literal' || isLast)
    if (canHave && chance(40)) member.own = pick(['literal', 'literal', 'call'])
  }
}

/** It comes after the options, since it matters most to a member of a rule. */
export function addDefaultsInBody(definition: Definition, { chance, pick }: Dice) {
  if (isUnion(definition) || definition.form === 'type' || definition.form === 'command') return
  for (const [member, { optional }] of (definition.alternatives[0] as Alternative).properties) {
    const canHave = optional && !member.own && !member.field && ['number', 'boolean', 'mode'].includes(member.kind)
    if (canHave && chance(isRuled(member, definition) ? 60 : 10)) member.inBody = pick([...BODY_SPELLINGS])
  }
}

export function randomTarget(name: string, dice: Dice): Definition {
  const { below, chance, pick } = dice
  const form = pick(FORMS)
  const hasAlternatives = ['type', 'function', 'method', 'class'].includes(form) && chance(35)
  // More than 32 members need a second bit mask.
  const count = chance(1) ? 34 : 1 + below(6) + Number(hasAlternatives)
  const kinds = Array.from({ length: count }, () =>
    hasAlternatives && chance(15) ? pick(['tag', 'mixed'] as const) : pick(KINDS),
  )
  if (hasAlternatives && chance(60)) kinds[below(count)] = 'tag'
  const members = kinds.map((kind, index) => randomMember(`m${index}`, kind, name, dice))
  const assigns = ['class', 'positionalClass', 'fields'].includes(form) && chance(40)
  if (form === 'fields') for (const member of members) member.field = 'writable'
  for (let extra = assigns ? 1 + below(2) : 0; extra > 0; extra--) {
    const member = randomMember(`m${members.length}`, pick(KINDS), name, dice)
    members.push({ ...member, field: chance(30) ? 'readonly' : 'writable' })
  }

  const definition: Definition = {
    name,
    form,
    members,
    alternatives: [],
    all: new Set(),
    written: dice.shuffle(members),
    groups: [],
    requires: new Map(),
    methods: [],
    language: pick(['ts', 'js']),
    scope: pick(['module', 'module', 'module', 'function', 'block']),
  }
  if (hasAlternatives) return { ...definition, alternatives: randomUnion(members, dice) }
  // Optional parameters come last.
  const requiredCount = below(count + 1)
  const isOptional = ({ kind, field }: Member, index: number) =>
    isPositional(definition) && !field ? index >= requiredCount : chance(kind === 'literal' ? 15 : 50)
  const properties = new Map(members.map((member, index) => [member, { optional: isOptional(member, index) }]))
  definition.alternatives.push({ properties, forbidden: [] })
  if (form !== 'type' && form !== 'command' && chance(40)) addOwnDefaults(definition, dice)
  return definition
}
