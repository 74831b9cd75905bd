import { once } from '@builder-macro/syntax'
import { ResolveError } from '../contract.ts'
import { Decline, isStackOverflow, tooDeep } from '../errors.ts'

/** A thing that syntax may be able to show, and that the checker can. Each question about it picks its own path. */
export class Reading<T> {
  readonly #fromSyntax: () => T
  readonly #fromChecker: (why: Decline) => T
  #exact: { value: T } | undefined
  #declined: Decline | undefined

  constructor(fromSyntax: () => T, fromChecker: (why: Decline) => T) {
    this.#fromSyntax = once(fromSyntax)
    this.#fromChecker = fromChecker
  }

  ask<Answer>(question: (subject: T) => Answer): Answer {
    return this.#answer(question, false)
  }

  /** Asks what all later questions build on, so if it takes the checker, they go straight there. */
  settle<Answer>(question: (subject: T) => Answer): Answer {
    return this.#answer(question, true)
  }

  /** A part of the subject. Nothing is read until it is asked about. */
  part<Part>(select: (subject: T) => Part): Reading<Part> {
    return new Reading(
      () => select(this.#fastSubject()),
      (why) => select(this.#exactSubject(why)),
    )
  }

  #answer<Answer>(question: (subject: T) => Answer, settles: boolean): Answer {
    let why: Decline
    try {
      return question(this.#fastSubject())
    } catch (error) {
      if (!(error instanceof Decline)) throw explained(error)
      why = error
    }
    if (settles) this.#declined = why
    try {
      return question(this.#exactSubject(why))
    } catch (error) {
      throw explained(error)
    }
  }

  #fastSubject(): T {
    if (this.#declined) throw this.#declined
    return this.#fromSyntax()
  }

  #exactSubject(why: Decline): T {
    this.#exact ??= { value: this.#fromChecker(why) }
    return this.#exact.value
  }
}

function explained(error: unknown): unknown {
  if (isStackOverflow(error)) return tooDeep()
  if (!(error instanceof Decline)) return error
  // For code without types, the checker's answer also comes from syntax.
  const fix = 'Give it a type that names its members.'
  return new ResolveError('unresolved-type', `The members cannot be told: ${error.reason}.`, fix, error.place)
}
