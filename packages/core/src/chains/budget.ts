// An inlined chain repeats what its definition fills in. This keeps a file from growing with chains times members.
import { endOf, startOf } from '../find/expressions.ts'
import type { Definition, Fallback } from '../model/definition.ts'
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
export function fillingSizeOf({ members, initialValues, target }: Definition): number {
  let size = 0
  for (const { name, fallbacks, constant } of members) {
    if (constant !== undefined) size += name.length + constant.length + 4
    if (target.passes === 'arguments') size += name.length + 12
    for (const fallback of fallbacks) size += sizeOf(fallback, name)
  }
  for (const callback of initialValues) size += sizeOf({ kind: 'callback', callback }, callback.member.name)
  return size
}

function sizeOf(fallback: Fallback, name: string): number {
  const call = 6 * name.length + CALL_SIZE
  switch (fallback.kind) {
    case 'primitive':
      return name.length + fallback.text.length + 4
    case 'empty':
      return name.length + 12
    case 'expression':
      return call + (fallback.input.literal?.length ?? 0)
    case 'callback':
      return fallback.callback.reads.reduce((size, read) => size + 2 * read.name.length + 6, call)
  }
}
