// The value that a seed stands for.
import type { Seed } from './chain.ts'
import { isCollection, type Member } from './definition.ts'

/** Arguments take these seeds too, so that a given value sometimes equals one that could have been filled in. */
export const SEEDS = { invalid: 3, default: 5, shared: 6, derived: 7, field: 8, own: 9, empty: 10 }

export const keyFor = (seed: number) => `k${seed % 3}`

export const itemFor = ({ holdsChildren }: Member, seed: number) => (holdsChildren ? { n: seed } : seed)

/** A new collection, with what `whole` holds and then the items. */
export function collect(member: Member, whole: any, items: [key: string, item: unknown][]) {
  if (member.kind === 'map') return new Map([...(whole ?? []), ...items])
  if (member.kind === 'record') return { ...whole, ...Object.fromEntries(items) }
  const list = [...(whole ?? []), ...items.map(([, item]) => item)]
  return member.kind === 'set' ? new Set(list) : list
}

export function valueFor(member: Member, seed: Seed): unknown {
  if (seed === undefined) return undefined
  const { kind, literals } = member
  if (kind === 'either' && seed % 2 === 1) return `s${seed}`
  if (isCollection(member)) {
    return collect(member, undefined, seed === SEEDS.empty ? [] : [[keyFor(seed), itemFor(member, seed)]])
  }
  if (kind === 'number') return seed
  if (kind === 'boolean') return seed % 2 === 1
  if (kind === 'child') return { n: seed }
  if (kind === 'mixed') return seed % 2 === 1 ? `s${seed}` : seed
  if (kind === 'open' && seed === 4) return 'unlisted'
  return literals[seed % literals.length]
}

/** A collection's own literal default is empty: callbacks are shown no other. */
export const ownSeed = (member: Member) => (member.own === 'literal' && isCollection(member) ? SEEDS.empty : SEEDS.own)

/** Whether the value is written as a literal, or as arrays and objects of literals. */
export const isWrittenAsLiteral = ({ kind }: Member) => kind !== 'set' && kind !== 'map' && kind !== 'enum'
