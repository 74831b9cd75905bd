import { once } from '@builder-macro/syntax'
import { ResolveError } from '../contract.ts'
import { Decline, isStackOverflow, tooDeep } from '../errors.ts'

/** Shared by a value and all its parts. */
interface History {
  usedChecker: boolean
}

/** A value that syntax may be able to give, and that the checker can. Each question picks its own path. */
export class Tiered<T> {
  readonly #fromSyntax: () => T
  readonly #fromChecker: (why: Decline) => T
  readonly #history: History
  #exact: { value: T } | undefined
  #declined: Decline | undefined

  constructor(fromSyntax: () => T, fromChecker: (why: Decline) => T, history = { usedChecker: false }) {
    this.#fromSyntax = once(fromSyntax)
    this.#fromChecker = fromChecker
    this.#history = history
  }

  ask<Answer>(question: (value: T) => Answer): Answer {
    return this.#answer(question, false)
  }

  /** Asks what all later questions build on, so if it takes the checker, they go straight there. */
  settle<Answer>(question: (value: T) => Answer): Answer {
    return this.#answer(question, true)
  }

  /** Asks what is not worth an error, nor loading the checker. `undefined` if it would take either. */
  peek<Answer>(question: (value: T) => Answer): Answer | undefined {
    try {
      return this.#history.usedChecker ? this.ask(question) : question(this.#fastValue())
    } catch (error) {
      if (explained(error) instanceof ResolveError) return undefined
      throw error
    }
  }

  /** A part of the value. Nothing is read until it is asked about. */
  part<Part>(select: (value: T) => Part): Tiered<Part> {
    return new Tiered(
      () => select(this.#fastValue()),
      (why) => select(this.#exactValue(why)),
      this.#history,
    )
  }

  #answer<Answer>(question: (value: T) => Answer, settles: boolean): Answer {
    let why: Decline
    try {
      return question(this.#fastValue())
    } catch (error) {
      if (!(error instanceof Decline)) throw explained(error)
      why = error
    }
    if (settles) this.#declined = why
    try {
      return question(this.#exactValue(why))
    } catch (error) {
      throw explained(error)
    }
  }

  #fastValue(): T {
    if (this.#declined) throw this.#declined
    return this.#fromSyntax()
  }

  #exactValue(why: Decline): T {
    this.#exact ??= { value: this.#fromChecker(why) }
    this.#history.usedChecker = true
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
