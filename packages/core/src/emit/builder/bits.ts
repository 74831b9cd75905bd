// Which members are set is kept in integers, `set0`, `set1` and so on, one bit to a member.
import type { Definition, Member } from '../../model/definition.ts'

const BITS = 32

export function wordsOf({ members }: Definition): number[] {
  const words: number[] = []
  while (words.length * BITS < members.length) words.push(words.length)
  return words
}

export function wordOf(member: Member): number {
  return Math.floor(member.slot / BITS)
}

export function bitOf(member: Member): number {
  return 1 << (member.slot % BITS)
}

/** For each word, the bits of the members that pass the test. */
export function masksOf(definition: Definition, test: (member: Member) => boolean): number[] {
  const masks = wordsOf(definition).map(() => 0)
  for (const member of definition.members) {
    if (test(member)) masks[wordOf(member)] = (masks[wordOf(member)] ?? 0) | bitOf(member)
  }
  return masks
}

export function isSet(member: Member): string {
  return `(set${wordOf(member)} & ${bitOf(member)}) !== 0`
}

export function isUnset(member: Member): string {
  return `(set${wordOf(member)} & ${bitOf(member)}) === 0`
}

export function markSet(member: Member): string {
  return `set${wordOf(member)} |= ${bitOf(member)};`
}

export function markUnset(member: Member): string {
  return `set${wordOf(member)} &= ~${bitOf(member)};`
}

export function isSetOnce(member: Member): string {
  return `(twice${wordOf(member)} & ${bitOf(member)}) === 0`
}

export function markTwice(member: Member): string {
  return `twice${wordOf(member)} |= ${bitOf(member)};`
}
