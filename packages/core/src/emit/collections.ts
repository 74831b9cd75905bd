import { type Code, js } from '../code.ts'
import type { CollectionKind } from '../model/definition.ts'
import type { Globals, Value } from './frame.ts'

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
