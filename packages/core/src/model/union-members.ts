// Sees the alternatives of a union as one list of members.
import type { Alternatives, Collection, Literal, Property, ValueKind } from '@builder-macro/resolver'

export function mergedProperties(alternatives: Alternatives): readonly Property[] {
  const [only] = alternatives
  if (only && alternatives.length === 1) return only
  const versions = new Map<string, Property[]>()
  const predecessors = new Map<string, Set<string>>()
  for (const properties of alternatives) {
    properties.forEach((property, index) => {
      const { name } = property
      versions.set(name, [...(versions.get(name) ?? []), property])
      const before = predecessors.get(name) ?? new Set()
      predecessors.set(name, index > 0 ? before.add((properties[index - 1] as Property).name) : before)
    })
  }
  return inOrder(predecessors).map((name) => merged(versions.get(name) as Property[], alternatives.length))
}

/** An order that agrees with that of every alternative, as far as they agree with each other. */
function inOrder(predecessors: ReadonlyMap<string, ReadonlySet<string>>): string[] {
  const seen = new Set<string>()
  const order: string[] = []
  function place(name: string): void {
    if (seen.has(name)) return
    seen.add(name)
    for (const before of predecessors.get(name) ?? []) place(before)
    order.push(name)
  }
  for (const name of predecessors.keys()) place(name)
  return order
}

function merged(versions: readonly Property[], alternativeCount: number): Property {
  const { name, initialised, initialiser, defaultInCode } = versions[0] as Property
  return {
    name,
    initialised,
    initialiser,
    defaultInCode,
    optional: versions.length < alternativeCount || versions.some(({ optional }) => optional),
    value: () => valueKindOf(versions),
    literals: () => literalsOf(versions),
    strings: () => distinct(versions.flatMap((version) => version.strings())).sort(),
    collectionInUnion() {
      const kinds = distinct(
        versions.flatMap((version) => collectionOf(version.value()) ?? version.collectionInUnion() ?? []),
      )
      return kinds.length === 1 ? kinds[0] : undefined
    },
    mayPassFor: (collection) => versions.some((version) => version.mayPassFor(collection)),
    describe() {
      const described = versions.map((version) => version.describe())
      return {
        type: distinct(described.map(({ type }) => type)).join(' | '),
        doc: described.find(({ doc }) => doc)?.doc,
      }
    },
  }
}

function literalsOf(versions: readonly Property[]): Literal[] | undefined {
  const lists = versions.map((version) => version.literals())
  return lists.every((list) => list !== undefined) ? distinct(lists.flat()) : undefined
}

function valueKindOf(versions: readonly Property[]): ValueKind {
  if (isBoolean(literalsOf(versions))) return { kind: 'boolean' }
  const kinds = versions.filter((version) => !version.literals()?.every(isNullish)).map((version) => version.value())
  const [first] = kinds
  if (!first || kinds.some(({ kind }) => kind !== first.kind)) return { kind: 'other' }
  if (first.kind !== 'literals') return first
  return { kind: 'literals', values: distinct(kinds.flatMap((each) => ('values' in each ? each.values : []))) }
}

export function isBoolean(literals: readonly Literal[] | undefined): boolean {
  const values = literals?.filter((value) => !isNullish(value))
  return values?.length === 2 && values.every((value) => typeof value === 'boolean')
}

export function collectionOf({ kind }: ValueKind): Collection | undefined {
  return kind === 'array' || kind === 'set' || kind === 'map' || kind === 'record' ? kind : undefined
}

function isNullish(value: Literal): boolean {
  return value === null || value === undefined
}

function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)]
}
