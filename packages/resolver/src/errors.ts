import { type Place, ResolveError } from './contract.ts'

export const MAX_DEPTH = 200
export const MAX_FILES = 10_000
export const MAX_ALTERNATIVES = 500

/** Thrown where syntax cannot prove the answer. It never leaves the resolver, so it needs no stack trace. */
export class Decline {
  /** Completes "cannot be read from syntax alone:". */
  readonly reason: string
  readonly place: Place | undefined

  constructor(reason: string, place?: Place) {
    this.reason = reason
    this.place = place
  }
}

/** A piece of the user's code, short enough for a message. */
export function quote(code: string): string {
  const line = code.trim().replace(/\s+/g, ' ')
  return `\`${line.length > 60 ? `${line.slice(0, 59)}…` : line}\``
}

export function tooDeep(place?: Place): ResolveError {
  const fix = 'Flatten the type, or write out the members that the builder needs in an interface.'
  return new ResolveError('limit-exceeded', `The type is nested more than ${MAX_DEPTH} deep.`, fix, place)
}

export function tooManyFiles(): ResolveError {
  const message = `Finding the type takes more than ${MAX_FILES.toLocaleString('en-US')} files.`
  return new ResolveError('limit-exceeded', message, 'Import the type from the file that declares it.')
}

export function tooManyAlternatives(): ResolveError {
  const fix = 'Narrow it with `Extract<…>`, and define a builder for each part.'
  return new ResolveError('limit-exceeded', `The union has more than ${MAX_ALTERNATIVES} alternatives.`, fix)
}

export class Circularity extends ResolveError {}

export function circular(name: string, place: Place): ResolveError {
  const message = `The type \`${name}\` is defined in terms of itself.`
  return new Circularity('unresolved-type', message, 'Break the cycle of aliases or `extends` clauses.', place)
}

export function missingModule(specifier: string, place: Place): ResolveError {
  const message = `The module ${specifier} cannot be found, or exports no types.`
  return new ResolveError('unresolved-type', message, 'Check the path, or install the package and its types.', place)
}

export function syntaxError(message: string, place: Place): ResolveError {
  const fix = 'Mend the syntax of that file, which the definition depends on.'
  return new ResolveError('syntax-error', message, fix, place)
}

/** The result, or the error that says why there is none. */
export function caught<T>(attempt: () => T): T | ResolveError {
  try {
    return attempt()
  } catch (error) {
    if (error instanceof ResolveError) return error
    throw error
  }
}

/** Syntax gave up, or found the code at fault. */
export function isUnreadable(error: unknown): boolean {
  return error instanceof Decline || error instanceof ResolveError
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes('call stack')
}

export function isBrokenModule(error: unknown): boolean {
  return error instanceof Decline || (error instanceof ResolveError && error.code !== 'limit-exceeded')
}
