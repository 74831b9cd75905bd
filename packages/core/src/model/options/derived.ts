import { messages } from '../../diagnostics/messages.ts'
import { refuse } from '../../diagnostics/refusal.ts'
import type { Definition, Derivation, Member } from '../definition.ts'
import { fallsToOwnDefault, hasAny, hasPlainOwnDefault } from '../member.ts'
import { readsOf } from '../reads.ts'
import type { OptionReader } from './reading.ts'

const HINTS = { defaultsFrom: 'derive', computed: 'compute', fields: 'initial' } as const

export function derivationReader(name: keyof typeof HINTS): OptionReader {
  return (option, reading) => {
    const into = name === 'fields' ? reading.definition.fields : reading.definition.derived
    for (const [member, entry] of reading.map(name, option.value)) {
      const callback = reading.callback(`${HINTS[name]} ${member.name}`, entry)
      into.push({ member, callback, ...readsOf(entry.value, reading.context.references, reading.statics) })
    }
  }
}

/** Refuses a callback that is seen to read a member before that member has its value. */
export function checkSettlingOrder(definition: Definition): void {
  if (definition.inputs.length === 0) return
  const isKnownAtStart = (member: Member): boolean =>
    member.options.has('start') && !hasAny(member, 'defaults', 'defaultsFrom') && !member.mayBeShared
  checkOrder(
    definition.fields,
    definition.members.filter((member) => !isKnownAtStart(member)),
  )
  checkOrder(
    definition.derived,
    definition.derived.map(({ member }) => member),
  )
  checkOwnDefaults(definition)
}

/** `each` lets a member be left out whose type tells callbacks that it is there. They must then be shown a value. */
function checkOwnDefaults({ members, derived, validator }: Definition): void {
  const readers = validator ? [...derived, validator] : derived
  const mayBeRead = ({ name }: Member): boolean =>
    readers.some(({ reads, opaque }) => opaque || reads.some((read) => read.name === name))
  for (const member of members) {
    const node = member.options.get('each')
    if (
      node &&
      !member.property.optional &&
      fallsToOwnDefault(member) &&
      !hasPlainOwnDefault(member) &&
      mayBeRead(member)
    ) {
      refuse(node, messages.ownDefaultUnseen(member.name))
    }
  }
}

function checkOrder(derivations: readonly Derivation[], unsettledAtFirst: readonly Member[]): void {
  const unsettled = new Set(unsettledAtFirst.map(({ name }) => name))
  for (const { member, reads } of derivations) {
    const early = reads.find(({ name }) => unsettled.has(name))
    if (early) {
      const option = member.options.has('fields')
        ? 'fields'
        : member.options.has('computed')
          ? 'computed'
          : 'defaultsFrom'
      refuse(early.node, messages.readsUnsettled(member.name, option, early.name))
    }
    unsettled.delete(member.name)
  }
}
