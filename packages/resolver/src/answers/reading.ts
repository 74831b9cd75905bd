import { once } from '@builder-macro/syntax'
import { Decline, isStackOverflow, tooDeep } from '../errors.ts'

/** A thing that syntax may be able to show, and that the checker can. Each question about it picks its own path. */
export class Reading<T> {
  readonly #fast: () => T
  readonly #exact: (why: Decline) => T

  constructor(fast: () => T, exact: (why: Decline) => T) {
    let found: { value: T } | undefined
    this.#fast = once(fast)
    this.#exact = (why) => {
      found ??= { value: exact(why) }
      return found.value
    }
  }

  ask<Answer>(question: (subject: T) => Answer): Answer {
    try {
      try {
        return question(this.#fast())
      } catch (error) {
        if (error instanceof Decline) return question(this.#exact(error))
        throw error
      }
    } catch (error) {
      throw isStackOverflow(error) ? tooDeep() : error
    }
  }

  /** A part of the subject. Nothing is read until it is asked about. */
  part<Part>(select: (subject: T) => Part): Reading<Part> {
    return new Reading(
      () => select(this.#fast()),
      (why) => select(this.#exact(why)),
    )
  }
}
