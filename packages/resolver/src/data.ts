// Plain data, as far as a type spells it out.

import type { Data, Place } from './contract.ts'
import { MAX_DEPTH } from './errors.ts'
import type { Type } from './model.ts'
import { inOrder } from './order.ts'

/** Thrown where a value is certainly not plain data, so that the checker need not be asked. */
export class NotData {
  readonly reason: string
  readonly place: Place

  constructor(reason: string, place: Place) {
    this.reason = reason
    this.place = place
  }
}

export function isDataObject(data: Data): data is ReadonlyMap<string, Data> {
  return data instanceof Map
}

/** The one value of a type that is made of literals. `refuse` is given the end of a sentence about that value. */
export function dataOfType(root: Type, home: string, refuse: (problem: string) => never): Data {
  const vague = () => refuse('is not declared `as const`, or holds what is not plain data')

  function read(type: Type, depth: number): Data {
    if (type.kind === 'literal') return type.value
    if (depth > MAX_DEPTH) return vague()
    if (type.kind === 'list' && type.elements) {
      return type.elements().map((each) => (each.optional || each.rest ? vague() : read(each.type(), depth + 1)))
    }
    if (type.kind !== 'shape' || type.className() !== undefined) return vague()
    if (type.isCallable()) return refuse('holds a function')
    const members = inOrder(type.structure(), home)
    if (type.structure().indexes.length > 0 || members.some(({ optional, key }) => optional || key === 'symbol'))
      vague()
    return new Map(members.map((member) => [member.name, read(member.type(), depth + 1)]))
  }

  return read(root, 0)
}
