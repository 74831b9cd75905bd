import { childPath, type Path, unwrapPath } from '@builder-macro/syntax'
import { primitiveText } from '../../find/literals.ts'
import type { Member } from '../definition.ts'
import { defaultInput, deferredInput } from '../inputs.ts'
import { hasAny, isOptional } from '../member.ts'
import type { Entry } from '../statics.ts'
import type { OptionReader, Reading } from './reading.ts'

/** The parts of `defaults` as written: named entries, and expressions whose keys are known only at run time. */
function partsOf({ written, statics }: Reading): (Entry | Path)[] {
  const option = written.get('defaults')
  if (!option) return []
  const object = unwrapPath(option.value)
  if (object.node.type !== 'ObjectExpression') return [option.value]
  return object.node.properties.map((node) =>
    node.type === 'SpreadElement' ? childPath(object, node) : statics.entry(childPath(object, node)),
  )
}

function isEntry(part: Entry | Path): part is Entry {
  return 'key' in part
}

export function hasSharedDefaults(reading: Reading): boolean {
  return !partsOf(reading).every(isEntry)
}

export const readDefaults: OptionReader = (_option, reading) => {
  const entries = new Map(
    partsOf(reading)
      .filter(isEntry)
      .map((entry) => [entry.name, entry]),
  )
  for (const entry of entries.values()) {
    const member = reading.apply('defaults', entry.name, entry.key)
    const { node } = reading.statics.peek(entry.value)
    const shown = primitiveText(node) === undefined ? undefined : node
    reading.definition.defaults.push({
      member,
      value: reading.add({ ...defaultInput(`default ${member.name}`, entry), shown }),
    })
  }
}

/** Runs once the other options are known. As in an object literal, a later part wins over an earlier one. */
export function readSharedDefaults(reading: Reading): void {
  const { definition } = reading
  // `required: true` leaves out whatever has a default, and so whatever the shared ones turn out to fill.
  const isListedAsRequired = (member: Member): boolean => member.options.has('required') && !reading.isAll('required')
  let members = definition.members.filter(
    (member) => !hasAny(member, 'computed', 'fields') && !isListedAsRequired(member),
  )
  const namedLater = new Set<string>()
  for (const part of partsOf(reading).reverse()) {
    if (isEntry(part)) {
      namedLater.add(part.name)
      continue
    }
    members = members.filter((member) => !namedLater.has(member.name))
    for (const member of members) member.mayBeShared = !isOptional(member)
    definition.sharedDefaults.push({ source: reading.add(deferredInput('shared defaults', part)), members })
  }
}
