import type { Node } from '@babel/types'
import type { Place } from '../contract.ts'
import { circular, Decline, MAX_DEPTH, MAX_FILES, tooDeep, tooManyFiles } from '../errors.ts'

/** Generic aliases can double the work at each level. The checker shares instantiations, so it takes over. */
const MAX_STEPS = 500_000

export interface Entered {
  readonly name: string
  /** Absent where the same declaration may be entered again, with other arguments. */
  readonly node: Node | undefined
  place(): Place
}

/** Ends cycles, and counts what one definition has used. */
export class Limits {
  readonly #open = new Set<Node>()
  #declarations = 0
  #nesting = 0
  #files = 0
  #steps = 0

  startDefinition(): void {
    this.#files = 0
    this.#steps = 0
  }

  countFile(): void {
    if (++this.#files > MAX_FILES) throw tooManyFiles()
  }

  /** Reads a type that is written inside another. */
  nested<T>(read: () => T): T {
    if (++this.#steps > MAX_STEPS) throw new Decline('it takes too many steps')
    if (this.#nesting > MAX_DEPTH) throw tooDeep()
    this.#nesting++
    try {
      return read()
    } finally {
      this.#nesting--
    }
  }

  /** Reads a declaration that another refers to. */
  within<T>({ name, node, place }: Entered, read: () => T): T {
    if (node && this.#open.has(node)) throw circular(name, place())
    if (this.#declarations > MAX_DEPTH) throw tooDeep()
    const nesting = this.#nesting
    this.#nesting = 0
    this.#declarations++
    if (node) this.#open.add(node)
    try {
      return read()
    } finally {
      this.#nesting = nesting
      this.#declarations--
      if (node) this.#open.delete(node)
    }
  }
}
