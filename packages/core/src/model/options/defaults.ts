import type { Expression } from '@babel/types'
import { plainInitialiser } from '@builder-macro/resolver'
import { childPath, once, type Path, unwrapPath } from '@builder-macro/syntax'
import { isNeverUndefined, primitiveText } from '../../find/literals.ts'
import type { Filling, SharedDefaults } from '../definition.ts'
import type { DraftMember } from '../draft.ts'
import { defaultInput, deferredInput } from '../inputs.ts'
import { canBeLeftOut, isAlwaysWorkedOut } from '../lower-member.ts'
import type { Entry } from '../statics.ts'
import type { Option, OptionReader } from './option.ts'

export const defaults: Option = {
  name: 'defaults',
  fills: true,
  kind: 'gives a default',
  conflicts: [{ with: ['defaultsFrom'], because: 'a member has only one default' }],
  read(_written, reader) {
    const named = partsOf(reader).filter(isEntry)
    for (const entry of new Map(named.map((each) => [each.name, each])).values()) {
      const member = reader.member(entry.name, entry.key)
      member.writtenDefault = fillingOf(entry, reader)
      reader.draft.defaulted.push(member)
    }
  },
  // Shared defaults give way to other options. As in an object literal, a later part wins over an earlier one.
  complete(_written, reader) {
    const { draft } = reader
    // `required: true` leaves out whatever has a default, and so whatever the shared ones turn out to fill.
    const isListedAsRequired = ({ isRequired }: DraftMember): boolean => isRequired && !reader.isAll('required')
    let members = draft.members.filter(
      (member) => member.isCommon && !isAlwaysWorkedOut(member) && !isListedAsRequired(member),
    )
    const namedLater = new Set<string>()
    for (const part of partsOf(reader).reverse()) {
      if (isEntry(part)) {
        namedLater.add(part.name)
        continue
      }
      members = members.filter((member) => !namedLater.has(member.name))
      for (const member of members) member.mayBeShared = !canBeLeftOut(member)
      draft.sharedDefaults.push({
        source: reader.add(deferredInput('shared defaults', part)),
        members,
        promises: promisesOf(part, reader),
      })
    }
  },
}

export function hasSharedDefaults(reader: OptionReader): boolean {
  return !partsOf(reader).every(isEntry)
}

/** For an option that is read before the shared defaults are. */
export function sharedDefaultsPromise(reader: OptionReader): (name: string) => boolean {
  const parts = partsOf(reader).flatMap((part) => (isEntry(part) ? [] : promisesOf(part, reader)))
  return (name) => parts.some((promises) => promises(name))
}

function promisesOf(part: Path, { statics, context }: OptionReader): SharedDefaults['promises'] {
  const value = part.node.type === 'SpreadElement' ? childPath(part, part.node.argument) : part
  if (statics.isAsTyped(value)) return (name) => statics.hasKey(value, name)
  const keys = once(() => context.resolver.keysOf(value as Path<Expression>))
  return (name) => keys()?.promises(name)
}

function fillingOf(entry: Entry, { add, statics }: OptionReader): Filling {
  const input = add(defaultInput(`default ${entry.name}`, entry))
  const written = entry.value.node
  const text = primitiveText(written)
  if (text !== undefined) return { kind: 'primitive', text, source: written }
  const named = statics.peek(entry.value).node
  const source = primitiveText(named) === undefined ? plainInitialiser(entry.value) : named
  return { kind: 'expression', input, source, isDefined: isNeverUndefined(written) }
}

/** The parts of `defaults` as written: named entries, and expressions whose keys are known only at run time. */
function partsOf({ written, statics }: OptionReader): (Entry | Path)[] {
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

/** As far as their text or their type shows. Finding out may load the checker. */
export function hasSharedDefault(name: string, { draft, statics }: OptionReader): boolean {
  return draft.sharedDefaults.some(({ source, promises }) => statics.hasKey(source.path, name) || promises(name))
}
