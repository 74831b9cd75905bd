// What the setters and adders of a member store.
import { type Code, commas, js } from '../code.ts'
import type { CollectionKind, MemberMethod } from '../model/definition.ts'
import { stringLiteral } from '../spelling.ts'
import { absent, callInput, type Frame, type Globals, isUndefined, type Value } from './frame.ts'

/** The value that a setter, `maybe` setter, variant or adder stores when it is called with `args`. */
export function storedValue(method: MemberMethod, args: readonly Value[], frame: Frame): Value {
  const { name, converter, nested, options } = method.member
  const [given = absent(frame), second = absent(frame)] = args
  if (method.kind === 'variant') return { code: stringLiteral(method.name), presence: 'defined' }
  if (method.kind === 'adder') {
    return takesKey(method) ? frame.keep('entry', js`[${given.code}, ${second.code}]`, 'defined') : given
  }
  if (method.kind === 'setter' && options.has('flags') && args.length === 0)
    return { code: 'true', presence: 'defined' }
  if (converter && method.kind === 'setter') {
    return frame.keep(name, callInput(converter.input, commas(args.map(({ code }) => code)), frame), 'unknown')
  }
  if (given.presence === 'undefined') return given
  if (converter) {
    const converted = callInput(converter.input, converter.takesTuple() ? js`...${given.code}` : given.code, frame)
    const skipping = js`${isUndefined(given, frame)} ? ${frame.undefined} : ${converted}`
    return frame.keep(name, given.presence === 'defined' ? converted : skipping, 'unknown')
  }
  if (!nested) return given
  const built = js`${given.code}${frame.trace('(')}${callInput(nested, '', frame)})${frame.trace('.build()')}`
  return frame.keep(name, js`typeof ${given.code} === "function" ? ${built} : ${given.code}`, 'unknown')
}

export function takesKey({ kind, member }: MemberMethod): boolean {
  return kind === 'adder' && (member.adder?.collection === 'map' || member.adder?.collection === 'record')
}

export function emptyCollection(kind: CollectionKind, globals: Globals): Code {
  if (kind === 'array') return '[]'
  return kind === 'record' ? '{}' : `new ${globals.global(kind === 'set' ? 'Set' : 'Map')}()`
}

/**
 * A new collection: the contents of `whole`, which may be nullish, then the array `added`.
 * A `Set` or `Map` is never spread, since hosts in loose mode spread only arrays.
 */
export function collection(kind: CollectionKind, whole: Value, added: Code, globals: Globals): Code {
  const isAlone = whole.presence === 'undefined'
  if (kind === 'array') return isAlone ? added : js`[...(${whole.code} ?? []), ...${added}]`
  if (kind === 'record') {
    const record = js`${globals.global('Object')}.fromEntries(${added})`
    return isAlone ? record : js`{ ...${whole.code}, ...${record} }`
  }
  const create = `new ${globals.global(kind === 'set' ? 'Set' : 'Map')}`
  const add = kind === 'set' ? '(set, item) => set.add(item)' : '(map, entry) => map.set(entry[0], entry[1])'
  return isAlone ? js`${create}(${added})` : js`${added}.reduce(${add}, ${create}(${whole.code}))`
}
