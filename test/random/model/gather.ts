// Where each member's value comes from before any default: overrides, then the chain, then a base.
import {
  type Alternative,
  type Definition,
  isUnion,
  type Member,
  type Property,
  propertiesOf,
} from '../data/definition.ts'
import { valueFor } from '../data/values.ts'
import { hasFinishValue, isHeldToValue, isOptional, type View } from './members.ts'
import { couldBeFilledIn } from './rules.ts'
import { type State, type Values, valueIn } from './state.ts'

/** One finish, tried as if `alternative` were the whole type. */
export interface Finish {
  definition: Definition
  alternative: Alternative
  view: View
  state: State
  base?: Values | undefined
  overrides?: Values | undefined
}

export interface Gathered {
  values: Values
  /** Members that no default of the options may fill. */
  cleared: Set<Member>
  /** Those in `values` that may count for a rule or not. */
  open: Member[]
}

const CLEARED = Symbol('cleared')

function sourceOf(member: Member, property: Property | undefined, finish: Finish) {
  const { definition, view, state, overrides } = finish
  const base = finish.base ?? state.copied
  const slot = state.slots.get(member)
  const marks = propertiesOf(member, definition).map(({ optional }) => optional)
  const canBeCleared = marks.includes(true) && !isHeldToValue(member, definition)
  // Only a required member can hold `undefined`.
  const isRequired = property && member.role !== 'fields' && !isOptional(member, property, definition, view)
  if (overrides?.get(member) !== undefined) return { value: overrides.get(member) }
  if (overrides?.has(member) && canBeCleared && !marks.includes(false)) return CLEARED
  if (slot) {
    const value = valueIn(slot, member)
    if (value !== undefined || (isRequired && slot.via === 'setter')) return { value }
    if (slot.via === 'without') return CLEARED
  }
  if (base?.get(member) !== undefined || (base?.has(member) && isRequired)) {
    return { value: base.get(member), isFromBase: true }
  }
  const isField = member.role === 'fields'
  if (canBeCleared && (state.copied || (isField && base?.has(member)))) return CLEARED
  if (isField && base?.has(member)) return { value: undefined }
  return state.fields.has(member) ? { value: state.fields.get(member) } : undefined
}

export function gather(finish: Finish): Gathered {
  const { definition, alternative } = finish
  const gathered: Gathered = { values: new Map(), cleared: new Set(), open: [] }
  for (const member of definition.members.filter((each) => !hasFinishValue(each))) {
    const property = alternative.properties.get(member)
    const source = sourceOf(member, property, finish)
    if (source === CLEARED) gathered.cleared.add(member)
    else if (source) {
      gathered.values.set(member, source.value)
      const isOpen = source.isFromBase && couldBeFilledIn(member, source.value, definition)
      if (isOpen) gathered.open.push(member)
    }
  }
  return gathered
}

export function isComplete({ values, cleared }: Gathered, { definition, alternative, view }: Finish) {
  return [...alternative.properties].every(([member, property]) => {
    if (values.has(member) || hasFinishValue(member)) return true
    return cleared.has(member) ? property.optional : isOptional(member, property, definition, view)
  })
}

/** At run time only keys and literals are checked. */
export function allows(values: Values, { definition, alternative, view }: Finish) {
  return [...values].every(([member, value]) => {
    const property = alternative.properties.get(member)
    const isChecked = isUnion(definition) && ['mode', 'enum', 'literal'].includes(member.kind)
    if (isChecked && value === undefined) return false
    if (!property?.only) return Boolean(property)
    if (member.kind === 'tag') return property.only.some((seed) => valueFor(member, seed) === value)
    return view === 'run time' || property.only.some((seed) => typeof valueFor(member, seed) === typeof value)
  })
}
