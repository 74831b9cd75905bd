export interface Dice {
  below(limit: number): number
  chance(percent: number): boolean
  pick<T>(items: readonly T[]): T
  shuffle<T>(items: readonly T[]): T[]
}

/** One number decides a definition and all its chains, so a failure can be drawn again from that number alone. */
export function diceFor(seed: number): Dice {
  let counter = Math.imul(seed, 0x2c9277b5)
  const below = (limit: number) => {
    counter = (counter + 0x9e3779b9) | 0
    const once = Math.imul(counter ^ (counter >>> 16), 0x21f0aaad) ^ seed
    const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97)
    return ((twice ^ (twice >>> 15)) >>> 0) % limit
  }
  return {
    below,
    chance: (percent) => below(100) < percent,
    pick: (items) => items[below(items.length)] as any,
    shuffle: (items) =>
      items
        .map((item) => ({ item, order: below(1e6) }))
        .sort((a, b) => a.order - b.order)
        .map(({ item }) => item),
  }
}
