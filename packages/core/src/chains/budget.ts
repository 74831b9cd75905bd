// An inlined chain repeats what its definition fills in. This keeps a file from growing with chains times members.
import { type Code, piecesOf } from '../code.ts'
import type { Replace } from '../edits.ts'
import { endOf, startOf } from '../find/expressions.ts'
import type { Definition, Fallback } from '../model/definition.ts'
import { type Chain, wholeOf } from './chain.ts'

/** A chain may grow to this many times its length for free. */
const FREE_GROWTH = 4
/** And its tests of the members that it sets, to this many. Only those of a union come near it. */
const FREE_TESTING = 10
/** Beyond that, a file's chains share this many characters, and twice the file's own length. */
const ALLOWANCE = 20_000
/** About the characters that a call and its variable take, beside the names. */
const CALL_SIZE = 40

/** Has the chain inlined if what is left allows for its growth, and takes that from it. */
export type Budget = (chain: Chain, fillingSize: number, inline: () => Replace) => Replace | undefined

export function budgetFor(code: string): Budget {
  let left = ALLOWANCE + 2 * code.length
  return (chain, fillingSize, inline) => {
    const { node } = wholeOf(chain)
    const length = endOf(node) - startOf(node)
    const filling = Math.max(0, fillingSize - FREE_GROWTH * length)
    if (filling > left) return undefined
    const edit = inline()
    const growth = filling + Math.max(0, generatedLength(edit.code) - fillingSize - FREE_TESTING * length)
    if (growth > left) return undefined
    left -= growth
    return edit
  }
}

function generatedLength(code: Code): number {
  return piecesOf(code).reduce((length, piece) => length + (typeof piece === 'string' ? piece.length : 0), 0)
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
