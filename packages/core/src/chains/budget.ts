// An inlined chain repeats what its definition fills in. This keeps a file from growing with chains times members.
import { endOf, startOf } from '../find/expressions.ts'
import type { Definition } from '../model/definition.ts'
import { hasAny, isRuled } from '../model/member.ts'
import { type Chain, wholeOf } from './chain.ts'

/** A chain may grow to this many times its length for free. */
const FREE_GROWTH = 4
/** Beyond that, a file's chains share this many characters, and twice the file's own length. */
const ALLOWANCE = 20_000
/** About the characters that a call and its variable take, beside the names. */
const CALL_SIZE = 40

/** Takes the chain's growth from what is left, and says whether there was enough. */
export type Budget = (chain: Chain, fillingSize: number) => boolean

export function budgetFor(code: string): Budget {
  let left = ALLOWANCE + 2 * code.length
  return (chain, fillingSize) => {
    const { node } = wholeOf(chain)
    const growth = Math.max(0, fillingSize - FREE_GROWTH * (endOf(node) - startOf(node)))
    if (growth > left) return false
    left -= growth
    return true
  }
}

/** Roughly the most characters that a chain spends on members that it does not set. */
export function fillingSizeOf({ members, defaults, derived, fields, target }: Definition): number {
  let size = 0
  for (const member of members) {
    if (hasAny(member, 'flags', 'each') || isRuled(member) || target.passes === 'arguments') {
      size += member.name.length + 12
    }
  }
  for (const { member, value } of defaults) {
    size +=
      value.literal === undefined ? 6 * member.name.length + CALL_SIZE : member.name.length + value.literal.length + 4
  }
  for (const { member, reads } of [...derived, ...fields]) {
    size += 6 * member.name.length + CALL_SIZE
    for (const { name } of reads) size += 2 * name.length + 6
  }
  return size
}
