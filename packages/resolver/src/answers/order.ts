import type { Member, Position, Structure } from '../model.ts'

/**
 * What a type extends or intersects comes first, left to right; then its own members as they are declared.
 * The checker's own order will not do: it differs between versions, and with what it was asked before.
 */
export function inOrder(structure: Structure, home: string): Member[] {
  const names = new Set<string>()
  const visited = new Set<Structure>()

  function visit(current: Structure): void {
    if (visited.has(current)) return
    visited.add(current)
    current.parents.forEach(visit)
    const own = [...current.members.values()].filter((member) => !names.has(member.name))
    for (const member of own.sort(compareMembers)) names.add(member.name)
  }

  function compareMembers(a: Member, b: Member): number {
    return comparePositions(firstPosition(a), firstPosition(b)) || compareText(a.name, b.name)
  }

  function firstPosition({ positions }: Member): Position | undefined {
    return positions.length > 1 ? positions.toSorted(comparePositions)[0] : positions[0]
  }

  function comparePositions(a: Position | undefined, b: Position | undefined): number {
    if (!a || !b) return Number(!a) - Number(!b)
    if (a.filename === b.filename) return a.offset - b.offset
    return Number(a.filename === home) - Number(b.filename === home) || compareText(a.filename, b.filename)
  }

  if (structure.parents.length === 0) return [...structure.members.values()].sort(compareMembers)
  visit(structure)
  return [...names].map((name) => structure.members.get(name)).filter((member) => member !== undefined)
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b)
}
