import { once } from '@builder-macro/syntax'
import { ResolveError } from '../contract.ts'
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
      if (isStackOverflow(error)) throw tooDeep()
      // The checker's answers lean on syntax for code without types.
      if (!(error instanceof Decline)) throw error
      const fix = 'Give it a type that names its members.'
      throw new ResolveError('unresolved-type', `The members cannot be told: ${error.reason}.`, fix, error.place)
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
