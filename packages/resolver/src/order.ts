// The checker's own order will not do: it differs between versions, and with what it was asked before.
import { once } from '@builder-macro/syntax'
import { spellLiterals } from './literals.ts'
import type { Member, Position, Shape, Structure } from './model.ts'

type Compare<T> = (a: T, b: T) => number

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b)
}

/** By first declaration, with those of the expanded file last, and then by name. */
function memberOrder(home: string): Compare<Member> {
  function comparePositions(a: Position | undefined, b: Position | undefined): number {
    if (!a || !b) return Number(!a) - Number(!b)
    if (a.filename === b.filename) return a.offset - b.offset
    return Number(a.filename === home) - Number(b.filename === home) || compareText(a.filename, b.filename)
  }

  function firstPosition({ positions }: Member): Position | undefined {
    return positions.length > 1 ? positions.toSorted(comparePositions)[0] : positions[0]
  }

  return (a, b) => comparePositions(firstPosition(a), firstPosition(b)) || compareText(a.name, b.name)
}

/** What a type extends or intersects comes first, left to right; then its own members as they are declared. */
export function inOrder(structure: Structure, home: string): Member[] {
  const compareMembers = memberOrder(home)
  const names = new Set<string>()
  const visited = new Set<Structure>()

  function visit(current: Structure): void {
    if (visited.has(current)) return
    visited.add(current)
    current.parents.forEach(visit)
    const own = [...current.members.values()].filter((member) => !names.has(member.name))
    for (const member of own.sort(compareMembers)) names.add(member.name)
  }

  if (structure.parents.length === 0) return [...structure.members.values()].sort(compareMembers)
  visit(structure)
  return [...names].map((name) => structure.members.get(name)).filter((member) => member !== undefined)
}

/** The alternatives of a union, by the first member in which they differ. */
export function shapesInOrder(shapes: readonly Shape[], home: string): Shape[] {
  if (shapes.length === 1) return [...shapes]
  const compareMembers = memberOrder(home)
  const entries = shapes.map((shape) => {
    const members = inOrder(shape.structure(), home).filter(({ key }) => key !== 'symbol')
    const types = once(() => JSON.stringify(members.map((member) => member.describe?.().type())))
    return { shape, members, literals: once(() => spellLiterals(members)), types }
  })
  entries.sort((a, b) => {
    for (const [index, ours] of a.members.entries()) {
      const theirs = b.members[index]
      const order = theirs ? compareMembers(ours, theirs) || Number(ours.optional) - Number(theirs.optional) : 1
      if (order !== 0) return order
    }
    const byLength = a.members.length - b.members.length
    return byLength || compareText(a.literals(), b.literals()) || compareText(a.types(), b.types())
  })
  return entries.map(({ shape }) => shape)
}
