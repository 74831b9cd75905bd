import { type Definition, type Input, type Member, stepOf } from '../../model/definition.ts'
import { capitalize, createNamer, identifierFrom } from '../../spelling.ts'
import type { Globals } from '../frame.ts'

/**
 * The names and numbers that the parts of one generated builder agree on.
 *
 * A builder is the newest step of an immutable list: `previous`, `slot` and `value`. A member's setter adds a step
 * with the member's slot. Adders have the slots after those. The first step holds the `this` of the start call.
 */
export interface Layout extends Globals {
  readonly definition: Definition
  readonly className: string
  /** The subclass that custom methods are given, if they can do more than other callers. */
  readonly insideClassName: string | undefined
  readonly previous: string
  readonly slot: string
  readonly value: string
  /** A getter for the class that the next step should have. Only there beside an inside class. */
  readonly ownClass: string
  readonly takesReceiver: boolean
  readonly parameters: ReadonlyMap<Input, string>
  variableOf(member: Member): string
  adderSlotOf(member: Member): number
  /** The slot of the step that holds a copy to start from. */
  readonly copySlot: number | undefined
  /** The variable that says that the member was cleared, if it can be and something would otherwise fill it. */
  clearedOf(member: Member): string | undefined
  read(input: Input): string
  fresh(...words: readonly string[]): string
}

/** Of the names that the emitters spell out, those that a made-up name could come to. */
const FIXED_NAMES: ReadonlySet<string> = new Set(['start', 'default'])

export function layOut(definition: Definition, globals: Globals): Layout {
  const { members, methods, target } = definition
  const namer = createNamer((name) => FIXED_NAMES.has(name))
  const fresh = (...words: readonly string[]): string => namer(identifierFrom(...words))
  const field = createNamer((name) => methods.has(name))
  const className = namer(capitalize(identifierFrom(definition.name.replace(/Builder$/, '') || 'object', 'Builder')))
  const all = [...methods.values()]
  const hasInside = all.some(({ isHidden }) => isHidden) && all.some(({ kind }) => kind === 'custom')

  const parameters = new Map(
    definition.inputs.map((input) => {
      const isGetter = input.lazy && !input.hint.startsWith('default ')
      return [input, isGetter ? fresh('get', input.hint) : fresh(input.hint)]
    }),
  )
  const variables = members.map(({ name }) => fresh(name, 'Value'))
  const adderSlots = new Map(
    members.filter(({ collection }) => collection).map((member, index) => [member, members.length + index]),
  )
  const hasSources = definition.sharedDefaults.length > 0 || stepOf(definition, 'take base') !== undefined
  const cleared = new Map(
    members
      .filter((member) => member.mayBeCleared && member.isOptional && (hasSources || member.fallbacks.length > 0))
      .map((member) => [member, fresh(member.name, 'Cleared')]),
  )
  return {
    copySlot: all.some(({ kind }) => kind === 'copy') ? members.length + adderSlots.size : undefined,
    clearedOf: (member) => cleared.get(member),
    undefined: globals.undefined,
    global: globals.global,
    definition,
    className,
    insideClassName: hasInside ? fresh(className, 'Inside') : undefined,
    previous: field('_previous'),
    slot: field('_slot'),
    value: field('_value'),
    ownClass: field('_class'),
    takesReceiver: target.passes !== 'nowhere' && target.callee.kind === 'function' && target.callee.takesReceiver,
    parameters,
    variableOf: (member) => variables[member.slot] as string,
    adderSlotOf: (member) => adderSlots.get(member) as number,
    read: (input) => input.literal ?? `${parameters.get(input)}${input.lazy ? '()' : ''}`,
    fresh,
  }
}
